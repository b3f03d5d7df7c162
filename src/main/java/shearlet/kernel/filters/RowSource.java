package shearlet.kernel.filters;

import shearlet.kernel.pixels.Patch;

/**
 * Rows for a sweep down a tile: a whole patch, or rows that are computed as the sweep nears them.
 */
@FunctionalInterface
public interface RowSource {
  /** A patch that holds the rows near y. Successive calls must not go back up. */
  Patch around(int y);
}
