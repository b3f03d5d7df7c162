package shearlet.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import shearlet.kernel.geometry.Box;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.TreePlan;

/** Which part of the paper's tree to compute. Immutable. */
public final class TreeOptions {
  private final BiFunction<Box, List<Cone>, TreePlan> plan;
  private final List<Cone> cones;
  private final LineMask mask;

  private TreeOptions(BiFunction<Box, List<Cone>, TreePlan> plan, List<Cone> cones, LineMask mask) {
    this.plan = plan;
    this.cones = cones;
    this.mask = mask;
  }

  private static TreeOptions of(BiFunction<Box, List<Cone>, TreePlan> plan) {
    return new TreeOptions(plan, Arrays.asList(Cone.values()), LineMask.parse(LineMask.DEFAULT));
  }

  /** All paths over {0, 1} of a depth from 1 to 6, in both cones, with the four-point mask. */
  public static TreeOptions binary(int depth) {
    return of((bounds, cones) -> TreePlan.whole(bounds, cones, depth, false));
  }

  /** The same over {-1, 0, 1}. */
  public static TreeOptions ternary(int depth) {
    return of((bounds, cones) -> TreePlan.whole(bounds, cones, depth, true));
  }

  /** The same for one path. */
  public static TreeOptions along(int... path) {
    ShearPath shears = ShearPath.of(path);
    return of((bounds, cones) -> TreePlan.along(bounds, cones, shears));
  }

  /** Only one cone. */
  public TreeOptions withCone(ShearCone cone) {
    return new TreeOptions(plan, Collections.singletonList(cone.internal()), mask);
  }

  /** Another interpolatory mask, written as for {@link Mask#parse}. */
  public TreeOptions withMask(String text) {
    return new TreeOptions(plan, cones, LineMask.parse(text));
  }

  TreePlan plan(Box bounds) {
    return plan.apply(bounds, cones);
  }

  LineMask mask() {
    return mask;
  }
}
