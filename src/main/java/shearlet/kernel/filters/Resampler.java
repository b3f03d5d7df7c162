package shearlet.kernel.filters;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.RollingCache;

/** Interpolates a plane at the pixels of another grid: along its rows, and then between them. */
public final class Resampler {
  private static final int ROWS_A_WRITE = 16;

  private final AxisMap columns;
  private final AxisMap rows;
  private final Interpolation interpolation;

  public Resampler(AxisMap columns, AxisMap rows, Interpolation interpolation) {
    this.columns = columns;
    this.rows = rows;
    this.interpolation = interpolation;
  }

  /**
   * How far it reads beyond the pixels of a box. A centred grid starts up to two before a plane.
   */
  public int reach() {
    return isCopy() ? 0 : Interpolation.BEFORE + 2;
  }

  private boolean isCopy() {
    return columns.isIdentity() && rows.isIdentity();
  }

  /** A box of the output from a whole plane, which is mirrored. */
  public Patch resample(Plane plane, Box box) {
    Patch source = new Patch(plane.bounds().grow(reach()));
    Mirror.read(plane, source.bounds(), source);
    Patch out = new Patch(box);
    resample(source, box, out);
    return out;
  }

  /** Writes a box of the output, from a source that holds all its taps. */
  public void resample(Patch source, Box box, Sink sink) {
    if (isCopy()) {
      sink.write(box, source);
      return;
    }
    UnaryOperator<float[]> along =
        columns.factor == 1 ? shifter(source, box) : stretcher(source, box);
    RollingCache<float[]> resampled =
        new RollingCache<>(Interpolation.TAPS, y -> along.apply(source.row(y)));
    float[][] taps = new float[Interpolation.TAPS][];
    Patch buffer = new Patch(new Box(box.x, 0, box.width, ROWS_A_WRITE));
    for (int top = box.y; top < box.bottom(); top += ROWS_A_WRITE) {
      Patch strip = buffer.shift(0, top);
      Box part = strip.bounds().intersect(box);
      for (int row = top; row < part.bottom(); row++) {
        double y = rows.toInput(row);
        Arrays.setAll(taps, tap -> resampled.get(firstTap(y) + tap));
        combine(strip.row(row), weights(y), taps);
      }
      sink.write(part, strip);
    }
  }

  private static int firstTap(double position) {
    return (int) Math.floor(position) - Interpolation.BEFORE;
  }

  private float[] weights(double position) {
    return interpolation.weights(position - Math.floor(position));
  }

  /** A shift has the same weights in every column, so it can be vectorised. */
  private UnaryOperator<float[]> shifter(Patch source, Box box) {
    double x = columns.toInput(box.x);
    int first = source.column(firstTap(x));
    float[] weights = weights(x);
    float[][] taps = new float[Interpolation.TAPS][box.width];
    return row -> {
      for (int tap = 0; tap < taps.length; tap++) {
        System.arraycopy(row, first + tap, taps[tap], 0, box.width);
      }
      return combine(new float[box.width], weights, taps);
    };
  }

  private UnaryOperator<float[]> stretcher(Patch source, Box box) {
    int[] firstTaps = new int[box.width];
    float[][] weights = new float[box.width][];
    for (int i = 0; i < box.width; i++) {
      double x = columns.toInput(box.x + i);
      firstTaps[i] = source.column(firstTap(x));
      weights[i] = weights(x);
    }
    return row -> stretch(row, firstTaps, weights);
  }

  private static float[] combine(float[] out, float[] w, float[][] taps) {
    Rows.mix(out, w[0], taps[0], w[1], taps[1], 0, out.length);
    Rows.addMix(out, w[2], taps[2], w[3], taps[3], 0, out.length);
    Rows.addMix(out, w[4], taps[4], w[5], taps[5], 0, out.length);
    return out;
  }

  private static float[] stretch(float[] row, int[] firstTaps, float[][] weights) {
    float[] out = new float[firstTaps.length];
    for (int i = 0; i < out.length; i++) {
      float[] w = weights[i];
      int at = firstTaps[i];
      out[i] =
          (w[0] * row[at] + w[1] * row[at + 1] + w[2] * row[at + 2])
              + (w[3] * row[at + 3] + w[4] * row[at + 4] + w[5] * row[at + 5]);
    }
    return out;
  }
}
