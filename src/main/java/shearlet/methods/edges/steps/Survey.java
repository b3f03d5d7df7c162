package shearlet.methods.edges.steps;

import java.util.ArrayList;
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
    unit = image.unit;
    Ladder ladder = new Ladder(estimate.settings);
    Job rest = job.part(0);
    Brightness brightness = new Brightness(image, ladder.blockLevel, rest);
    measured = brightness.measured;
    List<AtomResponse> responses = respond(brightness, ladder.widths, job.part(0.5));
    Backgrounds levels = new Backgrounds(image, brightness, estimate, responses.get(0), rest);
    List<Candidate> candidates = judge(responses, levels, rest);
    if (AtomChoice.leavesRoom(candidates, measured)) {
      candidates.addAll(judge(respond(brightness, ladder.lengths, job.part(0.5)), levels, rest));
    } else {
      job.part(0.5).skip();
    }
    sizes = Lists.map(candidates, each -> each.response.size);
    choice = new AtomChoice(candidates, ladder.widths.size(), rest);
    peak = choice.mean(k -> candidates.get(k).response.peak);
    surround = choice.mean(k -> candidates.get(k).response.mean).smoothed(NEIGHBOURHOOD);
    background = choice.mean(k -> candidates.get(k).background);
    map =
        Blend.of(
            Lists.map(candidates, each -> each.response), choice.weights, image.bounds(), rest);
  }

  private static List<AtomResponse> respond(Brightness brightness, List<AtomSize> sizes, Job job) {
    return Lists.map(
        sizes, size -> new AtomResponse(brightness, size, job.part(1.0 / sizes.size())));
  }

  private static List<Candidate> judge(List<AtomResponse> responses, Backgrounds levels, Job job) {
    return new ArrayList<>(
        job.map(
            responses.size(),
            k -> new Candidate(responses.get(k), levels.of(responses.get(k), job.part(0)))));
  }

  /** A number that each size has, for the chosen sizes. */
  CoarseMap chosen(ToDoubleFunction<AtomSize> property) {
    return choice.mean(k -> peak.constant(property.applyAsDouble(sizes.get(k))));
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
