package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static shearlet.testing.Checks.assertAbove;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.DeltaOptions;
import org.tukaani.xz.FilterOptions;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;
import shearlet.testing.Cli;
import shearlet.testing.FileKinds;
import shearlet.testing.ProcessResult;
import shearlet.testing.Tiffs;

/**
 * Works in a process with little memory, where a header or a size that is trusted too far shows.
 */
class SmallHeapTest {
  @TempDir Path folder;

  private void inSmallHeap(Class<?> main) throws Exception {
    ProcessResult done =
        ProcessResult.in(
            folder,
            Map.of(),
            ProcessResult.JAVA,
            "-Xmx48m",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    assertEquals(0, done.status(), done.output());
  }

  @Test
  void aDamagedFileGivesAResultOrAClearRefusal() throws Exception {
    inSmallHeap(Damage.class);
  }

  @Test
  void objectsRefusesAPlaneThatDoesNotFitAndDoesOneThatDoes() throws Exception {
    inSmallHeap(Spots.class);
  }

  @Test
  void theHighestLevelsOfCompressionAreRead() throws Exception {
    FileKinds.tiffs()
        .compressed(Tiffs.LZMA, SmallHeapTest::presetNine)
        .write(folder.resolve("lzma.tif"), 6, FileKinds.VALUES);
    FileKinds.tiffs()
        .compressed(Tiffs.ZSTANDARD, SmallHeapTest::widestWindow)
        .write(folder.resolve("zstandard.tif"), 6, FileKinds.VALUES);
    inSmallHeap(Read.class);
  }

  /** As libtiff writes it: a delta filter, then the 64 MB dictionary of preset 9. */
  private static byte[] presetNine(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try {
      LZMA2Options options = new LZMA2Options(0);
      options.setDictSize(64 << 20);
      try (OutputStream xz =
          new XZOutputStream(packed, new FilterOptions[] {new DeltaOptions(2), options})) {
        xz.write(plain);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** The header of a stream of level 22: no size of the content, and a window of 128 MB. */
  private static byte[] widestWindow(byte[] plain) {
    byte[] frame = new byte[2 * plain.length + 100];
    int length = new ZstdCompressor().compress(plain, 0, plain.length, frame, 0, frame.length);
    assertEquals(0x64, frame[4], "one segment, with a checksum and a size of two bytes");
    return ByteBuffer.allocate(length - 1)
        .put(frame, 0, 4)
        .put((byte) 0x04)
        .put((byte) (17 << 3))
        .put(frame, 7, length - 7)
        .array();
  }

  static final class Read {
    private Read() {}

    public static void main(String[] arguments) throws IOException {
      FileKinds.assertPlanes(Path.of("lzma.tif"), 0, 6);
      FileKinds.assertPlanes(Path.of("zstandard.tif"), 0, 6);
    }
  }

  static final class Spots {
    private Spots() {}

    public static void main(String[] arguments) {
      Cli.run("sample", "a.tif", "--width=3000", "--height=3000");
      Cli.run("objects", "a.tif", "b.tif", "--size=6")
          .assertFailed(1, "9000000 pixels", "more memory");
      // Of this heap, the loaded classes take a quarter and tiles a third.
      Cli.run("sample", "c.tif", "--width=1400", "--height=1400");
      Cli done = Cli.run("objects", "c.tif", "d.tif", "--size=6");
      assertEquals(0, done.status(), done.err());
    }
  }

  static final class Damage {
    private Damage() {}

    public static void main(String[] arguments) throws IOException {
      for (String kind : FileKinds.names().toList()) {
        Path file = FileKinds.write(kind, Path.of(kind + ".tif"));
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(kind.hashCode());
        int refused = 0;
        for (int trial = 0; trial < 120; trial++) {
          Files.write(file, damaged(whole, trial, random));
          Cli done = Cli.run("subdivide", file, "out.tif", "--path=0", "--overwrite");
          if (done.status() != 0) {
            done.assertFailed(1, kind + ".tif");
            assertFalse(done.err().contains("Out of memory"), done.err());
            refused++;
          }
        }
        assertAbove(5, refused);
      }
    }

    /** Every second trial hits only the end of the file, where a directory lies. */
    private static byte[] damaged(byte[] whole, int trial, Random random) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? random.nextInt(whole.length) + 1 : whole.length);
      int span = trial % 2 == 0 ? bytes.length : 300;
      for (int hit = 0; hit <= trial % 4; hit++) {
        bytes[bytes.length - 1 - random.nextInt(span)] =
            (byte) (random.nextBoolean() ? 255 : random.nextInt(256));
      }
      return bytes;
    }
  }
}
