package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;

/** A traced curve with sub-pixel points, where (0, 0) is the centre of the first pixel. */
public final class Trace {
  /**
   * Curvature is read from chords of this many pixels and three atom widths, so that jitter does
   * not count.
   */
  private static final int CHORD = 4;

  public final double[] xs;
  public final double[] ys;
  public final boolean closed;

  /** In physical units. */
  public final double length;

  /** The direction of the points' long axis. */
  public final double angle;

  public final double strength;

  /** The median width in physical units; NaN for an edge, which has none. */
  public final double width;

  /** The mean curvature, as one over a physical length. */
  public final double curvature;

  /** The image's mean value under the curve. */
  public final double intensity;

  /** The physical area that a closed curve encloses, and its centroid; NaN for an open one. */
  public final double area;

  public final double centreX;
  public final double centreY;

  /** Takes the arms by which the curve enters each of its branches. */
  Trace(List<Arm> arms, PixelShape shape) {
    closed = arms.get(0).partner != null;
    List<Crest> chain = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    for (Arm arm : arms) {
      Junction junction = arm.junction;
      if (junction != null && arm.skipped() > 0 && arm.partner == null) {
        extend(points, junction.x, junction.y);
      }
      for (int i = arm.skipped(); i < arm.branch.size() - arm.opposite.skipped(); i++) {
        chain.add(arm.crest(i));
        extend(points, arm.crest(i).exactX(), arm.crest(i).exactY());
      }
    }
    Junction last = arms.get(arms.size() - 1).opposite.junction;
    if (closed) {
      extend(points, points.get(0)[0], points.get(0)[1]);
      points.remove(points.size() - 1);
    } else if (last != null) {
      extend(points, last.x, last.y);
    }
    xs = smoothed(Lists.doubles(points, point -> point[0]), closed);
    ys = smoothed(Lists.doubles(points, point -> point[1]), closed);
    curvature = curvature(CHORD + (int) (3 * arms.get(0).branch.scale()), shape);
    intensity = chain.stream().mapToDouble(crest -> crest.intensity).sum() / chain.size();
    double total = 0;
    for (int i = closed ? 0 : 1; i < xs.length; i++) {
      int before = Math.floorMod(i - 1, xs.length);
      total += shape.length(xs[i] - xs[before], ys[i] - ys[before]);
    }
    length = total;
    double[] moments = closed ? moments(xs, ys) : new double[] {Double.NaN, 0, 0};
    area = Math.abs(moments[0]) * shape.width * shape.height;
    centreX = xs[0] + moments[1] / moments[0];
    centreY = ys[0] + moments[2] / moments[0];
    angle = longAxis(xs, ys, shape);
    strength = chain.stream().mapToDouble(crest -> crest.strength).sum() / chain.size();
    // The median, since a crossing widens the profile for a stretch.
    double median = Quantiles.median(Lists.doubles(chain, crest -> crest.width));
    width = median > 0 ? median : Double.NaN;
  }

  /** Goes to a point in steps of about a pixel. */
  private static void extend(List<double[]> points, double x, double y) {
    double[] from = points.isEmpty() ? new double[] {x, y} : points.get(points.size() - 1);
    double distance = PixelShape.SQUARE.length(x - from[0], y - from[1]);
    int steps = points.isEmpty() ? 1 : (int) Math.ceil(distance / 2);
    for (int i = 1; i <= steps; i++) {
      points.add(
          new double[] {from[0] + (x - from[0]) * i / steps, from[1] + (y - from[1]) * i / steps});
    }
  }

  /** The mean of one over the radius of the circle through three points. */
  private double curvature(int longestChord, PixelShape shape) {
    int count = xs.length;
    int chord = Math.min(longestChord, (count - 1) / (closed ? 3 : 2));
    int skipped = closed ? 0 : chord;
    double sum = 0;
    for (int i = skipped; chord > 0 && i < count - skipped; i++) {
      int before = Math.floorMod(i - chord, count);
      int after = (i + chord) % count;
      double ax = xs[i] - xs[before];
      double ay = ys[i] - ys[before];
      double bx = xs[after] - xs[i];
      double by = ys[after] - ys[i];
      double sides = shape.length(ax, ay) * shape.length(bx, by) * shape.length(ax + bx, ay + by);
      sum += sides > 0 ? 2 * Math.abs(ax * by - ay * bx) * shape.width * shape.height / sides : 0;
    }
    return sum / (count - 2 * skipped);
  }

  /** A polygon's signed area and first moments about its first point, by the shoelace formula. */
  private static double[] moments(double[] xs, double[] ys) {
    double[] sums = new double[3];
    for (int i = 2; i < xs.length; i++) {
      double ax = xs[i - 1] - xs[0];
      double ay = ys[i - 1] - ys[0];
      double bx = xs[i] - xs[0];
      double by = ys[i] - ys[0];
      double triangle = (ax * by - ay * bx) / 2;
      sums[0] += triangle;
      sums[1] += triangle * (ax + bx) / 3;
      sums[2] += triangle * (ay + by) / 3;
    }
    return sums;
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
}
