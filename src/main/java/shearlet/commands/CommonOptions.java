package shearlet.commands;

import java.util.Arrays;
import shearlet.image.CoefficientFormat;
import shearlet.methods.scene.Estimation;
import shearlet.running.options.Option;
import shearlet.running.options.Values;
import shearlet.transforms.subdivision.LineMask;

/** The plain options that several commands have. */
final class CommonOptions {
  /** Which of the two transforms. */
  enum Transform {
    INVARIANT,
    TREE
  }

  enum Estimate {
    PLANE,
    SHARED
  }

  static final Option<Estimate> ESTIMATE =
      Option.choice("estimate", Estimate.class)
          .described(
              "Estimate for",
              "Estimate for each plane, or once for all slices and frames of a channel, so that results do not flicker.");

  static final Option<Double> NOISE =
      Option.estimated("noise", 0, Float.MAX_VALUE)
          .described("Noise level", "The standard deviation of the noise, in the image's values.");

  private CommonOptions() {}

  static Estimation estimation(Values values) {
    return new Estimation(values.get(NOISE), values.get(ESTIMATE) == Estimate.SHARED);
  }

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
    return Option.choice("shears", Arrays.asList("0,1", CoefficientFormat.TERNARY))
        .described("Shears", "The shears that paths are made of.");
  }
}
