package shearlet.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.io.ImageFiles;
import shearlet.io.source.Source;

/**
 * Hands vendor formats, and TIFFs that are refused here, to Bio-Formats where that is installed; it
 * is never needed to build or load.
 */
public final class BioFormats {
  private BioFormats() {}

  public static Source openAny(Path file) throws IOException {
    return openAny(file, IJ.getClassLoader());
  }

  static Source openAny(Path file, ClassLoader plugins) throws IOException {
    IOException refusal = null;
    if (!ImageFiles.isVendorFormat(file)) {
      try {
        return checked(ImageFiles.open(file));
      } catch (IOException e) {
        if (!ImageFiles.isTiff(file) || !Files.isReadable(file)) {
          throw e;
        }
        refusal = e;
      }
    }
    try {
      return withoutLevels(openAllSeries(file, plugins))
          .noting(
              refusal == null
                  ? ""
                  : "It was read by Bio-Formats, since here: " + refusal.getMessage());
    } catch (InvocationTargetException e) {
      throw new IOException(
          (refusal == null ? "" : refusal.getMessage() + " ")
              + "Bio-Formats could not read the file ("
              + e.getCause()
              + ").",
          e);
    } catch (ReflectiveOperationException e) {
      // Not installed: this reads the file after all, or says what to do instead.
      return ImageFiles.open(file);
    }
  }

  private static Source checked(Source source) throws IOException {
    try {
      source.check();
      return source;
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  /** Bio-Formats counts the levels of a pyramid as series. */
  private static Source withoutLevels(ImagePlus[] images) {
    List<Source.Reader<Hyperstack>> series = new ArrayList<>();
    Axes before = null;
    for (ImagePlus image : images) {
      Hyperstack stack = Images.toStack(image);
      if (before == null || !Source.isLevelOf(stack.axes(), before)) {
        series.add(() -> stack);
      }
      before = stack.axes();
    }
    return new Source(series, () -> Arrays.stream(images).forEach(ImagePlus::close));
  }

  private static ImagePlus[] openAllSeries(Path file, ClassLoader plugins)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName("loci.plugins.in.ImporterOptions", true, plugins);
    Object options = type.getConstructor().newInstance();
    type.getMethod("setId", String.class).invoke(options, file.toString());
    for (String setter : Arrays.asList("setQuiet", "setVirtual", "setOpenAllSeries")) {
      type.getMethod(setter, boolean.class).invoke(options, true);
    }
    return (ImagePlus[])
        Class.forName("loci.plugins.BF", true, plugins)
            .getMethod("openImagePlus", type)
            .invoke(null, options);
  }
}
