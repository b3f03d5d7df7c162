package shearlet.kernel.tiles;

import java.util.List;
import java.util.function.Function;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;

/**
 * Planes of one size that are computed together. They are kept if there is room, and otherwise
 * computed again for each box that is read; the bits are the same either way.
 */
public final class ComputedPlanes {
  /** One set of planes may take this part of the job's scratch memory. */
  private static final int SCRATCH_PARTS = 4;

  public final Box bounds;
  public final int count;
  private final Function<Box, List<Plane>> planes;

  /** Computes the planes. */
  public interface Source {
    /** Writes an area inside the bounds to the same coordinates of one patch for each plane. */
    void write(Box area, List<Patch> into, Job job);
  }

  private ComputedPlanes(Box bounds, int count, Function<Box, List<Plane>> planes) {
    this.bounds = bounds;
    this.count = count;
    this.planes = planes;
  }

  /** Planes that exist already. */
  public static ComputedPlanes of(List<Plane> planes) {
    return new ComputedPlanes(planes.get(0).bounds(), planes.size(), box -> planes);
  }

  public static ComputedPlanes of(Box bounds, int count, Source source, Job job) {
    if (bounds.area() * count * Float.BYTES <= job.scratchBytes / SCRATCH_PARTS) {
      return of(computed(bounds, bounds, count, source, job));
    }
    job.skip();
    // Whoever reads is already one of the job's threads.
    Job reader = job.part(0).withThreads(1);
    return new ComputedPlanes(
        bounds, count, box -> computed(bounds, Mirror.shownBy(box, bounds), count, source, reader));
  }

  /** The planes, to be read only in this box, which may reach into their mirror images. */
  public List<Plane> within(Box box) {
    return planes.apply(box);
  }

  /** One of the planes, to be read anywhere. */
  public Plane plane(int index) {
    return Plane.of(bounds, (box, into) -> within(box).get(index).read(box, into));
  }

  private static List<Plane> computed(Box bounds, Box area, int count, Source source, Job job) {
    List<Patch> patches = job.part(0).map(count, i -> new Patch(area));
    source.write(area, patches, job);
    return Lists.map(patches, patch -> Plane.of(bounds, patch::read));
  }
}
