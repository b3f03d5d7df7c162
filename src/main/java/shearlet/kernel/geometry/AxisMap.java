package shearlet.kernel.geometry;

/** Where the pixels of an axis lie on a finer grid. A pixel's centre is at its index. */
public final class AxisMap {
  /** The number of input pixels. */
  public final int size;

  /** The number of output pixels. */
  public final int enlarged;

  public final double factor;

  /** Where input pixel 0 lies in the output. */
  public final double first;

  public AxisMap(int size, int enlarged, double factor, double first) {
    this.size = size;
    this.enlarged = enlarged;
    this.factor = factor;
    this.first = first;
  }

  public static AxisMap identity(int size) {
    return new AxisMap(size, size, 1, 0);
  }

  public double toOutput(double input) {
    return first + factor * input;
  }

  public double toInput(double output) {
    return (output - first) / factor;
  }

  /** The input pixel that is nearest to an output pixel. */
  public int nearest(int output) {
    return (int) Math.max(0, Math.min(size - 1, Math.round(toInput(output))));
  }

  /** Whether no other output pixel is nearer to the {@link #nearest} input pixel. */
  public boolean isNearest(int output) {
    return Math.round(toOutput(nearest(output))) == output;
  }

  /**
   * The first of the output pixels that lie between an input pixel and the next. Those beyond the
   * ends go with the first and the last input pixel.
   */
  public int start(int input) {
    return input == 0 ? 0 : input == size ? enlarged : (int) Math.ceil(toOutput(input));
  }

  /** How far an output pixel lies from an input pixel to the next, from 0 to 1. */
  public float fraction(int output, int input) {
    return (float) Math.max(0, Math.min(1, toInput(output) - input));
  }

  /** The map to the same output from the input made that many times finer. */
  public AxisMap fromFiner(int times) {
    return new AxisMap(size * times, enlarged, factor / times, first);
  }

  /** Whether each output pixel is the input pixel of its index. */
  public boolean isIdentity() {
    return factor == 1 && first == 0;
  }
}
