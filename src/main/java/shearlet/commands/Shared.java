package shearlet.commands;

import java.util.Arrays;
import shearlet.commands.options.Option;
import shearlet.transforms.subdivision.LineMask;

/** The plain options that several commands have. */
final class Shared {
  /** Which of the two transforms. */
  enum Transform {
    INVARIANT,
    TREE
  }

  static final String TERNARY = "-1,0,1";

  static final Option<Double> NOISE =
      Option.estimated("noise", 0, Float.MAX_VALUE)
          .described("Noise level", "The standard deviation of the noise, in the image's values.");

  private Shared() {}

  static Option<LineMask> mask() {
    return Option.text(
            "mask",
            LineMask.DEFAULT,
            String.join(", ", LineMask.names()) + ", or up to " + LineMask.MOST_TAPS + " taps",
            LineMask::parse)
        .described(
            "Mask",
            "The mask on the line: a name, or centred taps such as -1/16,0,9/16,1,9/16,0,-1/16.");
  }

  static Option<String> shears() {
    return Option.choice("shears", Arrays.asList("0,1", TERNARY))
        .described("Shears", "The shears that paths are made of.");
  }
}
