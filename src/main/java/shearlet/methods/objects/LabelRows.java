package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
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
  private final List<List<int[]>> rows = new ArrayList<>();

  LabelRows(Box bounds, List<Particle> particles, int slice) {
    this.bounds = bounds;
    this.particles = particles;
    IntStream.range(0, bounds.height).forEach(y -> rows.add(new ArrayList<>()));
    for (int i = 0; i < particles.size(); i++) {
      int index = i;
      if (particles.get(i).firstSlice() <= slice && slice <= particles.get(i).lastSlice()) {
        particles
            .get(i)
            .forEachRun(
                (z, y, from, to) -> {
                  if (z == slice) {
                    rows.get(y).add(new int[] {from, to, index});
                  }
                });
      }
    }
  }

  /** Writes each object's number, from 1, on 0. */
  void paint(Sink sink, Job job) {
    new Tiling(0, 1)
        .run(
            bounds,
            job,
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
