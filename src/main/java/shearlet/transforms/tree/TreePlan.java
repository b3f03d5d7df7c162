package shearlet.transforms.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Plane;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;

/** Which nodes of the tree there are, and where each is stored in slices the size of the image. */
public final class TreePlan {
  public static final int DEFAULT_DEPTH = 3;
  public static final int DEEPEST = 6;

  final Box bounds;
  public final List<Cone> cones;
  public final int depth;
  private final int[] shears;
  private final @Nullable ShearPath only;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private int slices;

  /** The details d_e of one path, or at the end of a path its coarse samples c_e. */
  public static final class Node {
    public final Cone cone;
    public final ShearPath path;
    public final boolean coarse;
    public final int slice;

    /** The node's place in its slice. */
    public final Box box;

    private final double[] direction;

    Node(Cone cone, Lattice parent, int shear, boolean coarse, int slice, Box box) {
      this.cone = cone;
      this.coarse = coarse;
      this.slice = slice;
      this.box = box;
      path = parent.path.then(shear);
      direction = parent.inImage(2 * shear, 1);
    }

    /** Its samples, among the slices of a plane. */
    public Plane in(List<? extends Plane> slices) {
      return slices.get(slice).crop(box);
    }

    /** The path and direction, for people to read. */
    public String caption(PixelShape shape) {
      return coarse
          ? "coarse " + path
          : String.format(Locale.ROOT, "path %s at %.0f deg", path, angle(shape));
    }

    /** The direction along which the node predicts: edges at this angle leave the least detail. */
    public double angle(PixelShape shape) {
      return cone.angle(direction[0], direction[1], shape);
    }
  }

  private TreePlan(
      Box bounds, List<Cone> cones, int depth, int[] shears, @Nullable ShearPath only) {
    if (depth < 1 || depth > DEEPEST) {
      throw new IllegalArgumentException(
          "The tree's depth must be 1 to " + DEEPEST + ", not " + depth + ".");
    }
    this.bounds = bounds;
    this.cones = Collections.unmodifiableList(cones);
    this.depth = depth;
    this.shears = shears;
    this.only = only;
    cones.forEach(this::pack);
  }

  /** Every path of that depth over {0, 1}, or over {-1, 0, 1} if {@code ternary}. */
  public static TreePlan whole(Box bounds, List<Cone> cones, int depth, boolean ternary) {
    return new TreePlan(bounds, cones, depth, ShearPath.alphabet(ternary), null);
  }

  public static TreePlan along(Box bounds, List<Cone> cones, ShearPath path) {
    return new TreePlan(bounds, cones, path.length(), new int[0], path);
  }

  public int slices() {
    return slices;
  }

  public List<Node> nodes() {
    return new ArrayList<>(nodes.values());
  }

  /** The node of a path; throws if the tree has none. */
  public Node node(Cone cone, ShearPath path, boolean coarse) {
    Node node = nodes.get(key(cone, path, coarse));
    if (node == null) {
      String paths =
          only == null
              ? "paths of up to " + depth + " shears from " + Arrays.toString(shears)
              : "the path " + only;
      throw new IllegalArgumentException(
          String.format(
              "The tree has no path %s in the %s cone. It has %s in the cones %s.",
              path, cone, paths, cones));
    }
    return node;
  }

  /** The shears by which the tree goes on from a path. */
  int[] branches(ShearPath path) {
    if (path.length() == depth) {
      return new int[0];
    }
    return only == null ? shears.clone() : new int[] {only.shear(path.length())};
  }

  private static String key(Cone cone, ShearPath path, boolean coarse) {
    return cone + " " + path + " " + coarse;
  }

  /** Shelves, filled level by level. This order is part of the file format. */
  private void pack(Cone cone) {
    Shelves shelves = new Shelves(cone.turn(bounds), slices);
    List<Lattice> level = Collections.singletonList(Lattice.root(cone.turn(bounds)));
    for (int n = 1; n <= depth; n++) {
      place(cone, level, false, shelves);
      if (n == depth) {
        place(cone, level, true, shelves);
      }
      level =
          level.stream()
              .flatMap(lattice -> Arrays.stream(branches(lattice.path)).mapToObj(lattice::child))
              .collect(Collectors.toList());
    }
    slices = shelves.slice + 1;
  }

  private void place(Cone cone, List<Lattice> parents, boolean coarse, Shelves shelves) {
    shelves.endShelf();
    for (Lattice parent : parents) {
      for (int shear : branches(parent.path)) {
        Box box = shelves.place(coarse ? parent.child(shear).size : parent.size);
        Node node = new Node(cone, parent, shear, coarse, shelves.slice, cone.turn(box));
        nodes.put(key(cone, node.path, coarse), node);
      }
    }
  }

  private static final class Shelves {
    private final Box area;
    private int slice;
    private int x;
    private int top;
    private int bottom;

    Shelves(Box area, int slice) {
      this.area = area;
      this.slice = slice;
    }

    void endShelf() {
      x = 0;
      top = bottom;
    }

    Box place(Box size) {
      if (x + size.width > area.width) {
        endShelf();
      }
      if (top + size.height > area.height) {
        slice++;
        x = 0;
        top = 0;
      }
      Box box = size.shift(x, top);
      x = box.right();
      bottom = box.bottom();
      return box;
    }
  }
}
