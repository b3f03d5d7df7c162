package shearlet.api;

import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.parts.flaws.Unpadded;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.Tree;
import shearlet.transforms.tree.TreePlan;

/**
 * An image in the paper's tree. A node's samples are held by rows; from depth 2 the rows are
 * staggered, and each starts at its first sample inside the image. Edits show in the
 * reconstruction.
 */
public final class TreeCoefficients {
  private final Context context;
  private final TreePlan plan;
  private final Tree tree;
  private final List<Img<FloatType>> slices;

  TreeCoefficients(Context context, Plane plane, TreeOptions options) {
    this.context = context;
    plan = options.plan(plane.bounds());
    tree = new Tree(plan, options.mask());
    List<NewImg<FloatType>> made =
        context
            .job()
            .part(0)
            .map(plan.slices(), i -> NewImg.floats(plane.bounds().width, plane.bounds().height));
    tree.decompose(
        Unpadded.withoutNoData(plane), Lists.map(made, slice -> slice.sink(0)), context.job());
    slices = Lists.map(made, NewImg::img);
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
    return plan.node(cone.internal(), ShearPath.of(path), false).angle(context.shape);
  }

  /** The mean of the inverses along all paths. */
  public Img<FloatType> reconstruct() {
    return reconstruct(plan.cones(), ShearPath.EMPTY);
  }

  /** The inverse along one path, or the mean over all that start so. */
  public Img<FloatType> reconstruct(ShearCone cone, int... path) {
    return reconstruct(Collections.singletonList(cone.internal()), ShearPath.of(path));
  }

  /** The mean of the inverses along the paths that start so, in all cones. */
  public Img<FloatType> reconstructAlong(int... path) {
    return reconstruct(plan.cones(), ShearPath.of(path));
  }

  /** The mean of all inverses after a threshold and gains, where a scale is a level of the tree. */
  public Img<FloatType> filtered(FilterOptions options) {
    return invert(plan.cones(), ShearPath.EMPTY, options);
  }

  private Img<FloatType> reconstruct(List<Cone> cones, ShearPath path) {
    return invert(cones, path, FilterOptions.unchanged());
  }

  private Img<FloatType> invert(List<Cone> cones, ShearPath path, FilterOptions options) {
    NewImg<FloatType> result = NewImg.floats(slices.get(0));
    options
        .filtering(context, result::sink)
        .reconstruct(Context.together(slices), tree, cones, path, context.job());
    return result.img();
  }

  private RandomAccessibleInterval<FloatType> view(TreePlan.Node node) {
    return Views.offsetInterval(
        slices.get(node.slice),
        new long[] {node.box.x, node.box.y},
        new long[] {node.box.width, node.box.height});
  }
}
