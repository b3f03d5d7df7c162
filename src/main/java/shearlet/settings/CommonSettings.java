package shearlet.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.TypedList;

/** The options that several methods have. */
public final class CommonSettings {
  /** How the option {@code shears} names the ternary tree. */
  public static final String TERNARY = "-1,0,1";

  public static final double MOST_CORRELATION = 0.8;

  /** The smoothing across an edge or a fibre, in pixels. */
  public static final double LEAST_SCALE = 0.7;

  public static final double MOST_SCALE = 16;

  /** Which of the two transforms. */
  public enum Transform {
    INVARIANT,
    TREE
  }

  /** Which planes an estimate is made for. */
  public enum Estimate {
    PLANE,
    SHARED
  }

  /** What is done with hot pixels and padding. */
  public enum FlawPolicy {
    SET_ASIDE,
    KEEP
  }

  public static final Option<Optional<double[]>> CORRELATION =
      Option.optional(
              "correlation",
              Option.AUTO,
              "one number or two (x,y) from 0 to " + MOST_CORRELATION,
              CommonSettings::correlation)
          .described(
              "Noise correlation",
              "How alike the noise of neighbouring pixels is; 0 for independent pixels.")
          .advanced();

  public static final Option<FlawPolicy> FLAWS =
      Option.choice("flaws", FlawPolicy.class)
          .described(
              "Hot pixels and padding",
              "Whether hot and dead pixels, cosmic rays, padding and burnt-in marks are set aside, or kept as data. If kept, a frame or a field stop is data too.")
          .advanced();

  /** The same option for commands that pass hot pixels on as they are. */
  public static final Option<FlawPolicy> PADDING =
      Option.choice("flaws", FlawPolicy.class)
          .described(
              "Padding", "Whether padding and burnt-in marks are set aside, or kept as data.")
          .advanced();

  public static final Option<Estimate> ESTIMATE =
      Option.choice("estimate", Estimate.class)
          .described(
              "Estimate for",
              "Estimate for each plane, or once for all slices and frames of a channel, so that results do not flicker.")
          .advanced();

  public static final Option<Double> NOISE =
      Option.estimated("noise", 0, Float.MAX_VALUE)
          .described("Noise level", "The standard deviation of the noise, in the image's values.")
          .advanced();

  /** For the end of the list of every method that estimates the noise. */
  public static final List<Option<?>> ESTIMATION = Option.list(NOISE, CORRELATION, FLAWS, ESTIMATE);

  private CommonSettings() {}

  /** The option {@code across}, with the axes that a command knows. */
  public static Option<Across> across(String help, Across... axes) {
    List<Across> choices =
        Lists.concat(Collections.singletonList(Across.NONE), Arrays.asList(axes));
    return Option.choice("across", choices).described("Work across", help);
  }

  public static Option<LineMask> mask() {
    return Option.text(
            "mask",
            LineMask.DEFAULT,
            String.join(", ", LineMask.names()) + ", or up to " + LineMask.MOST_TAPS + " taps",
            LineMask::parse)
        .described(
            "Mask",
            "The mask on the line: a name, or centred taps such as -1/16,0,9/16,1,9/16,0,-1/16.");
  }

  public static Option<String> shears() {
    return Option.choice("shears", Arrays.asList("0,1", TERNARY))
        .described("Shears", "The shears that paths are made of.");
  }

  public static boolean keepsPadding(Values values) {
    return values.get(PADDING) == FlawPolicy.KEEP;
  }

  private static double[] correlation(String typed) {
    double[] parts = Lists.doubles(TypedList.split(typed), Numbers::parse);
    if (parts.length > 2
        || !Arrays.stream(parts).allMatch(part -> part >= 0 && part <= MOST_CORRELATION)) {
      throw new IllegalArgumentException(
          "Give one number from 0 to " + MOST_CORRELATION + ", or two for x and y such as 0.5,0.");
    }
    return new double[] {parts[0], parts[parts.length - 1]};
  }

  /** The option for the input minus the result, with the end of a sentence on what that holds. */
  static Option<Boolean> residual(String expected) {
    return Option.flag("residual", false)
        .described(
            "Also show what was removed",
            "Also gives the input minus the result, which should " + expected);
  }

  /** A setting, or the estimate if it was left at NaN. */
  public static double orElse(double setting, double estimate) {
    return Double.isNaN(setting) ? estimate : setting;
  }
}
