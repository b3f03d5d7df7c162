package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shearlet.image.CoefficientFormat;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.lists.Lists;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.noise.Correlation;
import shearlet.running.Run;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.TypedList;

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

  enum FlawPolicy {
    SET_ASIDE,
    KEEP
  }

  private static final Option<Optional<Correlation>> CORRELATION =
      Option.optional(
              "correlation",
              Option.AUTO,
              "one number or two (x,y) from 0 to " + Correlation.MOST,
              CommonOptions::correlation)
          .described(
              "Noise correlation",
              "How alike the noise of neighbouring pixels is; 0 for independent pixels.")
          .advanced();

  static final Option<FlawPolicy> FLAWS =
      Option.choice("flaws", FlawPolicy.class)
          .described(
              "Hot pixels and padding",
              "Whether hot and dead pixels, cosmic rays, padding and burnt-in marks are set aside, or kept as data.")
          .advanced();

  /** The same option for commands that pass hot pixels on as they are. */
  static final Option<FlawPolicy> PADDING =
      Option.choice("flaws", FlawPolicy.class)
          .described(
              "Padding", "Whether padding and burnt-in marks are set aside, or kept as data.")
          .advanced();

  private static final Option<Estimate> ESTIMATE =
      Option.choice("estimate", Estimate.class)
          .described(
              "Estimate for",
              "Estimate for each plane, or once for all slices and frames of a channel, so that results do not flicker.")
          .advanced();

  static final Option<Double> NOISE =
      Option.estimated("noise", 0, Float.MAX_VALUE)
          .described("Noise level", "The standard deviation of the noise, in the image's values.")
          .advanced();

  static final Option<Boolean> APPEND =
      Option.flag("append", false)
          .onlyIn(Host.WINDOWS)
          .described("Add to the open table", "Keeps the table's rows of earlier runs.")
          .advanced();

  private CommonOptions() {}

  /** The option {@code across}, with the axes that a command knows. */
  static Option<Across> across(String help, Across... axes) {
    List<Across> choices =
        Lists.concat(Collections.singletonList(Across.NONE), Arrays.asList(axes));
    return Option.choice("across", choices).described("Work across", help);
  }

  /** Its value, once the input is known to have evenly spaced planes along it. */
  static Across across(Run run, Option<Across> option) {
    Across axis = run.get(option);
    run.input().planes().stacks(axis);
    if (!run.input().subset().isEven(axis)) {
      throw new IllegalArgumentException(
          "Working across planes needs them evenly spaced; choose a range such as 3:12.");
    }
    return axis;
  }

  /** The options of every command that estimates the noise, for the end of its list. */
  static List<Option<?>> withEstimation(Option<?>... own) {
    return Lists.concat(Arrays.asList(own), Arrays.asList(NOISE, CORRELATION, FLAWS, ESTIMATE));
  }

  static boolean keepsPadding(Run run) {
    return run.get(PADDING) == FlawPolicy.KEEP;
  }

  static Estimation estimation(Run run) {
    return new Estimation(
        run.get(NOISE),
        run.get(CORRELATION).orElse(null),
        run.get(ESTIMATE) == Estimate.SHARED,
        run.get(FLAWS) == FlawPolicy.KEEP,
        run.outcome().figures());
  }

  private static Correlation correlation(String typed) {
    List<String> parts = TypedList.split(typed);
    if (parts.isEmpty()
        || parts.size() > 2
        || !parts.stream().allMatch(part -> part.matches("0|0?\\.\\d+"))) {
      throw new IllegalArgumentException(
          "Give one number such as 0.5, or two for x and y such as 0.5,0.");
    }
    return Correlation.between(
        Double.parseDouble(parts.get(0)), Double.parseDouble(parts.get(parts.size() - 1)));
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
