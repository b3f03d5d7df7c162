package shearlet.settings;

import java.util.Locale;
import java.util.function.Consumer;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.text.Numbers;
import shearlet.options.Option;
import shearlet.options.Values;

/** The options of upsampling, and the grid that follows from them. */
public final class UpsampleSettings {
  private static final int LARGEST_FACTOR = 16;

  /** The relative error of a pixel size that a TIFF file holds as a fraction. */
  private static final double CALIBRATION_ERROR = 1e-5;

  /** How the factor is found. */
  private enum Rule {
    GIVEN,
    /** Of 2, 4 and 8, the factor that makes voxels most nearly cubic. */
    CUBIC,
    /** The factor that makes voxels exactly cubic. */
    ISOTROPIC
  }

  /** What the finer grid shares with the input. */
  public enum Align {
    CORNER,
    CENTRE
  }

  /** What the values mean. */
  public enum Content {
    INTENSITIES,
    LABELS
  }

  private static final String FACTORS =
      "a number above 1 and up to "
          + LARGEST_FACTOR
          + ", such as 2.5, or across Z isotropic or cubic";

  public static final Option<String> FACTOR =
      Option.text("factor", "2", FACTORS, UpsampleSettings::checkedFactor)
          .described(
              "Factor",
              "How many times finer the result is; its size is rounded. Across Z, isotropic makes voxels exactly cubic, and cubic takes the nearest of 2, 4 and 8.");

  public static final Option<Content> CONTENT =
      Option.choice("content", Content.class)
          .described(
              "The image holds",
              "Labels and masks get smooth outlines and no new values, and keep their type.");

  public static final Option<Align> ALIGN =
      Option.choice("align", Align.class)
          .described(
              "Align by",
              "With corner, pixel 0 stays at 0 and a whole factor keeps every sample. With centre, the field of view is kept, as by Image > Scale.");

  public static final Option<Across> ACROSS =
      CommonSettings.across(
          "With z, new slices are made between the acquired ones, along slanted structures; X and Y stay.",
          Across.Z);

  public static final Option<Boolean> MAP =
      Option.flag("map", false)
          .onlyWith(CONTENT, "intensities")
          .described(
              "Also show the directions",
              "Also gives the direction that was chosen at each input pixel, and its confidence from 0 in noise to 1.");

  public final boolean acrossZ;
  public final boolean labels;
  private final Rule rule;
  private final double factor;
  private final boolean centred;

  public UpsampleSettings(Values values) {
    rule = rule(values.get(FACTOR));
    factor = Numbers.parse(values.get(FACTOR));
    acrossZ = values.get(ACROSS) == Across.Z;
    centred = values.get(ALIGN) == Align.CENTRE;
    labels = values.get(CONTENT) == Content.LABELS;
    if (labels && values.get(MAP)) {
      throw new IllegalArgumentException(
          "Labels follow their outlines and no direction, so the option map needs intensities.");
    }
    if (rule != Rule.GIVEN && !acrossZ) {
      throw new IllegalArgumentException(
          "The factors cubic and isotropic need z for the option across.");
    }
  }

  private static String checkedFactor(String text) {
    if (rule(text) == Rule.GIVEN && !isFactor(Numbers.parse(text))) {
      throw new IllegalArgumentException("Give " + FACTORS + ".");
    }
    return text;
  }

  private static Rule rule(String factor) {
    return factor.equalsIgnoreCase("cubic")
        ? Rule.CUBIC
        : factor.equalsIgnoreCase("isotropic") ? Rule.ISOTROPIC : Rule.GIVEN;
  }

  private static boolean isFactor(double value) {
    return value > 1 && value <= LARGEST_FACTOR;
  }

  public Enlargement grid(Box bounds, int slices, PixelShape shape, Consumer<String> warnings) {
    if (!acrossZ) {
      return new Enlargement(
          axis(bounds.width, factor), axis(bounds.height, factor), AxisMap.identity(slices));
    }

    return new Enlargement(
        AxisMap.identity(bounds.width),
        AxisMap.identity(bounds.height),
        axis(slices, rule == Rule.GIVEN ? factor : factorFor(shape, warnings)));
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
