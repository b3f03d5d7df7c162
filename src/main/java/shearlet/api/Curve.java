package shearlet.api;

import java.util.Arrays;
import shearlet.parts.linking.Trace;

/**
 * One edge or ridge, as sub-pixel points. Whole numbers are the centres of pixels: from (0, 0), or
 * in the coordinates of an image with {@link NamedImage named} axes.
 */
public final class Curve {
  private final Trace trace;
  private final int plane;
  private final long[] offset;

  Curve(Trace trace, int plane, long[] offset) {
    this.offset = offset;
    this.trace = trace;
    this.plane = plane;
  }

  /**
   * The index of the curve's XY plane, from 0: channels count fastest, then slices, then frames.
   */
  public int plane() {
    return plane;
  }

  /** The points' columns. */
  public double[] xs() {
    return Arrays.stream(trace.xs).map(x -> x + (double) offset[0]).toArray();
  }

  /** The points' rows. */
  public double[] ys() {
    return Arrays.stream(trace.ys).map(y -> y + (double) offset[1]).toArray();
  }

  /** Whether the last point leads back to the first. */
  public boolean isClosed() {
    return trace.closed;
  }

  /** The length in physical units. */
  public double length() {
    return trace.length;
  }

  /** The area that it encloses, in physical units; NaN if it is open. */
  public double area() {
    return trace.area;
  }

  /** The centroid of that area as {x, y}, in pixels like the points; NaN if it is open. */
  public double[] centre() {
    return new double[] {trace.centreX + (double) offset[0], trace.centreY + (double) offset[1]};
  }

  /** The direction of the curve's long axis. */
  public double angle() {
    return trace.angle;
  }

  /** The mean strength, in the image's values. */
  public double strength() {
    return trace.strength;
  }

  /** A ridge's median full width at half height, in physical units; NaN for an edge. */
  public double width() {
    return trace.width;
  }

  /** The mean curvature, as one over a physical length. */
  public double curvature() {
    return trace.curvature;
  }

  /** The image's mean value under the curve. */
  public double intensity() {
    return trace.intensity;
  }
}
