package shearlet.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.image.Outline;
import shearlet.kernel.lists.Lists;
import shearlet.methods.objects.Particle;

/** One object. Positions are in pixels, as those of a {@link Curve}; sizes are physical. */
public final class FoundObject {
  private final Particle particle;
  private final int[] planes;
  private final long[] offset;
  private final int label;

  FoundObject(Particle particle, int[] planes, int label, long[] offset) {
    this.particle = particle;
    this.planes = planes;
    this.offset = offset;
    this.label = label;
  }

  /** The index of its XY plane, or in 3-D of its stack's first. */
  public int plane() {
    return planes[0];
  }

  /** Its value in the label image; each plane or stack counts from 1. */
  public int label() {
    return label;
  }

  /** The centroid's column, row and slice. */
  public double[] centre() {
    return new double[] {
      particle.centre(0) + (double) offset[0],
      particle.centre(1) + (double) offset[1],
      particle.centre(2) + (planes.length > 1 ? (double) offset[3] : 0)
    };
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
   * The mean of a channel: those of the image that was segmented come first, and the further ones
   * follow.
   */
  public double mean(int channel) {
    return particle.mean(channel);
  }

  /** The sum of a channel. */
  public double total(int channel) {
    return particle.total(channel);
  }

  /** Internal: one for each of its slices. */
  public List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>();
    for (int z = particle.firstSlice(); z <= particle.lastSlice(); z++) {
      List<int[]> runs = particle.runsIn(z);
      double[] xs =
          runs.stream().flatMapToDouble(run -> DoubleStream.of(run[1], run[2] - 1)).toArray();
      double[] ys = runs.stream().flatMapToDouble(run -> DoubleStream.of(run[0], run[0])).toArray();
      outlines.add(new Outline("object " + label, planes[z], xs, ys, Outline.Form.AREA));
    }
    return Lists.filter(outlines, outline -> outline.xs.length > 0);
  }
}
