package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.geometry.PixelShape;

/**
 * One object, as runs of pixels along rows, and what is measured on it. (0, 0, 0) is the centre of
 * the first pixel.
 */
public final class Particle {
  /** For each run in reading order: slice, row, first column and the column past the last. */
  private final int[] runs;

  private final PixelShape shape;
  public final long pixels;
  private final double[] centre = new double[3];
  private double[] totals = {};
  private long[] counts = {};

  /** Sees one run. */
  private interface Visitor {
    void visit(int z, int y, int from, int to);
  }

  Particle(int[] runs, PixelShape shape) {
    this.runs = runs;
    this.shape = shape;
    long count = 0;
    for (int i = 0; i < runs.length; i += 4) {
      int length = runs[i + 3] - runs[i + 2];
      count += length;
      centre[0] += length * (runs[i + 2] + runs[i + 3] - 1) / 2.0;
      centre[1] += (double) length * runs[i + 1];
      centre[2] += (double) length * runs[i];
    }
    pixels = count;
    Arrays.setAll(centre, axis -> centre[axis] / pixels);
  }

  private void forEachRun(Visitor visitor) {
    for (int i = 0; i < runs.length; i += 4) {
      visitor.visit(runs[i], runs[i + 1], runs[i + 2], runs[i + 3]);
    }
  }

  /** By the first pixel, in reading order. */
  static int compare(Particle one, Particle other) {
    int order = 0;
    for (int i = 0; order == 0 && i < 3; i++) {
      order = Integer.compare(one.runs[i], other.runs[i]);
    }
    return order;
  }

  /** The centroid along x (0), y (1) or z (2), in pixels and slices. */
  public double centre(int axis) {
    return centre[axis];
  }

  public int firstSlice() {
    return runs[0];
  }

  public int lastSlice() {
    return runs[runs.length - 4];
  }

  /** In physical units, summed over its slices. */
  public double area() {
    return pixels * shape.width * shape.height;
  }

  public double volume() {
    return area() * shape.depth;
  }

  /** The long axis over the short one, of the ellipse with the same moments as seen along z. */
  public double elongation() {
    double[] moments = moments();
    double mean = (moments[0] + moments[1]) / 2;
    double spread = PixelShape.SQUARE.length((moments[0] - moments[1]) / 2, moments[2]);
    return Math.sqrt((mean + spread) / (mean - spread));
  }

  /** The direction of that long axis. */
  public double angle() {
    double[] moments = moments();
    return PixelShape.wrap(
        Math.toDegrees(StrictMath.atan2(-2 * moments[2], moments[0] - moments[1])) / 2);
  }

  /** The sum of a measured channel's finite values. */
  public double total(int channel) {
    return totals[channel];
  }

  public double mean(int channel) {
    return totals[channel] / counts[channel];
  }

  /** The row, the first column and the one past the last of each run in one slice. */
  public List<int[]> runsIn(int slice) {
    List<int[]> inSlice = new ArrayList<>();
    forEachRun(
        (z, y, from, to) -> {
          if (z == slice) {
            inSlice.add(new int[] {y, from, to});
          }
        });
    return inSlice;
  }

  /** Of its first slice, which in a plane is its only one. */
  public double perimeter() {
    return new Contour(runsIn(firstSlice())).length(shape);
  }

  void expectChannels(int count) {
    totals = new double[count];
    counts = new long[count];
  }

  void measure(int channel, float[] row, int from, int to) {
    for (int x = from; x < to; x++) {
      if (Float.isFinite(row[x])) {
        totals[channel] += row[x];
        counts[channel]++;
      }
    }
  }

  /** The physical xx, yy and xy, with each pixel a small rectangle. */
  private double[] moments() {
    double[] sums = new double[3];
    forEachRun(
        (z, y, from, to) -> {
          double length = to - from;
          double dx = (from + to - 1) / 2.0 - centre[0];
          double dy = y - centre[1];
          sums[0] += length * (dx * dx + length * length / 12) * shape.width * shape.width;
          sums[1] += length * (dy * dy + 1.0 / 12) * shape.height * shape.height;
          sums[2] += length * dx * dy * shape.width * shape.height;
        });
    return sums;
  }
}
