package shearlet.api;

import shearlet.parts.linking.Trace;

/** One edge or ridge, as sub-pixel points. (0, 0) is the centre of the image's first pixel. */
public final class Curve {
  private final Trace trace;
  private final int plane;

  Curve(Trace trace, int plane) {
    this.trace = trace;
    this.plane = plane;
  }

  /** The index of the curve's XY plane, counting from 0 with the third dimension fastest. */
  public int plane() {
    return plane;
  }

  /** The points' columns. */
  public double[] xs() {
    return trace.xs();
  }

  /** The points' rows. */
  public double[] ys() {
    return trace.ys();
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
    return new double[] {trace.centreX, trace.centreY};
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
