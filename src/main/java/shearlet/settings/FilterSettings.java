package shearlet.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;
import shearlet.options.Option;
import shearlet.options.Ranges;
import shearlet.options.Values;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.subdivision.TypedList;
import shearlet.transforms.tree.TreePlan;

/** The options of filtering and reconstruction: a threshold, gains, and the bands to keep. */
public final class FilterSettings {
  private static final int MOST_GAIN = 100;

  /** What is done with some bands. */
  public enum Action {
    KEEP,
    DROP
  }

  /** Larger gains can be typed. */
  private static final double SLIDER_END = 5;

  public static final Option<Action> ACTION =
      Option.choice("action", Action.class)
          .described(
              "Action",
              "Whether the bands that match both scales and angles are the ones kept or the ones dropped.");

  public static final Option<Optional<Ranges>> SCALES =
      Option.optional(
              "scales", "all", "a list such as 1,3:4", typed -> Ranges.ofCounts(typed, "scales"))
          .described("Scales", "Scale 1 is the finest.");

  public static final Option<Optional<Ranges>> ANGLES =
      Option.optional("angles", "all", "a list such as 90,-10:10", Ranges::ofAngles)
          .ofDecimals()
          .described(
              "Angles (degrees)",
              "0 is horizontal and 90 vertical. A range runs anticlockwise, and takes every band that it touches.");

  public static final Option<Action> LOWPASS =
      Option.choice("lowpass", Action.class)
          .described(
              "Smooth background",
              "Whether the low-pass, which holds the mean brightness and the haze, is kept.");

  /** The options that choose bands of the bank. */
  public static final List<Option<?>> CHOICE = Option.list(ACTION, SCALES, ANGLES, LOWPASS);

  public static final Option<double[]> GAINS = gains(Wedges.MOST_SCALES, true);

  public static final Option<Double> THRESHOLD =
      Option.slider("threshold", "0", 10)
          .described(
              "Threshold (x noise)",
              "Coefficients below so many deviations of their own noise become 0, before the gains. 3 removes most noise.");

  public static final Option<Integer> DEPTH =
      Option.integer("depth", Option.AUTO, 1, Wedges.MOST_SCALES)
          .orElse(Option.AUTO, 0)
          .described(
              "Number of scales",
              "What is larger than the last scale is the smooth background. Auto is 4, or as many as the gains and scales name.");

  public static final Option<DecomposeSettings.Cones> CONE =
      Option.choice("cone", DecomposeSettings.Cones.class)
          .described(
              "Cone (tree only)", "The cone to invert; both averages those that the tree has.");

  public static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", "all", "shears from -1, 0 and 1", ShearPath::parse)
          .described(
              "Path (tree only)",
              "Inverts along the paths that start so; all averages over every path.");

  /** In deviations of a coefficient's own noise. */
  public final double threshold;

  /** A tree is inverted along the paths that start so. */
  public final ShearPath path;

  private final DecomposeSettings.Cones cones;
  private final double[] gains;
  private final int depth;
  private final Optional<Ranges> scales;
  private final Optional<Ranges> angles;
  private final boolean drops;
  private final boolean keepsLowPass;

  public FilterSettings(Values values) {
    threshold = values.get(THRESHOLD);
    gains = values.get(GAINS);
    depth = values.get(DEPTH);
    path = values.get(PATH).orElse(ShearPath.EMPTY);
    cones = values.get(CONE);
    scales = values.get(SCALES);
    angles = values.get(ANGLES);
    drops = values.get(ACTION) == Action.DROP;
    keepsLowPass = values.get(LOWPASS) == Action.KEEP;
  }

  /** The option with sliders for so many scales, whose labels may give their periods. */
  public static Option<double[]> gains(int scales, boolean periods) {
    return Option.text("gains", "1", "a list such as 1,2,1.3", FilterSettings::parseGains)
        .ofDecimals()
        .described(
            "Gains",
            "A factor for each scale from the finest; those left out are 1. Above 1 brings out detail of that size, and below 1 weakens it.")
        .asSliders(
            IntStream.rangeClosed(1, scales)
                .mapToObj(
                    scale ->
                        "Gain "
                            + scale
                            + (periods ? " (" + (1 << scale) + " to " + (2 << scale) + " px)" : ""))
                .collect(Collectors.toList()),
            SLIDER_END);
  }

  private static double[] parseGains(String typed) {
    double[] gains =
        typed.isEmpty() ? new double[0] : Lists.doubles(TypedList.split(typed), Numbers::parse);
    if (gains.length > Wedges.MOST_SCALES
        || !Arrays.stream(gains).allMatch(gain -> gain >= 0 && gain <= MOST_GAIN)) {
      throw new IllegalArgumentException(
          String.format(
              "Give up to %s gains from 0 to %s, from the finest scale on, such as 1,2,1.3.",
              Wedges.MOST_SCALES, MOST_GAIN));
    }
    return gains;
  }

  /** The bank of the given depth, or else the default one or as many scales as are named. */
  public Wedges wedges() {
    if (deepest() > Wedges.MOST_SCALES) {
      requireScales(Wedges.MOST_SCALES);
    }
    Wedges wedges = new Wedges(depth != 0 ? depth : Math.max(Wedges.DEFAULT_SCALES, deepest()));
    requireScales(wedges.scales);
    return wedges;
  }

  /** The gain of each band of a bank, which is 0 for those that are dropped. */
  public float[] gains(Wedges wedges, PixelShape shape) {
    requireScales(wedges.scales);
    float[] all = new float[wedges.count()];
    for (int band = 0; band < all.length; band++) {
      all[band] = keeps(wedges, band, shape) ? gain(wedges.scale(band)) : 0;
    }
    return all;
  }

  /** Throws unless these settings suit a tree of that depth. */
  public void requireTree(int levels) {
    if (scales.isPresent() || angles.isPresent() || drops || !keepsLowPass) {
      throw new IllegalArgumentException(
          "A tree takes gains and a threshold, but no choice of scales, angles or low-pass.");
    }
    requireScales(levels);
  }

  public List<Cone> cones(TreePlan plan) {
    return cones == DecomposeSettings.Cones.BOTH ? plan.cones : cones.list();
  }

  public boolean hasGains() {
    return Arrays.stream(gains).anyMatch(gain -> gain != 1);
  }

  /** Scale 0 is the finest. */
  public float gain(int scale) {
    return scale < gains.length ? (float) gains[scale] : 1;
  }

  private boolean keeps(Wedges wedges, int band, PixelShape shape) {
    if (band == wedges.lowPass()) {
      return keepsLowPass;
    }
    int scale = wedges.scale(band) + 1;
    boolean matches =
        scales.map(all -> all.any((from, to) -> from <= scale && scale <= to)).orElse(true)
            && angles
                .map(all -> all.any((from, to) -> wedges.overlaps(band, from, to, shape)))
                .orElse(true);
    return matches != drops;
  }

  private void requireScales(int count) {
    if (deepest() > count) {
      throw new IllegalArgumentException(
          String.format(
              "There are scales 1 to %s, and the gains or scales name scale %s. Choose from those%s",
              count,
              deepest(),
              count < Wedges.MOST_SCALES ? ", or split the image into more." : "."));
    }
  }

  /** The highest scale that is treated in a way of its own, or 0. */
  private int deepest() {
    return Math.max(
        scales.map(Ranges::highest).orElse(0),
        IntStream.range(0, gains.length).filter(scale -> gains[scale] != 1).max().orElse(-1) + 1);
  }
}
