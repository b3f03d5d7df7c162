package shearlet.batch;

import java.io.IOException;
import java.nio.file.Path;
import shearlet.io.ImageFiles;
import shearlet.io.source.Source;

/** Opens an input file; a host may know more formats than {@link ImageFiles} does. */
@FunctionalInterface
public interface Opener {
  Source open(Path file) throws IOException;
}
