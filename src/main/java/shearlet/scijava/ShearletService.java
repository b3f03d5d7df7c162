package shearlet.scijava;

import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.scijava.service.SciJavaService;
import shearlet.api.Shearlets;

/**
 * Shearlet MRA for scripts, which get it with {@code #@ shearlet.scijava.ShearletService
 * shearlets}. Commands have their command-line names, and options are written as in a macro.
 */
public interface ShearletService extends SciJavaService {
  /** The typed API on imglib2 images, with ImageJ's thread setting and SciJava's progress bar. */
  Shearlets api();

  /**
   * Runs a command on an image, or on none, and shows nothing. Bad input throws
   * IllegalArgumentException.
   */
  ShearletResult run(String command, @Nullable ImagePlus image, String options);

  /**
   * The same for a Dataset, an ImgPlus, a {@link shearlet.api.NamedImage}, or one plane of imglib2.
   * An overload for those types would make a call with null ambiguous.
   */
  default ShearletResult run(String command, @Nullable Object image, String options) {
    return run(command, (ImagePlus) image, options);
  }

  /**
   * Runs a command on two files or two folders, and gives the number of a folder's files that
   * failed.
   */
  int runOnFiles(String command, File input, File output, String options) throws IOException;
}
