package shearlet.imagej;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.io.ImageFiles;
import shearlet.io.files.PendingFile;
import shearlet.io.source.Source;
import shearlet.io.tiff.TiffWriter;
import shearlet.kernel.text.Numbers;
import shearlet.running.MemoryStorage;

/** Keeps results in memory, or in a temporary file behind a virtual stack if they would not fit. */
final class WindowStorage implements Storage, Closeable {
  /** The rest of the free memory is for the work itself. */
  private static final double SHARE_FOR_RESULTS = 0.6;

  /** A virtual stack still holds a plane or two, and a picture of them. */
  private static final int PLANES_ON_SHOW = 3;

  private final MemoryStorage memory = new MemoryStorage();
  private final Map<String, Spill> spills = new HashMap<>();

  @Override
  public Hyperstack allocate(String role, Layout layout) {
    if (fits(layout.bytes())) {
      return memory.allocate(role, layout);
    }
    long shown =
        PLANES_ON_SHOW * (layout.bytes() / layout.axes().planes()) * layout.axes().channels;
    if (!fits(shown)) {
      throw new IllegalArgumentException(
          String.format(
              "The result, %s x %s pixels a plane, needs %s of free memory and ImageJ has %s. Raise it in Edit > Options > Memory & Threads, or use Shearlet Batch, which writes straight to files.",
              layout.axes().width,
              layout.axes().height,
              Numbers.bytes(Math.min(layout.bytes(), shown) / SHARE_FOR_RESULTS),
              Numbers.bytes((double) free())));
    }
    try {
      Spill spill = new Spill(layout);
      spills.put(role, spill);
      return Hyperstack.writing(layout, spill.writer::sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The finished image of a role. */
  ImagePlus image(String role, String title, Layout layout) throws IOException {
    Spill spill = spills.get(role);
    return spill == null
        ? Images.toImage(title, layout, memory.arrays(role))
        : spill.open(title, layout);
  }

  @Override
  public void close() throws IOException {
    for (Spill spill : spills.values()) {
      spill.file.close();
    }
  }

  private static boolean fits(long bytes) {
    if (bytes > SHARE_FOR_RESULTS * free()) {
      System.gc();
    }
    return bytes <= SHARE_FOR_RESULTS * free();
  }

  private static long free() {
    return Runtime.getRuntime().maxMemory() - IJ.currentMemory();
  }

  private static final class Spill {
    private final Path path =
        Paths.get(System.getProperty("java.io.tmpdir"), "shearlet-" + UUID.randomUUID() + ".tif");
    private final PendingFile file;
    private final TiffWriter writer;

    Spill(Layout layout) throws IOException {
      file = new PendingFile(path, layout.bytes());
      writer = new TiffWriter(file, layout, null);
    }

    ImagePlus open(String title, Layout layout) throws IOException {
      writer.finish(layout);
      file.commit(false);
      path.toFile().deleteOnExit();
      ImagePlus image = IJ.openVirtual(path.toString());
      image.setTitle(title);
      Source source = ImageFiles.open(path);
      image.setProperty(Images.SOURCE, source.stack());
      ImagePlus.addImageListener(
          new ImageListener() {
            @Override
            public void imageClosed(ImagePlus closed) {
              if (closed.getID() == image.getID()) {
                ImagePlus.removeImageListener(this);
                delete(source);
              }
            }

            @Override
            public void imageOpened(ImagePlus opened) {}

            @Override
            public void imageUpdated(ImagePlus updated) {}
          });
      IJ.log(
          title
              + " is too large for memory, and is a virtual stack in a temporary file. Save it to keep it.");
      return image;
    }

    private void delete(Source source) {
      try {
        source.close();
        Files.deleteIfExists(path);
      } catch (IOException e) {
        IJ.log("The temporary file " + path + " stays until ImageJ quits: " + e.getMessage());
      }
    }
  }
}
