package shearlet.testing;

import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.IntervalView;

/** An image with the methods by which a Dataset of imagej-common tells its axes. */
public final class FijiDataset extends IntervalView<FloatType> {
  private final RandomAccessibleInterval<FloatType> pixels;
  private final List<Axis> axes;

  /** The type of an axis. */
  public record AxisType(String getLabel) {}

  /** A linear axis; its unit may be null. */
  public record Axis(AxisType type, double scale, String unit) {
    public Axis(String label, double scale, String unit) {
      this(new AxisType(label), scale, unit);
    }

    public double averageScale(double from, double to) {
      return scale;
    }

    public double calibratedValue(double raw) {
      return scale * raw;
    }
  }

  public FijiDataset(RandomAccessibleInterval<FloatType> pixels, Axis... axes) {
    super(pixels, pixels);
    this.pixels = pixels;
    this.axes = List.of(axes);
  }

  /** Without a calibration. */
  public static FijiDataset of(RandomAccessibleInterval<FloatType> pixels, String... labels) {
    return new FijiDataset(
        pixels, Arrays.stream(labels).map(label -> new Axis(label, 1, null)).toArray(Axis[]::new));
  }

  public Axis axis(int d) {
    return axes.get(d);
  }

  public RandomAccessibleInterval<FloatType> getImgPlus() {
    return pixels;
  }

  public String getName() {
    return "dataset.tif";
  }
}
