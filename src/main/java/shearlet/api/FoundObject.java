package shearlet.api;

import shearlet.methods.objects.Particle;

/**
 * One object. Positions are in pixels, where (0, 0) is the centre of the first; sizes are physical.
 */
public final class FoundObject {
  private final Particle particle;
  private final int plane;
  private final int label;

  FoundObject(Particle particle, int plane, int label) {
    this.particle = particle;
    this.plane = plane;
    this.label = label;
  }

  /** The index of its XY plane, or in 3-D of its stack's first. */
  public int plane() {
    return plane;
  }

  /** Its value in the label image; each plane or stack counts from 1. */
  public int label() {
    return label;
  }

  /** The centroid's column, row and slice. */
  public double[] centre() {
    return new double[] {particle.centre(0), particle.centre(1), particle.centre(2)};
  }

  /** The area of an object in a plane. */
  public double area() {
    return particle.area();
  }

  /** The perimeter of an object in a plane. */
  public double perimeter() {
    return particle.perimeter();
  }

  /** The volume of an object in 3-D. */
  public double volume() {
    return particle.volume();
  }

  /** The long axis over the short one, as seen along Z. */
  public double elongation() {
    return particle.elongation();
  }

  /** The direction of that long axis. */
  public double angle() {
    return particle.angle();
  }

  /**
   * The mean of a channel: 0 is the image that was segmented, or 0 to 2 its colours, and the
   * further ones follow.
   */
  public double mean(int channel) {
    return particle.mean(channel);
  }

  /** The sum of a channel. */
  public double total(int channel) {
    return particle.total(channel);
  }
}
