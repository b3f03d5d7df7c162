package shearlet.methods.edges.steps;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.statistics.Otsu;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.PreparedImage;

/** What the chosen atoms see in an image, in its normalised values. */
final class Survey {
  /** In blocks: the neighbourhood whose mean strength a step is compared with. */
  private static final double NEIGHBOURHOOD = 1.5;

  /** So many blocks cannot set the typical salience, nor can this share of a small image. */
  private static final int FEW_BLOCKS = 32;

  private static final double FEW = 0.02;

  /** What 1 is in the image's values. */
  final float unit;

  final List<AtomSize> sizes;
  final AtomChoice choice;

  /** The strength and direction, {@link Packed}. */
  final Patch map;

  /** The largest strength in each block, and the mean strength around it. */
  final CoarseMap peak;

  final CoarseMap surround;

  /** That of the chosen sizes; see {@link Backgrounds}. */
  final CoarseMap background;

  /** The share of each block that is measured. */
  final CoarseMap measured;

  Survey(PreparedImage image, StepEstimate estimate, Job job) {
    unit = image.unit();
    Ladder ladder = new Ladder(estimate.settings);
    sizes = ladder.all();
    Job rest = job.part(0);
    Brightness brightness = new Brightness(image, ladder.blockLevel, rest);
    measured = brightness.measured;
    List<AtomResponse> responses =
        Lists.map(sizes, size -> new AtomResponse(brightness, size, job.part(1.0 / sizes.size())));
    List<CoarseMap> backgrounds = new Backgrounds(image, brightness, estimate).of(responses, rest);
    choice = new AtomChoice(ladder, responses, backgrounds, rest);
    peak = choice.mean(k -> responses.get(k).peak);
    surround = choice.mean(k -> responses.get(k).mean).smoothed(NEIGHBOURHOOD);
    background = choice.mean(backgrounds::get);
    map = Blend.of(responses, choice.weights, image.bounds(), rest);
  }

  /** A number that each size has, for the chosen sizes. */
  CoarseMap chosen(ToDoubleFunction<AtomSize> property) {
    return choice.mean(
        k -> {
          double value = property.applyAsDouble(sizes.get(k));
          return peak.map(any -> value);
        });
  }

  /**
   * Otsu's threshold on the blocks' salience, which is their peak over the root of the strength
   * around them. In the root of the image's values.
   */
  double typicalSalience() {
    double[] salience =
        peak.with(surround, (high, mean) -> mean > 0 ? high / Math.sqrt(mean) : 0)
            .valuesWhere(measured);
    double most = Quantiles.of(salience, 1 - Math.min(FEW, (double) FEW_BLOCKS / salience.length));
    return Math.sqrt(unit)
        * Otsu.threshold(Arrays.stream(salience).map(each -> Math.min(each, most)).toArray());
  }
}
