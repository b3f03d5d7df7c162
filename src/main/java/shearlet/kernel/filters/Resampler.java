package shearlet.kernel.filters;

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
    int[] firstTaps = new int[box.width];
    float[][] weights = new float[box.width][];
    for (int i = 0; i < box.width; i++) {
      double x = columns.toInput(box.x + i);
      firstTaps[i] = source.column((int) Math.floor(x) - Interpolation.BEFORE);
      weights[i] = interpolation.weights(x - Math.floor(x));
    }
    RollingCache<float[]> stretched =
        new RollingCache<>(Interpolation.TAPS, y -> stretch(source.row(y), firstTaps, weights));
    Patch buffer = new Patch(new Box(box.x, 0, box.width, ROWS_A_WRITE));
    for (int top = box.y; top < box.bottom(); top += ROWS_A_WRITE) {
      Patch strip = buffer.shift(0, top);
      Box part = strip.bounds().intersect(box);
      for (int row = top; row < part.bottom(); row++) {
        double y = rows.toInput(row);
        int firstTap = (int) Math.floor(y) - Interpolation.BEFORE;
        float[] out = strip.row(row);
        float[] w = interpolation.weights(y - Math.floor(y));
        Rows.scale(out, w[0], stretched.get(firstTap), 0, box.width);
        for (int tap = 1; tap < w.length; tap++) {
          Rows.add(out, w[tap], stretched.get(firstTap + tap), 0, box.width);
        }
      }
      sink.write(part, strip);
    }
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
