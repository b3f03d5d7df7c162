package shearlet.kernel.filters;

import java.util.Collections;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/** A finite filter that is even or odd about its centre, held as pairs of opposite taps. */
public final class Stencil {
  private final boolean odd;
  private final float centre;
  private final List<Tap> taps;
  public final int reachX;
  public final int reachY;

  private Stencil(boolean odd, float centre, List<Tap> taps) {
    this.odd = odd;
    this.centre = centre;
    this.taps = taps;
    reachX =
        taps.stream()
            .mapToInt(tap -> Math.max(Math.abs(tap.dx), Math.abs(tap.oppositeX)))
            .max()
            .orElse(0);
    reachY =
        taps.stream()
            .mapToInt(tap -> Math.max(Math.abs(tap.dy), Math.abs(tap.oppositeY)))
            .max()
            .orElse(0);
  }

  /** Weighs the pixel itself by {@code centre} and both ends of each pair alike. */
  public static Stencil even(double centre) {
    return new Stencil(false, (float) centre, Collections.emptyList());
  }

  /** Weighs the two ends of each pair with opposite signs. */
  public static Stencil odd() {
    return new Stencil(true, 0, Collections.emptyList());
  }

  /** This stencil with one more pair, at (dx, dy) and (-dx, -dy). */
  public Stencil with(int dx, int dy, double weight) {
    return with(dx, dy, -dx, -dy, weight);
  }

  /** This stencil with one more pair, for a centre of symmetry that lies between pixels. */
  public Stencil with(int dx, int dy, int oppositeX, int oppositeY, double weight) {
    Tap tap = new Tap(dx, dy, oppositeX, oppositeY, (float) weight);
    return new Stencil(odd, centre, Lists.concat(taps, Collections.singletonList(tap)));
  }

  public Stencil transposed() {
    Stencil turned = new Stencil(odd, centre, Collections.emptyList());
    for (Tap tap : taps) {
      turned = turned.with(tap.dy, tap.dx, tap.oppositeY, tap.oppositeX, tap.weight);
    }
    return turned;
  }

  /** Filters row y, over the columns of a box, into a row of the tile. */
  public void applyRow(Tile tile, Patch source, Box box, int y, float[] out) {
    int from = source.column(box.x);
    int to = from + box.width;
    if (taps.isEmpty()) {
      Rows.scale(out, centre, source.row(y), from, to);
      return;
    }
    int next = 0;
    while (next < taps.size()) {
      Tap tap = taps.get(next);
      float[] a = tile.shifted(0, source.row(y + tap.dy), tap.dx, from, to);
      float[] b = tile.shifted(1, source.row(y + tap.oppositeY), tap.oppositeX, from, to);
      if (next == 0 || next == taps.size() - 1) {
        float kept = next == 0 ? centre : 1;
        float[] base = next == 0 ? source.row(y) : out;
        if (odd) {
          Rows.difference(out, kept, base, tap.weight, a, b, from, to);
        } else {
          Rows.pair(out, kept, base, tap.weight, a, b, from, to);
        }
        next++;
      } else {
        Tap second = taps.get(next + 1);
        float[] c = tile.shifted(2, source.row(y + second.dy), second.dx, from, to);
        float[] d = tile.shifted(3, source.row(y + second.oppositeY), second.oppositeX, from, to);
        if (odd) {
          Rows.addDifferences(out, tap.weight, a, b, second.weight, c, d, from, to);
        } else {
          Rows.addPairs(out, tap.weight, a, b, second.weight, c, d, from, to);
        }
        next += 2;
      }
    }
  }

  private static final class Tap {
    final int dx;
    final int dy;
    final int oppositeX;
    final int oppositeY;
    final float weight;

    Tap(int dx, int dy, int oppositeX, int oppositeY, float weight) {
      this.dx = dx;
      this.dy = dy;
      this.oppositeX = oppositeX;
      this.oppositeY = oppositeY;
      this.weight = weight;
    }
  }
}
