package shearlet.running;

import java.io.IOException;
import shearlet.image.RegionSet;
import shearlet.image.Stack;

/** How a host finds the regions and images that a user names: in windows, or in files. */
@FunctionalInterface
public interface RegionSource {
  RegionSource NONE =
      (name, input) -> {
        throw new IllegalArgumentException(
            "The regions '" + name + "' cannot be reached from here.");
      };

  RegionSet open(String name, Stack input) throws IOException;

  /** The image to measure in place of the input. */
  default Stack image(String name, Stack input) throws IOException {
    throw new IllegalArgumentException("The image '" + name + "' cannot be reached from here.");
  }
}
