package shearlet.transforms.subdivision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import shearlet.kernel.geometry.PixelShape;

/** A sequence of shears from -1, 0 and 1; the first is applied first. */
public final class ShearPath {
  /** Longer paths give results that no image can hold. */
  public static final int LONGEST = 14;

  public static final ShearPath EMPTY = new ShearPath(new int[0]);

  private final int[] shears;

  private ShearPath(int[] shears) {
    this.shears = shears;
  }

  public static ShearPath of(int... shears) {
    if (shears.length > LONGEST) {
      throw new IllegalArgumentException(
          String.format(
              "A path of %s steps would make each pixel 4^%s by 2^%s pixels; the longest has %s.",
              shears.length, shears.length, shears.length, LONGEST));
    }
    return new ShearPath(Arrays.stream(shears).map(ShearPath::checked).toArray());
  }

  /** Reads a list such as 0,1,-1. */
  public static ShearPath parse(String typed) {
    if (typed.equals(EMPTY.toString())) {
      return EMPTY;
    }
    List<String> items = TypedList.split(typed);
    if (!items.stream().allMatch(item -> item.matches("[+-]?[01]"))) {
      throw new IllegalArgumentException(
          "'"
              + typed
              + "' is not a path. List shears from -1, 0 and 1 between commas, such as 0,1,-1.");
    }
    return of(items.stream().mapToInt(Integer::parseInt).toArray());
  }

  /** The shears that paths are made of: {0, 1} as in the paper, or {-1, 0, 1}. */
  public static int[] alphabet(boolean ternary) {
    return ternary ? new int[] {-1, 0, 1} : new int[] {0, 1};
  }

  static int checked(int shear) {
    if (shear < -1 || shear > 1) {
      throw new IllegalArgumentException("A shear is -1, 0 or 1, not " + shear + ".");
    }
    return shear;
  }

  /** Section 2.2: of the paths of that length, one that leans a cone's line nearest to an angle. */
  public static ShearPath towards(double degrees, int length, Cone cone, PixelShape shape) {
    ShearPath best = of(new int[length]);
    for (int dyadic = 1 - (1 << length); dyadic < 1 << length; dyadic++) {
      int[] digits = new int[length];
      for (int j = 0; j < length; j++) {
        digits[j] = Integer.signum(dyadic) * ((Math.abs(dyadic) >> (length - 1 - j)) & 1);
      }
      ShearPath path = new ShearPath(digits);
      if (path.miss(degrees, cone, shape) < best.miss(degrees, cone, shape)) {
        best = path;
      }
    }
    return best;
  }

  /** By how many degrees the leaning line misses an angle. */
  public double miss(double degrees, Cone cone, PixelShape shape) {
    return Math.abs(PixelShape.wrap(leanAngle(cone, shape) - degrees));
  }

  /** The angle that subdivision gives a vertical line, or a horizontal one in the vertical cone. */
  public double leanAngle(Cone cone, PixelShape shape) {
    return cone.angle(-lean(), 1, shape);
  }

  /** 2[e] of Lemma 3.1: the coarse pixels by which each coarse row slides back. */
  public double lean() {
    double lean = 0;
    for (int j = 0; j < shears.length; j++) {
      lean += Math.scalb((double) shears[j], -j);
    }
    return lean;
  }

  /**
   * The size of W_e's upper right entry, with the lean's sign: W_e (x, y) = (4^n x - slide y, 2^n
   * y).
   */
  public long slide() {
    return (long) Math.scalb(lean(), 2 * shears.length);
  }

  public int length() {
    return shears.length;
  }

  public int shear(int index) {
    return shears[index];
  }

  public int last() {
    return shears[shears.length - 1];
  }

  public ShearPath then(int shear) {
    int[] longer = Arrays.copyOf(shears, shears.length + 1);
    longer[shears.length] = checked(shear);
    return new ShearPath(longer);
  }

  @Override
  public String toString() {
    return shears.length == 0
        ? "none"
        : Arrays.stream(shears).mapToObj(Integer::toString).collect(Collectors.joining(","));
  }
}
