package shearlet.running;

import java.io.IOException;
import shearlet.image.RegionSet;
import shearlet.image.Stack;

/** How a host finds the regions that a user names: an open image, the ROI Manager, or a file. */
@FunctionalInterface
public interface RegionSource {
  RegionSource NONE =
      (name, input) -> {
        throw new IllegalArgumentException(
            "The regions '" + name + "' cannot be reached from here.");
      };

  RegionSet open(String name, Stack input) throws IOException;
}
