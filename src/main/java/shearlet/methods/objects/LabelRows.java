package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/** The runs of a slice's objects by row, to paint and measure them in one pass through a plane. */
final class LabelRows {
  private static final int STRIP_PIXELS = 1 << 17;

  private final Box bounds;
  private final List<Particle> particles;

  /** For each row: first column, column past the last, and index of the object. */
  private final List<List<int[]>> rows;

  LabelRows(Box bounds, List<Particle> particles, int slice) {
    this.bounds = bounds;
    this.particles = particles;
    rows = Lists.generate(bounds.height, y -> new ArrayList<>());
    for (int i = 0; i < particles.size(); i++) {
      Particle particle = particles.get(i);
      if (particle.firstSlice() <= slice && slice <= particle.lastSlice()) {
        for (int[] run : particle.runsIn(slice)) {
          rows.get(run[0]).add(new int[] {run[1], run[2], i});
        }
      }
    }
  }

  /** Writes each object's number, from 1, on 0. */
  void paint(Sink sink, Job job) {
    new Tiling(bounds, 0, 1, job)
        .run(
            (tile, box) -> {
              Patch out = tile.zeros(box);
              for (int y = box.y; y < box.bottom(); y++) {
                for (int[] run : rows.get(y)) {
                  Box part = new Box(run[0], y, run[1] - run[0], 1).intersect(box);
                  if (part.width > 0) {
                    out.fill(part, run[2] + 1);
                  }
                }
              }
              sink.write(box, out);
            });
  }

  /**
   * Adds the planes' values to the objects' totals, each plane from the top on a thread of its own.
   */
  void measure(List<Plane> channels, Job job) {
    int height = Math.max(1, STRIP_PIXELS / bounds.width);
    job.forEach(
        channels.size(),
        channel -> {
          for (int top = 0; top < bounds.height; top += height) {
            job.checkCancelled();
            Patch strip =
                channels.get(channel).read(new Box(0, top, bounds.width, height).intersect(bounds));
            for (int y = top; y < strip.bounds().bottom(); y++) {
              for (int[] run : rows.get(y)) {
                particles.get(run[2]).measure(channel, strip.row(y), run[0], run[1]);
              }
            }
          }
        });
  }
}
