package shearlet.image;

import java.io.IOException;

/** How a host finds the regions and images that a user names: in windows, or in files. */
@FunctionalInterface
public interface RegionSource {
  RegionSource NONE =
      (name, input) -> {
        throw new IllegalArgumentException(
            "The regions '" + name + "' cannot be reached from here.");
      };

  RegionSet open(String name, Hyperstack input) throws IOException;

  /** The image to measure in place of the input. */
  default Hyperstack image(String name, Hyperstack input) throws IOException {
    throw new IllegalArgumentException("The image '" + name + "' cannot be reached from here.");
  }
}
