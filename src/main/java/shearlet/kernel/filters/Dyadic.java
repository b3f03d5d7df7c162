package shearlet.kernel.filters;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;

/** Halving and doubling a plane's resolution. Fine pixel (2x, 2y) is coarse pixel (x, y). */
public final class Dyadic {
  /** How far outside a fine box {@link #doubled} reads, in coarse pixels. */
  private static final int REACH = 2;

  private static final Stencil ALONG =
      Stencil.even(6.0 / 16).with(1, 0, 4.0 / 16).with(2, 0, 1.0 / 16);
  private static final Stencil DOWN = ALONG.transposed();

  /** How far outside a fine box {@link #halve} reads. */
  public static final int HALVING_REACH = ALONG.reachX;

  private Dyadic() {}

  /** The coarse pixels that lie in a fine box. */
  public static Box half(Box fine) {
    int left = (fine.x + 1) >> 1;
    int top = (fine.y + 1) >> 1;
    return new Box(left, top, ((fine.right() + 1) >> 1) - left, ((fine.bottom() + 1) >> 1) - top);
  }

  /** The same for a box that is halved so many times. */
  public static Box half(Box fine, int halvings) {
    return halvings == 0 ? fine : half(half(fine), halvings - 1);
  }

  /** Copies every second pixel of a box, which must be smooth enough for that. */
  public static void decimate(Patch fine, Box box, Patch coarse) {
    Box half = half(box);
    for (int y = half.y; y < half.bottom(); y++) {
      float[] from = fine.row(2 * y);
      float[] to = coarse.row(y);
      int source = fine.column(2 * half.x);
      for (int i = coarse.column(half.x); i < coarse.column(half.right()); i++, source += 2) {
        to[i] = from[source];
      }
    }
  }

  /** A view of a whole plane that is decimated so many times. */
  public static Plane decimated(Plane fine, int halvings) {
    if (halvings == 0) {
      return fine;
    }
    return Plane.of(
        half(fine.bounds(), halvings),
        (box, into) -> {
          Patch buffer =
              new Patch(new Box(box.x << halvings, 0, ((box.width - 1) << halvings) + 1, 1));
          float[] row = buffer.row(0);
          for (int y = box.y; y < box.bottom(); y++) {
            Patch line = buffer.shift(0, y << halvings);
            fine.read(line.bounds(), line);
            float[] out = into.row(y);
            for (int i = 0, first = into.column(box.x); i < box.width; i++) {
              out[first + i] = row[i << halvings];
            }
          }
        });
  }

  /** Smooths and decimates a box; the smoothing adds a variance of 1 fine pixel. */
  public static void halve(Tile tile, Patch fine, Box box, Patch coarse) {
    Patch smoothDown = tile.take();
    Patch smooth = tile.take();
    Box wider = box.grow(HALVING_REACH, 0);
    for (int y = (box.y + 1) & ~1; y < box.bottom(); y += 2) {
      DOWN.applyRow(tile, fine, wider, y, smoothDown.row(y));
      ALONG.applyRow(tile, smoothDown, box, y, smooth.row(y));
    }
    decimate(smooth, box, coarse);
    tile.give(smoothDown, smooth);
  }

  /** The same for a whole plane, in memory. */
  public static Patch halved(Plane plane, Job job) {
    Patch coarse = new Patch(half(plane.bounds()));
    new Tiling(plane.bounds(), HALVING_REACH, 3, job)
        .run((tile, box) -> halve(tile, tile.load(plane, box.grow(HALVING_REACH)), box, coarse));
    return coarse;
  }

  /** A plane halved so many times, in memory. */
  public static Patch reduced(Plane plane, int halvings, Job job) {
    if (halvings < 2) {
      return halvings == 0 ? Tiling.load(plane, job) : halved(plane, job);
    }
    return reduced(halved(plane, job), halvings - 1, job.part(0));
  }

  /** Fills a fine box bilinearly, from coarse pixels that cover it. */
  public static void interpolate(Patch coarse, Box box, Patch fine) {
    int from = fine.column(box.x);
    int to = from + box.width;
    float[] above = new float[to];
    float[] below = new float[to];
    interpolate(coarse.row(box.y >> 1), coarse.column(box.x >> 1), box.x & 1, below, from, to);
    for (int y = box.y; y < box.bottom(); y++) {
      if ((y & 1) == 0) {
        System.arraycopy(below, from, fine.row(y), from, box.width);
      } else {
        float[] free = above;
        above = below;
        below = free;
        interpolate(
            coarse.row((y + 1) >> 1), coarse.column(box.x >> 1), box.x & 1, below, from, to);
        Rows.mix(fine.row(y), 0.5f, above, 0.5f, below, from, to);
      }
    }
  }

  /** {@code odd} is 1 if the first fine pixel lies between two coarse ones. */
  private static void interpolate(
      float[] coarse, int first, int odd, float[] fine, int from, int to) {
    for (int i = from + odd, k = first + odd; i < to; i += 2, k++) {
      fine[i] = coarse[k];
    }
    for (int i = from + 1 - odd, k = first; i < to; i += 2, k++) {
      fine[i] = 0.5f * (coarse[k] + coarse[k + 1]);
    }
  }

  /** Any box of the mirrored plane refined by the four-point mask, in a new patch of the tile. */
  public static Patch doubled(Tile tile, Plane coarse, Box box) {
    Box needed = half(box).grow(REACH);
    Patch known = new Patch(needed);
    Mirror.read(coarse, needed, known);
    Patch out = tile.take();
    float[] between = new float[needed.width];
    for (int y = box.y; y < box.bottom(); y++) {
      int above = y >> 1;
      if ((y & 1) == 1) {
        predict(
            between,
            known.row(above - 1),
            known.row(above),
            known.row(above + 1),
            known.row(above + 2));
      }
      interleave(
          (y & 1) == 0 ? known.row(above) : between, needed.x, out.row(y), tile.column(0), box);
    }
    return out;
  }

  /** A view of a plane that was halved so many times, refined to the bounds that it had before. */
  public static Plane refined(Plane coarse, int halvings, Box bounds, Job job) {
    if (halvings == 0) {
      return coarse;
    }
    Plane half = refined(coarse, halvings - 1, half(bounds), job);
    return Plane.of(bounds, (box, into) -> doubled(new Tile(box, job), half, box).read(box, into));
  }

  private static void predict(float[] out, float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < out.length; i++) {
      out[i] = 9f / 16 * (b[i] + c[i]) - 1f / 16 * (a[i] + d[i]);
    }
  }

  private static void interleave(float[] coarse, int first, float[] fine, int origin, Box box) {
    for (int x = (box.x + 1) & ~1; x < box.right(); x += 2) {
      fine[origin + x] = coarse[(x >> 1) - first];
    }
    for (int x = box.x | 1; x < box.right(); x += 2) {
      int i = (x >> 1) - first;
      fine[origin + x] =
          9f / 16 * (coarse[i] + coarse[i + 1]) - 1f / 16 * (coarse[i - 1] + coarse[i + 2]);
    }
  }
}
