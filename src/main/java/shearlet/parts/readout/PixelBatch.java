package shearlet.parts.readout;

import shearlet.kernel.pixels.Patch;

/**
 * Runs of pixels from anywhere in a tile, laid end to end. Row loops then stay long enough to be
 * vectorised, however short or scattered the runs are.
 */
final class PixelBatch {
  /** The rows of all features and units then fit in a core's cache together. */
  static final int CAPACITY = 512;

  private final int[] xs = new int[CAPACITY];
  private final int[] ys = new int[CAPACITY];
  private final int[] starts = new int[CAPACITY + 1];
  private int runs;

  /** Sees a run that starts at (x, y), and its place in the batch's rows. */
  interface Run {
    void at(int x, int y, int from, int to);
  }

  /** A row with a place for each pixel. */
  static float[] row() {
    return new float[CAPACITY];
  }

  /** The number of pixels. */
  int size() {
    return starts[runs];
  }

  /** Takes as much of a run as fits, and gives that length. */
  int add(int x, int y, int length) {
    int taken = Math.min(length, CAPACITY - size());
    xs[runs] = x;
    ys[runs] = y;
    starts[runs + 1] = size() + taken;
    runs++;
    return taken;
  }

  void clear() {
    runs = 0;
  }

  void forEach(Run visitor) {
    for (int i = 0; i < runs; i++) {
      visitor.at(xs[i], ys[i], starts[i], starts[i + 1]);
    }
  }

  /** Copies each pixel into a row. */
  void gather(Patch patch, float[] into) {
    for (int i = 0; i < runs; i++) {
      System.arraycopy(
          patch.row(ys[i]), patch.column(xs[i]), into, starts[i], starts[i + 1] - starts[i]);
    }
  }

  /** Interpolates a patch of the next coarser level at each pixel. */
  void interpolate(Patch coarse, float[] into) {
    for (int i = 0; i < runs; i++) {
      interpolate(coarse, xs[i], ys[i], into, starts[i], starts[i + 1]);
    }
  }

  /** Bilinearly along a row of the finer level, from (x, y) on. */
  private static void interpolate(Patch coarse, int x, int y, float[] into, int from, int to) {
    float[] above = coarse.row(y >> 1);
    float[] below = coarse.row((y + 1) >> 1);
    int column = coarse.column(x >> 1);
    float left = 0.25f * (above[column] + below[column]);
    int i = from;
    if ((x & 1) == 0) {
      into[i++] = left + left;
    }
    for (; i < to; i += 2) {
      column++;
      float right = 0.25f * (above[column] + below[column]);
      into[i] = left + right;
      if (i + 1 < to) {
        into[i + 1] = right + right;
      }
      left = right;
    }
  }

  /** Copies a row back to the pixels' places. */
  void scatter(float[] row, Patch into) {
    for (int i = 0; i < runs; i++) {
      System.arraycopy(
          row, starts[i], into.row(ys[i]), into.column(xs[i]), starts[i + 1] - starts[i]);
    }
  }
}
