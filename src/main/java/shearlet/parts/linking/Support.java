package shearlet.parts.linking;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tiling;

/** The strength everywhere, for judging gaps, kept coarsely: a byte for each four pixels. */
public final class Support {
  /** A byte counts quarter octaves, from the lowest value that a normalised strength can tell. */
  private static final int DROPPED_BITS = 21;

  private static final int LOWEST = Float.floatToRawIntBits(0x1p-24f) >> DROPPED_BITS;

  private final byte[][] levels;
  private final float unit;

  /** For strengths that are multiples of {@code unit}. */
  public Support(Box bounds, float unit) {
    this.unit = unit;
    levels = new byte[Tiling.divideUp(bounds.height, 2)][Tiling.divideUp(bounds.width, 2)];
  }

  /** Takes in the strengths of a box that pass a floor; safe on any thread. */
  public void add(Patch strengths, Box box, float floor) {
    for (int y = box.y; y < box.bottom(); y++) {
      byte[] row = levels[y / 2];
      float[] values = strengths.row(y);
      int shift = strengths.column(0);
      synchronized (row) {
        for (int x = box.x; x < box.right(); x++) {
          if (values[x + shift] > floor) {
            row[x / 2] = (byte) Math.max(row[x / 2], level(values[x + shift]));
          }
        }
      }
    }
  }

  /** Whether a crest's pixel passed the floor, and has about that strength or more. */
  boolean reaches(Crest crest, double strength) {
    return levels[crest.y / 2][crest.x / 2] >= level((float) (strength / unit));
  }

  private static int level(float strength) {
    return Math.max(
        1, Math.min(Byte.MAX_VALUE, (Float.floatToRawIntBits(strength) >> DROPPED_BITS) - LOWEST));
  }
}
