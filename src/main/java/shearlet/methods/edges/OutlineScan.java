package shearlet.methods.edges;

import java.util.Collections;
import java.util.function.Consumer;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.curves.CrestReading;
import shearlet.parts.curves.ResponseMap;
import shearlet.parts.curves.ResponseTile;
import shearlet.parts.curves.Scan;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Readout;
import shearlet.transforms.atoms.Rung;

/** The probability of an outline as a map whose crests can be found and scored. */
final class OutlineScan implements Scan {
  /** Crests are followed down to this share of the threshold. */
  private static final float FOLLOWED = 0.5f;

  /** The smoothing under which crests are found and judged, as a share of the scale. */
  private static final double SMOOTHING = 0.42;

  /** The atoms whose second differences give a crest's direction. */
  private static final Rung ACROSS = Rung.of(1);

  private final PreparedImage prepared;
  private final OutlineProbability probability;
  private final Cascade smoothing;
  private final float threshold;

  /** The odds of the threshold are multiplied by {@code factor}. */
  OutlineScan(PreparedImage prepared, OutlineProbability probability, float factor) {
    this.prepared = prepared;
    this.probability = probability;
    smoothing = Gaussian.smoothing(SMOOTHING * probability.scale);
    threshold = Readout.ofEdges().threshold(Readout.Answer.OUTLINE, factor);
  }

  @Override
  public void run(Job job, Consumer<ResponseTile> visitor) {
    int margin = Math.max(ResponseTile.CREST_MARGIN, ACROSS.step + ACROSS.smoothing.reach());
    new Tiling(
            prepared.region.box,
            margin + smoothing.reach() + probability.reach,
            OutlineProbability.PATCHES + 2,
            job)
        .run(
            (tile, box) -> {
              Patch likely = probability.compute(tile, box.grow(margin + smoothing.reach()));
              Patch smooth = smoothing.apply(tile, likely, box.grow(margin));
              Patch smoother = ACROSS.smoothing.apply(tile, smooth, box.grow(ACROSS.step));
              ResponseMap map = map(smooth, smoother);
              visitor.accept(new ResponseTile(prepared, tile, box, Collections.singletonList(map)));
            });
  }

  private ResponseMap map(Patch smooth, Patch smoother) {
    return new ResponseMap() {

      @Override
      public Patch strength() {
        return smooth;
      }

      @Override
      public float floor() {
        return FOLLOWED * threshold;
      }

      @Override
      public void direction(int x, int y, float[] doubled) {
        ACROSS.hessian.direction(smoother, x, y, doubled);
      }

      @Override
      public void read(int x, int y, float[] normal, CrestReading into) {
        into.strength = smooth.get(x, y);
        // The probability's profile is the same at any scale of the atoms.
        into.scale = (float) EdgeEstimate.FINEST;
        into.score = into.strength / threshold;
      }
    };
  }
}
