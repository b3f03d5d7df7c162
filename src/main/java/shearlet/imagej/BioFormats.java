package shearlet.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import shearlet.io.ImageFiles;
import shearlet.io.Source;

/**
 * Hands vendor formats to Bio-Formats where that is installed; it is never needed to build or load.
 */
public final class BioFormats {
  private BioFormats() {}

  public static Source openAny(Path file) throws IOException {
    return openAny(file, IJ.getClassLoader());
  }

  static Source openAny(Path file, ClassLoader plugins) throws IOException {
    if (!ImageFiles.isVendorFormat(file)) {
      return ImageFiles.open(file);
    }
    ImagePlus[] series;
    try {
      series = openAllSeries(file, plugins);
    } catch (InvocationTargetException e) {
      throw new IOException("Bio-Formats could not read the file (" + e.getCause() + ").", e);
    } catch (ReflectiveOperationException e) {
      // Not installed: this says what to do instead.
      return ImageFiles.open(file);
    }
    Closeable closeAll = () -> Arrays.stream(series).forEach(ImagePlus::close);
    if (series.length != 1) {
      closeAll.close();
      throw new IOException(
          "The file holds " + series.length + " series. Export each as a file of its own.");
    }
    return new Source(Images.toStack(series[0]), closeAll);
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
