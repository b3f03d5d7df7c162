package shearlet.methods.curves;

import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Patch;
import shearlet.kernel.Tile;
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
  private static final double NOISE_GAIN = 0.55;

  private final ShiftedDetails details = new ShiftedDetails();
  private final Cascade smoothing;
  private final EdgeResponse directions;

  TreeResponse(double width) {
    smoothing = BSpline.smoothing(width);
    directions = new EdgeResponse(width, 1);
  }

  @Override
  public int reach() {
    return Math.max(details.reach() + smoothing.reach(), directions.reach());
  }

  @Override
  public double noiseGain() {
    return NOISE_GAIN;
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box) {
    ResponseMap field = directions.compute(tile, image, box);
    Patch energy = details.meanSquare(tile, image, box.grow(smoothing.reach()));
    Patch smooth = smoothing.apply(tile, energy, box);
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        field.strength.set(x, y, (float) Math.sqrt(smooth.get(x, y)));
      }
    }
    tile.give(energy, smooth);
    return field;
  }
}
