package shearlet.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What ImageJ knows of an image that no method uses. Results with the image's own values carry it
 * on, as those of Image > Scale do. Immutable.
 */
public final class ImageJMetadata {
  /** ImageJ's unit for values that have none. */
  public static final String GREY_VALUE = "Gray Value";

  public static final ImageJMetadata NONE =
      new ImageJMetadata(Optional.empty(), GREY_VALUE, 0, false, Collections.emptyList());

  /** Turns the stored values of 8 or 16 bits into calibrated ones. */
  public static final class Density {
    /** By its number in ImageJ's Calibration. */
    public final int function;

    public final boolean clipsAtZero;
    private final double[] coefficients;

    public Density(int function, double[] coefficients, boolean clipsAtZero) {
      this.function = function;
      this.coefficients = coefficients.clone();
      this.clipsAtZero = clipsAtZero;
    }

    public double[] coefficients() {
      return coefficients.clone();
    }
  }

  public final Optional<Density> density;
  public final String valueUnit;

  /** How a stack is played; 0 frames a second leaves it to ImageJ. */
  public final double framesASecond;

  public final boolean backAndForth;

  /** Those of the macro function Property.set: each key, followed by its value. */
  public final List<String> properties;

  public ImageJMetadata(
      Optional<Density> density,
      String valueUnit,
      double framesASecond,
      boolean backAndForth,
      List<String> properties) {
    this.density = density;
    this.valueUnit = valueUnit;
    this.framesASecond = framesASecond;
    this.backAndForth = backAndForth;
    this.properties = Collections.unmodifiableList(new ArrayList<>(properties));
  }

  public ImageJMetadata withProperties(List<String> keysAndValues) {
    return new ImageJMetadata(density, valueUnit, framesASecond, backAndForth, keysAndValues);
  }

  /** For the same values in 32 bits, to which ImageJ applies no density calibration. */
  public ImageJMetadata withoutDensity() {
    return density.isPresent()
        ? new ImageJMetadata(Optional.empty(), GREY_VALUE, framesASecond, backAndForth, properties)
        : this;
  }
}
