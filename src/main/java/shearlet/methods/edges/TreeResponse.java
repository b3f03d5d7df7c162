package shearlet.methods.edges;

import shearlet.kernel.filters.Cascade;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.curves.CrestReading;
import shearlet.parts.curves.LocalNoise;
import shearlet.parts.curves.Response;
import shearlet.parts.curves.ResponseMap;
import shearlet.parts.curves.Thresholds;
import shearlet.transforms.atoms.BSpline;
import shearlet.transforms.tree.ShiftedDetails;

/**
 * The paper's recipe for edges: the size of the tree's details, averaged over all lattice shifts.
 * The details' six directions are too uneven to give an angle, which comes from short atoms.
 */
final class TreeResponse implements Response {
  /**
   * Noise gives the details a nearly constant size; thresholds in these units lie just above it.
   */
  private static final float NOISE_GAIN = 0.55f;

  private static final float DEVIATIONS = (float) EdgeEstimate.DEVIATIONS;
  private static final float SHARE_OF_TYPICAL = (float) EdgeEstimate.SHARE_OF_TYPICAL;

  private final ShiftedDetails details = new ShiftedDetails();
  private final Cascade smoothing;
  private final EdgeResponse directions;
  private final double typical;
  private final Thresholds thresholds;

  TreeResponse(double width, double typical, Thresholds thresholds) {
    smoothing = BSpline.smoothing(width);
    directions = EdgeResponse.probe(width);
    this.typical = typical;
    this.thresholds = thresholds;
  }

  @Override
  public int reach() {
    return Math.max(details.reach() + smoothing.reach(), directions.reach());
  }

  @Override
  public int patches() {
    return 12;
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box, LocalNoise noise) {
    ResponseMap atoms = directions.compute(tile, image, box, noise);
    Patch size =
        smoothing.apply(tile, details.meanSquare(tile, image, box.grow(smoothing.reach())), box);
    Patch brightness = smoothing.apply(tile, image, box);
    size.root(box);
    return new ResponseMap() {
      @Override
      public Patch strength() {
        return size;
      }

      @Override
      public float floor() {
        return thresholds.areGiven()
            ? thresholds.low / noise.unit
            : (float) Thresholds.LOW_TO_HIGH * threshold(NOISE_GAIN * noise.least());
      }

      @Override
      public void direction(int x, int y, float[] doubled) {
        atoms.direction(x, y, doubled);
      }

      @Override
      public void read(int x, int y, float[] normal, CrestReading into) {
        atoms.read(x, y, normal, into);
        into.strength = size.get(x, y);
        into.noise = NOISE_GAIN * noise.at(brightness.get(x, y));
        into.score =
            thresholds.areGiven()
                ? thresholds.score(into.strength, noise.unit)
                : into.strength / threshold(into.noise);
      }

      private float threshold(float deviation) {
        return thresholds.factor
            * Math.max(DEVIATIONS * deviation, (float) (SHARE_OF_TYPICAL * typical / noise.unit));
      }
    };
  }
}
