package shearlet.kernel.filters;

import java.util.function.ObjIntConsumer;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/**
 * Rows that are computed just before a downward sweep needs them, and forgotten behind it. Chaining
 * these fuses filters, so that intermediate rows never leave the cache.
 */
public final class RollingRows implements RowSource {
  private final Patch ring;
  private final int reach;
  private final ObjIntConsumer<float[]> compute;
  private int next;

  /** Serves a sweep that starts at {@code firstRow} and looks {@code reach} rows up and down. */
  public RollingRows(Tile tile, int firstRow, int reach, ObjIntConsumer<float[]> compute) {
    this.reach = reach;
    this.compute = compute;
    ring = tile.ring(2 * reach + 1);
    next = firstRow - reach;
  }

  @Override
  public Patch around(int y) {
    for (; next <= y + reach; next++) {
      compute.accept(ring.row(next), next);
    }
    return ring;
  }
}
