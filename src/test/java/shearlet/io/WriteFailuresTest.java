package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shearlet.io.files.PendingFile;
import shearlet.running.Failures;
import shearlet.running.Platform;
import shearlet.testing.Cli;

/** A target that cannot be replaced, as a file that is open on Windows, and the advice there. */
class WriteFailuresTest {
  @TempDir Path folder;

  @Test
  void aResultThatCannotReplaceItsTargetIsKeptAndBothAreNamed() throws IOException {
    Path target = Files.createDirectories(folder.resolve("a.ome.tif/held")).getParent();
    Files.writeString(folder.resolve("a-new.ome.tif"), "earlier");
    String message =
        assertThrows(IOException.class, () -> PendingFile.write(target, new byte[] {7}))
            .getMessage();
    assertSays(message, target.toString(), "another program", "kept as a-new2.ome.tif");
    assertFalse(message.contains(".part"), message);
    assertEquals(List.of("a-new.ome.tif", "a-new2.ome.tif"), Cli.listing(folder));
    assertArrayEquals(new byte[] {7}, Files.readAllBytes(folder.resolve("a-new2.ome.tif")));
  }

  @Test
  void aTargetThatIsReleasedMeanwhileIsReplaced() throws Exception {
    Path target = Files.createDirectory(folder.resolve("a.csv"));
    Thread writer = Thread.currentThread();
    CompletableFuture<Boolean> released =
        CompletableFuture.supplyAsync(
            () -> {
              // The writer pauses only after a try has failed.
              while (writer.getState() != Thread.State.TIMED_WAITING) {
                Thread.yield();
              }
              return target.toFile().delete();
            });
    PendingFile.write(target, new byte[] {7});
    assertTrue(released.get());
    assertArrayEquals(new byte[] {7}, Files.readAllBytes(target));
  }

  @Test
  void aFileWhoseChannelWasClosedEarlyNeverGetsItsName() throws IOException {
    try (PendingFile file = new PendingFile(folder.resolve("a.tif"), 1)) {
      // An interrupt does that.
      file.channel.close();
      assertSays(assertThrows(IOException.class, () -> file.commit(true)).getMessage(), "a.tif");
    }
    assertEquals(List.of(), Cli.listing(folder));
  }

  @Test
  void windowsGetsItsOwnAdviceAndItsConsolesEncoding() {
    String system = System.getProperty("os.name");
    System.setProperty("sun.test.encoding", "cp850");
    try {
      System.setProperty("os.name", "Linux");
      assertSays(Failures.explain(new OutOfMemoryError()), "JAVA_OPTS");
      assertEquals("UTF-8", Platform.outputEncoding("test").name());
      System.setProperty("os.name", "Windows 11");
      assertSays(Failures.explain(new OutOfMemoryError()), "java -Xmx8g -jar");
      assertSays(Failures.explain(new InvalidPathException("a?", "")), "Windows allows");
      assertEquals(Charset.forName("cp850"), Platform.outputEncoding("test"));
    } finally {
      System.setProperty("os.name", system);
      System.clearProperty("sun.test.encoding");
    }
  }
}
