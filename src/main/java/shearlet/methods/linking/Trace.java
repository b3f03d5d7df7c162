package shearlet.methods.linking;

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
    double doubledX = 0;
    double doubledY = 0;
    for (int i = closed ? 0 : 1; i < xs.length; i++) {
      int before = Math.floorMod(i - 1, xs.length);
      double east = (xs[i] - xs[before]) * shape.width;
      double north = (ys[before] - ys[i]) * shape.height;
      double step = Math.sqrt(east * east + north * north);
      if (step > 0) {
        total += step;
        doubledX += (east * east - north * north) / step;
        doubledY += 2 * east * north / step;
      }
    }
    length = total;
    angle = PixelShape.wrap(Math.toDegrees(StrictMath.atan2(doubledY, doubledX)) / 2);
    strength = chain.stream().mapToDouble(crest -> crest.strength).sum() / chain.size();
    // The median, since a crossing widens the profile for a stretch.
    width = chain.stream().mapToDouble(Crest::width).sorted().toArray()[chain.size() / 2];
  }

  public static boolean isLongEnough(List<Crest> chain) {
    return chain.size() >= LEAST_POINTS;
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

  /** The mean tangent, weighted by length. */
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
