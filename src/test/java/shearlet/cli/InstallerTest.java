package shearlet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shearlet.testing.Cli;

class InstallerTest {
  @TempDir Path folder;
  private Path home;
  private Installer installer;

  private static Path zip(Path file, String... entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String entry : entries) {
        out.putNextEntry(new ZipEntry(entry));
        out.write(entry.getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @BeforeEach
  void makeTheZip() throws IOException {
    home = folder.resolve("my apps");
    installer =
        new Installer(
            zip(
                folder.resolve("ours.zip"),
                "plugins/Shearlet_MRA.jar",
                "plugins/jars/imglib2-6.2.0.jar"));
  }

  @Test
  void plainImageJGetsImglib2Too() throws IOException {
    zip(home.resolve("ij.jar"), "a");
    installer.install(home, line -> {});
    assertEquals(
        List.of("ij.jar", "plugins/Shearlet_MRA.jar", "plugins/jars/imglib2-6.2.0.jar"),
        Cli.listing(home));
  }

  @Test
  void fijiKeepsItsLibrariesAndLosesOnlyOurOlderCopies() throws IOException {
    zip(home.resolve("jars/ij-1.54p.jar"), "a");
    zip(home.resolve("jars/imglib2-7.1.5.jar"), "a");
    zip(home.resolve("plugins/Shearlet_MRA.jar"), "older");
    zip(home.resolve("plugins/mine/Shearlet_MRA-0.9.jar"), "shearlet/imagej/MenuEntry.class");
    zip(home.resolve("plugins/Shearlet_MRA_lab_macros.jar"), "someone/Else.class");
    installer.install(home, line -> {});
    assertEquals(
        List.of(
            "jars/ij-1.54p.jar",
            "jars/imglib2-7.1.5.jar",
            "plugins/Shearlet_MRA.jar",
            "plugins/Shearlet_MRA_lab_macros.jar"),
        Cli.listing(home));
    assertEquals(
        "plugins/Shearlet_MRA.jar", Files.readString(home.resolve("plugins/Shearlet_MRA.jar")));
  }

  @Test
  void anotherFolderIsRefusedAndLeftAlone() throws IOException {
    Files.createDirectories(home);
    assertSays(
        assertThrows(IOException.class, () -> installer.install(home, line -> {})).getMessage(),
        "not Fiji or ImageJ");
    assertEquals(List.of(), Cli.listing(home));
  }
}
