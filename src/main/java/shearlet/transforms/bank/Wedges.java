package shearlet.transforms.bank;

import java.util.Locale;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.PixelShape;

/** The bands of a bank: how many there are, and the scale and angles of each. */
public final class Wedges {
  public static final int DEFAULT_SCALES = 4;
  public static final int MOST_SCALES = 6;

  private static final double ROUNDING = 1e-9;

  public final int scales;

  public Wedges(int scales) {
    if (scales < 1 || scales > MOST_SCALES) {
      throw new IllegalArgumentException(
          "The number of scales must be 1 to " + MOST_SCALES + ", not " + scales + ".");
    }
    this.scales = scales;
  }

  /**
   * Bands run from the finest scale to the coarsest, each by rising angle; the low-pass is last.
   */
  public int count() {
    return first(scales) + 1;
  }

  public int lowPass() {
    return count() - 1;
  }

  /** A band's scale, from 0 at the finest; the low-pass has the scale after the coarsest. */
  public int scale(int band) {
    int scale = 0;
    while (first(scale + 1) <= band) {
      scale++;
    }
    return scale;
  }

  /** The lowest tangent angle of a band's structures. */
  private double fromAngle(int band, PixelShape shape) {
    return band == first(scale(band)) ? -90 : boundary(band, 0, shape);
  }

  /** The highest tangent angle of a band's structures. */
  private double toAngle(int band, PixelShape shape) {
    return boundary(band, 1, shape);
  }

  /** The angle at the middle of a band's shears. */
  public double angle(int band, PixelShape shape) {
    return boundary(band, 0.5, shape);
  }

  /** The physical period of the wave in the middle of a band's shears and of its octave. */
  public double period(int band, PixelShape shape) {
    double[] step = tangent(band, 0.5);
    return Math.sqrt(2)
        * (2 << scale(band))
        * shape.width
        * shape.height
        / shape.length(step[0], step[1]);
  }

  /** The bands of a scale, from 0 at the finest, by rising angle. */
  public int[] bands(int scale) {
    return IntStream.range(first(scale), first(scale + 1)).toArray();
  }

  /** The band of a scale that holds structures along a step of dx columns and dy rows. */
  public int band(int scale, double dx, double dy) {
    double degrees = PixelShape.SQUARE.angle(dx, dy);
    int band = first(scale);
    while (band + 1 < first(scale + 1) && toAngle(band, PixelShape.SQUARE) < degrees) {
      band++;
    }
    return band;
  }

  /** Whether a band has structures in a range that runs anticlockwise; boundaries count. */
  public boolean overlaps(int band, double from, double to, PixelShape shape) {
    if (band == lowPass()) {
      return false;
    }
    double start = from - 180 * Math.floor((from - fromAngle(band, shape) + ROUNDING) / 180);
    double end = start + to - from + (to < from ? 180 : 0);
    return start <= toAngle(band, shape) + ROUNDING
        || end >= fromAngle(band, shape) + 180 - ROUNDING;
  }

  /** A band's scale, counted from 1, and its angles, for people to read. */
  public String label(int band, PixelShape shape) {
    return band == lowPass()
        ? "low-pass"
        : String.format(
            Locale.ROOT,
            "scale %d, %.0f deg (%.0f to %.0f)",
            scale(band) + 1,
            angle(band, shape),
            fromAngle(band, shape),
            toAngle(band, shape));
  }

  /** The band that a mirror turns this one into. */
  int opposite(int band) {
    int scale = scale(band);
    return band == lowPass() ? band : 2 * first(scale) + directions(scale) - 1 - band;
  }

  static int directions(int scale) {
    return scale < 2 ? 16 : 8;
  }

  static int first(int scale) {
    return scale == 0 ? 0 : first(scale - 1) + directions(scale - 1);
  }

  private double boundary(int band, double fraction, PixelShape shape) {
    double[] step = tangent(band, fraction);
    return shape.angle(step[0], step[1]);
  }

  /** Walks from (0, 1) round the right half of the unit square, which is 4 long. */
  private double[] tangent(int band, double fraction) {
    int scale = scale(band);
    double walked = 4 * (band - first(scale) + fraction) / directions(scale);
    return new double[] {
      Math.min(1, Math.min(walked, 4 - walked)), Math.max(-1, Math.min(1, 2 - walked))
    };
  }
}
