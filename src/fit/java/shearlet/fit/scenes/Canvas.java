package shearlet.fit.scenes;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.statistics.Quantiles;

/** A square image to draw on. Most operations change it and give it back. */
public final class Canvas {
  public final int side;

  /** Row by row. */
  public final float[] values;

  Canvas(int side) {
    this(side, new float[side * side]);
  }

  private Canvas(int side, float[] values) {
    this.side = side;
    this.values = values;
  }

  /** Takes each pixel's value from its index. */
  static Canvas of(int side, IntToDoubleFunction value) {
    Canvas canvas = new Canvas(side);
    for (int i = 0; i < canvas.values.length; i++) {
      canvas.values[i] = (float) value.applyAsDouble(i);
    }
    return canvas;
  }

  /** Smooth noise of deviation 1, as if white noise were blurred by the grain. */
  static Canvas field(Dice dice, int side, double grain) {
    int step = Math.max(1, (int) (grain / 1.5));
    int margin = 4;
    Canvas coarse = new Canvas(side / step + 2 + 2 * margin);
    for (int i = 0; i < coarse.values.length; i++) {
      coarse.values[i] = dice.normal();
    }
    coarse = coarse.blurred(grain / step);
    float gain = (float) (1 / Math.sqrt(coarse.meanSquare()));
    Canvas field = new Canvas(side);
    float[] line = new float[coarse.side];
    for (int y = 0; y < side; y++) {
      int above = (y / step + margin) * coarse.side;
      float down = (float) (y % step) / step;
      for (int x = 0; x < line.length; x++) {
        line[x] =
            gain * mix(coarse.values[above + x], coarse.values[above + coarse.side + x], down);
      }
      for (int x = 0, cell = margin; x < side; cell++) {
        for (int k = 0; k < step && x < side; k++, x++) {
          field.values[y * side + x] = mix(line[cell], line[cell + 1], (float) k / step);
        }
      }
    }
    return field;
  }

  static float mix(float one, float other, float share) {
    return one + share * (other - one);
  }

  /** Close to the exponential, and much quicker than StrictMath's. */
  static double exp(double x) {
    double power = 1 + Math.abs(x) / 64 * (1 + Math.abs(x) / 128);
    for (int i = 0; i < 6; i++) {
      power *= power;
    }
    return x < 0 ? 1 / power : power;
  }

  Canvas copy() {
    return new Canvas(side, values.clone());
  }

  /** A new canvas. */
  Canvas blurred(double width) {
    Plane plane =
        Plane.of(
            Box.ofSize(side, side),
            (box, into) -> {
              for (int y = box.y; y < box.bottom(); y++) {
                System.arraycopy(
                    values, y * side + box.x, into.row(y), into.column(box.x), box.width);
              }
            });
    Patch smooth = Gaussian.smoothed(plane, width, width);
    float[] blurred = new float[values.length];
    for (int y = 0; y < side; y++) {
      System.arraycopy(smooth.row(y), 0, blurred, y * side, side);
    }
    return new Canvas(side, blurred);
  }

  Canvas map(DoubleUnaryOperator change) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) change.applyAsDouble(values[i]);
    }
    return this;
  }

  Canvas add(double weight, Canvas other) {
    Rows.mix(values, 1, values, (float) weight, other.values, 0, values.length);
    return this;
  }

  Canvas times(Canvas other) {
    Rows.multiply(values, values, other.values, 0, values.length);
    return this;
  }

  Canvas times(double factor) {
    Rows.scale(values, (float) factor, values, 0, values.length);
    return this;
  }

  /** Multiplies by about 1, with a logarithm of that deviation and grain. */
  Canvas mottle(Dice dice, double deviation, double grain) {
    return times(field(dice, side, grain).map(value -> exp(deviation * value)));
  }

  /** Of a sample of the pixels. */
  double quantile(double fraction) {
    return Quantiles.of(
        IntStream.range(0, values.length / 13).mapToDouble(i -> values[13 * i]).toArray(),
        fraction);
  }

  public Patch asPatch() {
    Patch patch = new Patch(Box.ofSize(side, side));
    for (int y = 0; y < side; y++) {
      System.arraycopy(values, y * side, patch.row(y), 0, side);
    }
    return patch;
  }

  double meanSquare() {
    double sum = 0;
    for (float value : values) {
      sum += value * value;
    }
    return sum / values.length;
  }
}
