package shearlet.methods.linking;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.PixelShape;

/** A traced curve with sub-pixel points, where (0, 0) is the centre of the first pixel. */
public final class Trace {
  /** Shorter chains are the crumbs of a junction. */
  private static final int LEAST_POINTS = 5;

  private final double[] xs;
  private final double[] ys;
  private final boolean closed;
  private final double length;
  private final double angle;
  private final double strength;
  private final double width;

  public Trace(List<Crest> chain, PixelShape shape) {
    closed = Tracer.closesOn(chain.get(0), chain);
    xs = smoothed(chain.stream().mapToDouble(Crest::exactX).toArray(), closed);
    ys = smoothed(chain.stream().mapToDouble(Crest::exactY).toArray(), closed);
    double total = 0;
    for (int i = closed ? 0 : 1; i < xs.length; i++) {
      int before = Math.floorMod(i - 1, xs.length);
      total += shape.length(xs[i] - xs[before], ys[i] - ys[before]);
    }
    length = total;
    angle = longAxis(xs, ys, shape);
    strength = chain.stream().mapToDouble(crest -> crest.strength).sum() / chain.size();
    // The median, since a crossing widens the profile for a stretch.
    width = chain.stream().mapToDouble(Crest::width).sorted().toArray()[chain.size() / 2];
  }

  public static boolean isLongEnough(List<Crest> chain) {
    return chain.size() >= LEAST_POINTS;
  }

  /** Unlike the mean tangent, this is hardly moved by a hook at a line's end. */
  private static double longAxis(double[] xs, double[] ys, PixelShape shape) {
    double meanX = Arrays.stream(xs).sum() / xs.length;
    double meanY = Arrays.stream(ys).sum() / ys.length;
    double doubledX = 0;
    double doubledY = 0;
    for (int i = 0; i < xs.length; i++) {
      double east = (xs[i] - meanX) * shape.width;
      double north = (meanY - ys[i]) * shape.height;
      doubledX += east * east - north * north;
      doubledY += 2 * east * north;
    }
    return PixelShape.wrap(Math.toDegrees(StrictMath.atan2(doubledY, doubledX)) / 2);
  }

  /** Jitter from point to point would add to the length. */
  private static double[] smoothed(double[] values, boolean closed) {
    double[] smooth = values.clone();
    int skipped = closed ? 0 : 1;
    for (int i = skipped; i < values.length - skipped; i++) {
      smooth[i] =
          (values[Math.floorMod(i - 1, values.length)]
                  + 2 * values[i]
                  + values[(i + 1) % values.length])
              / 4;
    }
    return smooth;
  }

  public double[] xs() {
    return xs.clone();
  }

  public double[] ys() {
    return ys.clone();
  }

  public boolean closed() {
    return closed;
  }

  /** In physical units. */
  public double length() {
    return length;
  }

  /** The direction of the points' long axis. */
  public double angle() {
    return angle;
  }

  public double strength() {
    return strength;
  }

  /** The median width in physical units; NaN for an edge, which has none. */
  public double width() {
    return width > 0 ? width : Double.NaN;
  }
}
