package shearlet.kernel.geometry;

/**
 * The size of a pixel, and with it the one angle convention: tangents in physical space, in degrees
 * anticlockwise from east as displayed, above -90 and up to 90.
 */
public final class PixelShape {
  public static final PixelShape SQUARE = new PixelShape(1, 1);

  public final double width;
  public final double height;

  /** The distance between slices, in the same unit. */
  public final double depth;

  /** A voxel as deep as it is wide. */
  public PixelShape(double width, double height) {
    this(width, height, width);
  }

  public PixelShape(double width, double height, double depth) {
    if (!(width > 0 && height > 0 && Double.isFinite(width) && Double.isFinite(height))) {
      throw new IllegalArgumentException(
          "The pixel size is " + width + " by " + height + "; set a positive width and height.");
    }
    this.width = width;
    this.height = height;
    if (!(depth > 0 && Double.isFinite(depth))) {
      throw new IllegalArgumentException("The voxel depth is " + depth + "; set a positive one.");
    }
    this.depth = depth;
  }

  /** The angle of a step of dx columns and dy rows. */
  public double angle(double dx, double dy) {
    return wrap(Math.toDegrees(StrictMath.atan2(-dy * height, dx * width)));
  }

  /** The physical angle of a line that has the given angle on square pixels. */
  public double physical(double degrees) {
    if (width == height) {
      return degrees;
    }
    double radians = Math.toRadians(degrees);
    return angle(StrictMath.cos(radians), -StrictMath.sin(radians));
  }

  public double length(double dx, double dy) {
    return Math.sqrt(dx * width * dx * width + dy * height * dy * height);
  }

  /** The same line's angle in (-90, 90]. */
  public static double wrap(double degrees) {
    return degrees + 180 * Math.floor((90 - degrees) / 180);
  }

  /** Half the argument of (x, y) in degrees, to within 0.001: fast, and the same on every JVM. */
  public static float halfAngle(float x, float y) {
    float absX = Math.abs(x);
    float absY = Math.abs(y);
    float larger = Math.max(absX, absY);
    if (larger == 0) {
      return 0;
    }
    float t = Math.min(absX, absY) / larger;
    float s = t * t;
    // Abramowitz and Stegun 4.4.47.
    float octant =
        28.647890f
            * t
            * (0.999866f + s * (-0.3302995f + s * (0.180141f + s * (-0.085133f + s * 0.0208351f))));
    float quadrant = absY > absX ? 45 - octant : octant;
    float half = x < 0 ? 90 - quadrant : quadrant;
    return y < 0 && half < 90 ? -half : half;
  }
}
