package shearlet.api;

import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.DecomposeSettings;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;

/** Which part of the paper's tree to compute. Immutable. */
public final class TreeOptions {
  private static final Values TREE =
      Values.DEFAULTS.with(DecomposeSettings.TRANSFORM, CommonSettings.Transform.TREE);

  final Values values;

  private TreeOptions(Values values) {
    this.values = values;
  }

  /** All paths over {0, 1} of a depth from 1 to 6, in both cones, with the four-point mask. */
  public static TreeOptions binary(int depth) {
    return new TreeOptions(TREE.with(DecomposeSettings.SCALES, depth));
  }

  /** The same over {-1, 0, 1}. */
  public static TreeOptions ternary(int depth) {
    return new TreeOptions(
        binary(depth).values.with(DecomposeSettings.SHEARS, CommonSettings.TERNARY));
  }

  /** The same for one path. */
  public static TreeOptions along(int... path) {
    return new TreeOptions(TREE.withText(DecomposeSettings.PATH, ShearPath.of(path).toString()));
  }

  /** Only one cone. */
  public TreeOptions withCone(ShearCone cone) {
    return new TreeOptions(values.withText(DecomposeSettings.CONE, cone.name()));
  }

  /** Another interpolatory mask, written as for {@link Mask#parse}. */
  public TreeOptions withMask(String text) {
    return new TreeOptions(
        values.withText(DecomposeSettings.MASK, LineMask.parse(text).toString()));
  }
}
