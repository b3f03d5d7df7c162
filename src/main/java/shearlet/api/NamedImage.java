package shearlet.api;

import java.util.Locale;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Util;
import net.imglib2.view.IntervalView;
import shearlet.image.Hyperstack;
import shearlet.kernel.pixels.Encoding;

/**
 * A view of an image whose axes have names, and may have a calibration. Every method takes it in
 * place of the image. Results then have the same axes, and keep the image's offset; curves and
 * objects are in its coordinates.
 *
 * <pre>{@code
 * shearlets.denoise(NamedImage.of(image, "XYCZ").withScale('Z', 0.5, "micron"));
 * }</pre>
 */
public final class NamedImage<T extends RealType<?>> extends IntervalView<T> {
  final Arrangement arrangement;

  private NamedImage(RandomAccessibleInterval<T> image, Arrangement arrangement) {
    super(image, image);
    this.arrangement = arrangement;
  }

  /** Takes a letter for each dimension: X and Y, and any of C, Z and T, in any order. */
  public static <T extends RealType<?>> NamedImage<T> of(
      RandomAccessibleInterval<T> image, String axes) {
    return new NamedImage<>(image, Arrangement.of(image, axes.toUpperCase(Locale.ROOT)));
  }

  /** Sets the distance between the samples along X, Y, Z or T. */
  public NamedImage<T> withScale(char axis, double step, String unit) {
    return new NamedImage<>(this, arrangement.withScale(Character.toUpperCase(axis), step, unit));
  }

  /**
   * Internal: an imglib2 image as a command takes it, which refuses planes along axes that have no
   * names.
   */
  // Safe: the type of its pixels is checked.
  @SuppressWarnings("unchecked")
  public static Hyperstack forCommand(Object image) {
    Object type =
        image instanceof RandomAccessibleInterval
            ? Util.getTypeFromInterval((RandomAccessibleInterval<?>) image)
            : null;
    if (!(type instanceof RealType)) {
      throw new IllegalArgumentException("Give an ImagePlus, or an imglib2 image of real numbers.");
    }
    Arrangement arrangement =
        Arrangement.of((RandomAccessibleInterval<? extends RealType<?>>) image);
    Hyperstack stack = arrangement.hyperstack();
    if (!arrangement.isNamed && stack.axes().planes() > 1) {
      throw new IllegalArgumentException(
          "It is unclear whether the image's planes are channels, slices or frames. Name its axes, as in NamedImage.of(image, \"XYZ\").");
    }
    Encoding own = Encoding.storing(type);
    return stack.withLayout(
        stack
            .layout
            .withEncoding(own == null ? Encoding.FLOAT : own)
            .withTitle(Datasets.name(image)));
  }
}
