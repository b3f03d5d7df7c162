package shearlet.api;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import shearlet.options.Values;
import shearlet.settings.FilterSettings;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.TreePlan;

/**
 * An image in the paper's tree. A node's samples are held by rows; from depth 2 the rows are
 * staggered, and each starts at its first sample inside the image. Edits show in the
 * reconstruction.
 */
public final class TreeCoefficients {
  private final StoredCoefficients stored;
  private final TreePlan plan;

  TreeCoefficients(Call call) {
    stored = new StoredCoefficients(call.onlyPlane());
    plan = stored.format.plan();
  }

  /** The details of a path, on its parent's lattice; the samples that were kept are 0. */
  public RandomAccessibleInterval<FloatType> details(ShearCone cone, int... path) {
    return view(plan.node(cone.internal(), ShearPath.of(path), false));
  }

  /** The coarse samples at the end of a path of full depth. */
  public RandomAccessibleInterval<FloatType> coarse(ShearCone cone, int... path) {
    return view(plan.node(cone.internal(), ShearPath.of(path), true));
  }

  /** The direction along which a path's last step predicts. */
  public double angle(ShearCone cone, int... path) {
    return plan.node(cone.internal(), ShearPath.of(path), false).angle(stored.call.input.shape());
  }

  /** The mean of the inverses along all paths. */
  public Img<FloatType> reconstruct() {
    return reconstructAlong();
  }

  /** The inverse along one path, or the mean over all that start so. */
  public Img<FloatType> reconstruct(ShearCone cone, int... path) {
    return stored.reconstruct(along(path).withText(FilterSettings.CONE, cone.name()), null);
  }

  /** The mean of the inverses along the paths that start so, in all cones. */
  public Img<FloatType> reconstructAlong(int... path) {
    return stored.reconstruct(along(path), null);
  }

  /** The mean of all inverses after a threshold and gains, where a scale is a level of the tree. */
  public Img<FloatType> filtered(FilterOptions options) {
    return stored.reconstruct(options.values, null);
  }

  private static Values along(int[] path) {
    return Values.DEFAULTS.withText(FilterSettings.PATH, ShearPath.of(path).toString());
  }

  private RandomAccessibleInterval<FloatType> view(TreePlan.Node node) {
    Img<FloatType> slice = stored.images.get(node.slice);
    return Views.offsetInterval(
        stored.call.arrangement.dimension('X') == 0 ? slice : Views.permute(slice, 0, 1),
        new long[] {node.box.x, node.box.y},
        new long[] {node.box.width, node.box.height});
  }
}
