package shearlet.methods.upsample;

import java.util.Locale;
import java.util.function.Consumer;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Series;

/** What is asked of an upsampling, and the grid that follows from it. Immutable. */
public final class UpsampleSettings {
  public static final int LARGEST_FACTOR = 16;

  /** The relative error of a pixel size that a TIFF file holds as a fraction. */
  private static final double CALIBRATION_ERROR = 1e-5;

  /** How the factor is found. */
  public enum Rule {
    GIVEN,
    /** Of 2, 4 and 8, the factor that makes voxels most nearly cubic. */
    CUBIC,
    /** The factor that makes voxels exactly cubic. */
    ISOTROPIC
  }

  public final boolean acrossZ;
  public final boolean labels;
  private final Rule rule;
  private final double factor;
  private final boolean centred;

  /** The factor counts only if the rule is {@link Rule#GIVEN}. */
  public UpsampleSettings(
      Rule rule, double factor, boolean acrossZ, boolean centred, boolean labels) {
    if (rule == Rule.GIVEN && !isFactor(factor)) {
      throw new IllegalArgumentException(
          "The factor must be above 1 and at most " + LARGEST_FACTOR + ", not " + factor + ".");
    }
    if (rule != Rule.GIVEN && !acrossZ) {
      throw new IllegalArgumentException(
          "The factors cubic and isotropic need z for the option across.");
    }
    this.rule = rule;
    this.factor = factor;
    this.acrossZ = acrossZ;
    this.centred = centred;
    this.labels = labels;
  }

  public static boolean isFactor(double value) {
    return value > 1 && value <= LARGEST_FACTOR;
  }

  /** The grid of the result; throws if the series has no slices to work across. */
  public Enlargement grid(Series series, PixelShape shape, Consumer<String> warnings) {
    Box bounds = series.bounds;
    if (!acrossZ) {
      return new Enlargement(
          axis(bounds.width, factor), axis(bounds.height, factor), AxisMap.identity(series.slices));
    }
    series.stacks(Across.Z);
    return new Enlargement(
        AxisMap.identity(bounds.width),
        AxisMap.identity(bounds.height),
        axis(series.slices, rule == Rule.GIVEN ? factor : factorFor(shape, warnings)));
  }

  private AxisMap axis(int size, double asked) {
    long enlarged = Math.round(size * asked);
    // The doubled grids are addressed by integers too.
    if (Math.max(enlarged, 8L * size) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "A side of " + size + " pixels is too long to enlarge. Select a part of the image.");
    }
    // The rounded size must span the same field, unless the voxels' shape is what was asked for.
    double used = centred && rule != Rule.ISOTROPIC ? (double) enlarged / size : asked;
    return new AxisMap(
        size, (int) enlarged, used, centred ? (enlarged - 1 - used * (size - 1)) / 2 : 0);
  }

  private double factorFor(PixelShape shape, Consumer<String> warnings) {
    double ratio = shape.depth / Math.sqrt(shape.width * shape.height);
    if (rule == Rule.CUBIC) {
      if (ratio < Math.sqrt(2)) {
        warnings.accept(
            "The slices are already about as close as the pixels, or their distance is not known; they were doubled.");
      }
      return ratio < Math.sqrt(8) ? 2 : ratio < Math.sqrt(32) ? 4 : 8;
    }
    // 0.3 / 0.1 is a rounding error short of 3, and only a whole factor keeps the acquired slices.
    double exact =
        Math.abs(ratio - Math.rint(ratio)) < CALIBRATION_ERROR * ratio ? Math.rint(ratio) : ratio;
    if (!isFactor(exact)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The slices are %.3g pixels apart, and isotropic needs more than 1 and at most %d. Check the voxel size in Image > Properties, or give a number.",
              ratio,
              LARGEST_FACTOR));
    }
    if (Math.abs(shape.width / shape.height - 1) > CALIBRATION_ERROR) {
      warnings.accept("The pixels are not square, so the voxels cannot be cubes.");
    }
    return exact;
  }
}
