package shearlet.parts.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;

/**
 * Tells an image that has no detail at its finest scales, because it was enlarged or smoothed.
 *
 * <p>The measure is the power of second differences over two pixels, divided by that over one. It
 * is 1 for white noise, 2 for sharp steps, about 5 for white noise that was enlarged twice, and 16
 * for anything smooth.
 */
public final class Oversampling {
  public static final Oversampling NONE = new Oversampling(0, 0, true);

  private static final int MOST_HALVINGS = 3;

  /** The halved image keeps at least so many pixels along each side. */
  private static final int LEAST_SIDE = 32;

  /** Above this ratio a scale is empty. */
  private static final double EMPTY = 9.5;

  /**
   * Above this one it is nearly so, as after an enlargement or under soft optics. Halving would
   * blunt a specimen that fills the image, so it needs a background, or noise on the next scale.
   */
  private static final double SMOOTH = 6.7;

  /** Bilinear interpolation leaves kinks, which give only this ratio. */
  private static final double KINKED = 5.6;

  /** Under this one a scale has detail. */
  private static final double DETAILED = 4;

  /** The highest ratio of noise, which a camera or an enlargement may have blurred a little. */
  private static final double NOISE = 3.5;

  /** That of surely white noise: on a background, and where fine specimen could give it too. */
  private static final double WHITE_ON_A_BACKGROUND = 2.7;

  private static final double WHITE = 1.6;

  /** There is a background if the mean square has this many times the power of the quiet ones. */
  private static final double BACKGROUND = 3.5;

  private static final double QUIET = 0.25;

  /**
   * Noise is as often dark as bright, and has less skewness than this. Spots and seams have more.
   */
  private static final double SKEWED = 0.25;

  /** The side of the squares in which the ratio is taken. */
  private static final int SIDE = 32;

  /** How many times every second row and column can be left out with next to no loss. */
  public final int halvings;

  /** So many of those lead to a grid that shows noise, which any finer one shows as blobs. */
  public final int toNoise;

  /** Whether the finest detail on the coarsest grid can be noise, and is not surely specimen. */
  public final boolean mayShowNoise;

  /** The ratio on one scale. */
  private static final class Scale {
    /** Of the median square, which is mostly that of the background. */
    final double median;

    /** The lower of that and the ratio of all squares together, which the strongest edges set. */
    final double ratio;

    final boolean hasBackground;
    final boolean isSymmetric;

    Scale(Crops crops, int lag, Job job) {
      List<double[]> squares = new ArrayList<>();
      crops.map((crop, each) -> squares(crop, lag), job.part(0)).forEach(squares::addAll);
      double[] fine = Lists.doubles(squares, powers -> powers[0]);
      double[] coarse = Lists.doubles(squares, powers -> powers[1]);
      double sum = Arrays.stream(coarse).sum();
      median = Quantiles.median(Lists.doubles(squares, powers -> powers[1] / powers[0]));
      ratio = Math.min(median, sum / Arrays.stream(fine).sum());
      isSymmetric =
          Math.abs(Quantiles.median(Lists.doubles(squares, powers -> powers[2]))) < SKEWED;
      hasBackground = sum > BACKGROUND * coarse.length * Quantiles.of(coarse, QUIET);
    }

    boolean isWhite() {
      return isSymmetric && median < (hasBackground ? WHITE_ON_A_BACKGROUND : WHITE);
    }
  }

  private Oversampling(int halvings, int toNoise, boolean mayShowNoise) {
    this.mayShowNoise = mayShowNoise;
    this.halvings = halvings;
    this.toNoise = toNoise;
  }

  public static Oversampling of(Crops crops, Job job) {
    Scale scale = new Scale(crops, 1, job);
    int halvings = 0;
    int toNoise = 0;
    while (scale.ratio > DETAILED
        && halvings < MOST_HALVINGS
        && crops.leastSide() >= LEAST_SIDE << (halvings + 1)) {
      Scale next = new Scale(crops, 2 << halvings, job);
      int lag = 4 << halvings;
      if (!isSpare(scale, next, () -> new Scale(crops, lag, job))) {
        break;
      }
      scale = next;
      halvings++;
      toNoise = next.isSymmetric && next.median < NOISE ? halvings : toNoise;
    }
    return new Oversampling(halvings, toNoise, halvings == 0 || scale.isSymmetric);
  }

  /** Whether a scale without detail is empty, or holds only the noise of a coarser one. */
  private static boolean isSpare(Scale scale, Scale next, Supplier<Scale> afterNext) {
    if (scale.ratio > (next.hasBackground || next.ratio <= DETAILED ? SMOOTH : EMPTY)) {
      return true;
    }
    return next.isWhite()
        || (scale.ratio > KINKED && next.ratio > DETAILED && afterNext.get().isWhite());
  }

  /**
   * The powers over a lag and over twice that, and the skewness over the lag, in each square that
   * is not flat.
   */
  private static List<double[]> squares(PreparedImage crop, int lag) {
    Patch values =
        Plane.sum(Lists.map(crop.colours, i -> crop.channels.get(i).raw)).read(crop.bounds());
    int width = crop.bounds().width - 2 * lag;
    int height = crop.bounds().height - 2 * lag;
    List<double[]> squares = new ArrayList<>();
    for (int top = 2 * lag; top < height; top += SIDE) {
      for (int left = 2 * lag; left < width; left += SIDE) {
        Box square = new Box(left, top, Math.min(SIDE, width - left), Math.min(SIDE, height - top));
        double[] fine = moments(values, square, lag);
        double[] powers = {fine[0], moments(values, square, 2 * lag)[0], fine[1]};
        if (powers[0] > 0 && Double.isFinite(powers[0] + powers[1])) {
          squares.add(powers);
        }
      }
    }
    return squares;
  }

  /**
   * The power of the second differences, and the skewness of their sum. On every fifth row, which
   * meets all phases of an enlargement by 2, 3 or 4.
   */
  private static double[] moments(Patch values, Box square, int lag) {
    double power = 0;
    double squares = 0;
    double cubes = 0;
    int count = 0;
    for (int y = square.y; y < square.bottom(); y += 5) {
      float[] above = values.row(y - lag);
      float[] row = values.row(y);
      float[] below = values.row(y + lag);
      for (int x = square.x; x < square.right(); x++) {
        double along = (double) row[x - lag] + row[x + lag] - 2.0 * row[x];
        double down = (double) above[x] + below[x] - 2.0 * row[x];
        double sum = along + down;
        power += along * along + down * down;
        squares += sum * sum;
        cubes += sum * sum * sum;
        count++;
      }
    }
    return new double[] {power, squares > 0 ? cubes / squares * Math.sqrt(count / squares) : 0};
  }
}
