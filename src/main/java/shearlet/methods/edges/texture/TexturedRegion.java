package shearlet.methods.edges.texture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.morphology.Components;

/** Where most of the detail is above its threshold, without specks and small holes. */
final class TexturedRegion {
  /** In scales: the neighbourhood that votes. */
  static final double NEIGHBOURHOOD = 4;

  /** More than a half, since the band and its window spread texture beyond its border. */
  static final float MAJORITY = 0.58f;

  /** In squared scales. Holes may be larger, since a cell has smooth parts. */
  private static final double LEAST_PIECE = 30;

  private static final double LEAST_HOLE = 220;

  private final Detail detail;

  /** The textured share of each neighbourhood, on the band's level. */
  private final Patch votes;

  /** A piece must also reach the high threshold somewhere. */
  TexturedRegion(Detail detail, CoarseMap low, double high, Job job) {
    this.detail = detail;
    votes = new Patch(detail.amplitude.bounds());
    Cascade smoothing = Gaussian.smoothing(detail.onLevel(NEIGHBOURHOOD));
    Plane above = Plane.of(votes.bounds(), (box, into) -> compare(low, box, into));
    new Tiling(votes.bounds(), smoothing.reach(), 2, job)
        .run(
            (tile, box) ->
                votes.write(
                    box,
                    smoothing.apply(tile, tile.load(above, box.grow(smoothing.reach())), box)));
    double squaredScale = detail.onLevel(1) * detail.onLevel(1);
    Components pieces = Components.of(votes, share -> share > MAJORITY, job.part(0));
    long[] areas = pieces.areas();
    BitSet strong = pieces.having((x, y) -> detail.amplitude.get(x, y) >= high);
    overrule(pieces, piece -> areas[piece] < LEAST_PIECE * squaredScale || !strong.get(piece), 0);
    Components holes = Components.of(votes, share -> share <= MAJORITY, job.part(0));
    long[] sizes = holes.areas();
    // In a small image the whole ground may be that small, and is then no hole.
    double least = Math.min(LEAST_HOLE * squaredScale, votes.bounds().area() / 2.0);
    overrule(holes, hole -> sizes[hole] < least, 1);
  }

  /** The textured share around each pixel. */
  CoarseMap share() {
    return new CoarseMap(detail.level, votes);
  }

  private void compare(CoarseMap threshold, Box box, Patch into) {
    threshold.read(detail.level, box, into);
    int shift = into.column(0);
    for (int y = box.y; y < box.bottom(); y++) {
      float[] out = into.row(y);
      float[] amplitudes = detail.amplitude.row(y);
      for (int x = box.x; x < box.right(); x++) {
        // The sign bit, since a branch would be mispredicted all over a texture.
        out[x + shift] = Float.floatToRawIntBits(out[x + shift] - amplitudes[x]) >>> 31;
      }
    }
  }

  private void overrule(Components pieces, IntPredicate wrong, float share) {
    pieces.forEach(
        (piece, from, to, y) -> {
          if (wrong.test(piece)) {
            Arrays.fill(votes.row(y), from, to, share);
          }
        });
  }
}
