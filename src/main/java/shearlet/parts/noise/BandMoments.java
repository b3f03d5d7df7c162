package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.statistics.Quantiles;

/** How the coefficients of one band are distributed in the squares of some planes. */
final class BandMoments {
  /** Wide enough that a square of a colony holds whole cells. */
  private static final int SIDE = 32;

  private static final double QUIETEST = 0.4;

  /**
   * In noise the median square has under so many times the variance of the quiet ones. Only those
   * are tested for being normal, so more than that may be specimen.
   */
  private static final double OVER_QUIET = 1.25;

  /** Normal coefficients can show this much abnormality, divided by the number of squares. */
  private static final double BY_CHANCE = 0.7;

  /** Fewer squares are allowed no more, or any small piece of a specimen would pass for normal. */
  private static final int FEW = 16;

  /** Of each square, the means of the coefficients' second, third and fourth powers. */
  private final List<double[]> squares = new ArrayList<>();

  /** Adds the squares that are mostly usable; a value of 1 in the band stands for {@code unit}. */
  void add(Patch band, Box area, Region.Shape usable, double unit) {
    for (int y = area.y; y < area.bottom(); y += SIDE) {
      for (int x = area.x; x < area.right(); x += SIDE) {
        addSquare(band, new Box(x, y, SIDE, SIDE).intersect(area), usable, unit);
      }
    }
  }

  void addAll(BandMoments other) {
    squares.addAll(other.squares);
  }

  /** From every second pixel of every second row. */
  private void addSquare(Patch band, Box square, Region.Shape usable, double unit) {
    double second = 0;
    double third = 0;
    double fourth = 0;
    int count = 0;
    for (int y = square.y; y < square.bottom(); y += 2) {
      for (int x = square.x; x < square.right(); x += 2) {
        if (usable.contains(x, y)) {
          double value = unit * band.get(x, y);
          double power = value * value;
          second += power;
          third += power * value;
          fourth += power * power;
          count++;
        }
      }
    }
    if (count > SIDE * SIDE / 8) {
      squares.add(new double[] {second / count, third / count, fourth / count});
    }
  }

  /**
   * That of the median square, unless it holds more than the quiet ones; NaN if none was usable.
   */
  double variance() {
    double[] variances = variances();
    return Math.min(Quantiles.median(variances), OVER_QUIET * Quantiles.of(variances, QUIETEST));
  }

  /**
   * Jarque and Bera's distance from a normal distribution, by skewness and kurtosis, less what
   * chance gives; or NaN.
   */
  double abnormality() {
    double quiet = Quantiles.of(variances(), QUIETEST);
    double variance = moment(2, quiet);
    double skewness = moment(3, quiet) / (variance * Math.sqrt(variance));
    double excess = moment(4, quiet) / (variance * variance) - 3;
    return skewness * skewness + excess * excess / 4 - BY_CHANCE / Math.max(FEW, squares.size());
  }

  private double[] variances() {
    return Lists.doubles(squares, square -> square[0]);
  }

  /** In the squares with a variance of at most {@code quiet}. */
  private double moment(int order, double quiet) {
    return squares.stream()
        .filter(square -> square[0] <= quiet)
        .mapToDouble(square -> square[order - 2])
        .average()
        .orElse(Double.NaN);
  }
}
