package shearlet.methods.edges.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * Joins the responses of all sizes into one {@link Packed} map, from the coarsest level up. The
 * strength is their weighted mean, and the direction that of the size with most weight.
 */
final class Blend {
  private final Job job;
  private @Nullable Patch map;
  private int level;

  /** The weights of the sizes that the map holds so far. */
  private CoarseMap total;

  private Blend(CoarseMap zeros, Job job) {
    this.job = job;
    total = zeros;
  }

  /** The map on the image's own grid. It is made in the responses' memory, which spoils them. */
  static Patch of(List<AtomResponse> responses, List<CoarseMap> weights, Box bounds, Job job) {
    Blend blend = new Blend(weights.get(0).constant(0), job);
    Patch result = responses.get(0).strongest;
    int top = responses.stream().mapToInt(each -> each.size.level).max().orElse(0);
    for (int level = top; level >= 0; level--) {
      for (int k = responses.size() - 1; k >= 0; k--) {
        if (responses.get(k).size.level == level) {
          result = blend.add(responses.get(k).strongest, level, weights.get(k));
        }
      }
      if (blend.level > level) {
        result = blend.add(new Patch(Dyadic.half(bounds, level)), level, blend.total.constant(0));
      }
    }
    return result;
  }

  /** Takes a map on the level so far or the next finer one, and overwrites it with the blend. */
  private Patch add(Patch own, int ownLevel, CoarseMap weight) {
    Patch before = map;
    boolean coarser = level > ownLevel;
    CoarseMap lead = weight.plus(-1, total);
    new Tiling(own.bounds(), 0, 4, job)
        .run(
            (tile, box) -> {
              Patch sum =
                  before == null
                      ? tile.zeros(box)
                      : coarser ? Dyadic.doubled(tile, before, box) : tile.load(before, box);
              Patch strengths = tile.load(own, box);
              Patch factors = tile.take();
              weight.read(ownLevel, box, factors);
              for (int y = box.y; y < box.bottom(); y++) {
                Rows.multiply(factors.row(y), factors.row(y), strengths.row(y), 0, box.width);
              }
              sum.add(1, factors, box);
              lead.read(ownLevel, box, factors);
              pack(sum, factors, before == null ? own : before, coarser, own, box);
            });
    total = total.plus(1, weight);
    level = ownLevel;
    map = own;
    return own;
  }

  private static void pack(
      Patch sum, Patch lead, Patch before, boolean coarser, Patch own, Box box) {
    for (int y = box.y; y < box.bottom(); y++) {
      float[] out = own.row(y);
      float[] sums = sum.row(y);
      float[] leads = lead.row(y);
      float[] above = before.row(coarser ? y >> 1 : y);
      float[] below = before.row(Math.min(before.bounds().height - 1, coarser ? (y + 1) >> 1 : y));
      int shift = sum.column(0);
      for (int x = box.x; x < box.right(); x++) {
        int direction =
            leads[x + shift] >= 0
                ? Packed.direction(out[x])
                : coarser ? diagonal(above, below, x) : Packed.direction(above[x]);
        out[x] = Packed.of(sums[x + shift], direction);
      }
    }
  }

  /** A fine pixel lies on a coarse one, or midway between two. */
  private static int diagonal(float[] above, float[] below, int x) {
    return Packed.between(
        Packed.direction(above[x >> 1]),
        Packed.direction(below[Math.min(below.length - 1, (x + 1) >> 1)]));
  }
}
