package shearlet.methods.upsample;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * One step of subdivision in the plane: the mean of rows first and columns first, so that neither
 * axis is favoured. Input pixel (x, y) is output pixel (2 x, 2 y), unchanged.
 */
final class Doubling {
  private static final int ACROSS = LinePredictor.REACH_ACROSS;
  private static final int ALONG = LinePredictor.REACH_ALONG;

  /** In input pixels. */
  static final int REACH = ACROSS + ALONG;

  private static final LinePredictor FIRST_ROWS = new LinePredictor(true, 1);
  private static final LinePredictor FIRST_COLUMNS = new LinePredictor(false, 1);
  private static final LinePredictor SECOND_ROWS = new LinePredictor(true, 0.5);
  private static final LinePredictor SECOND_COLUMNS = new LinePredictor(false, 0.5);

  private Doubling() {}

  /**
   * Doubles a box of an image that is known {@link #REACH} beyond it.
   *
   * @param out a patch on the tile's {@link Tile#finer} grid
   */
  static void apply(Tile tile, Patch image, Box box, Patch out) {
    Tile tall = tile.finer(1, 2);
    Patch moreRows = rowsDoubled(tile, image, box.grow(ACROSS, ALONG / 2), tall.take());
    Patch newColumns = SECOND_COLUMNS.between(tall, moreRows, box.scaled(1, 2));

    Tile wide = tile.finer(2, 1);
    Patch moreColumns = columnsDoubled(tile, image, box.grow(ALONG / 2, ACROSS), wide.take());
    Patch newRows = SECOND_ROWS.between(wide, moreColumns, box.scaled(2, 1));

    int from = tile.column(box.x);
    int to = from + box.width;
    for (int y = 2 * box.y; y < 2 * box.bottom(); y++) {
      float[] row = out.row(y);
      Rows.interleave(row, moreRows.row(y), newColumns.row(y), from, to);
      Patch columnsFirst = (y & 1) == 0 ? moreColumns : newRows;
      Rows.mix(row, 0.5f, row, 0.5f, columnsFirst.row(y >> 1), 2 * from, 2 * to);
    }
  }

  private static Patch rowsDoubled(Tile tile, Patch image, Box box, Patch out) {
    Patch between = FIRST_ROWS.between(tile, image, box);
    int from = tile.column(box.x);
    for (int y = box.y; y < box.bottom(); y++) {
      System.arraycopy(image.row(y), from, out.row(2 * y), from, box.width);
      System.arraycopy(between.row(y), from, out.row(2 * y + 1), from, box.width);
    }
    tile.give(between);
    return out;
  }

  private static Patch columnsDoubled(Tile tile, Patch image, Box box, Patch out) {
    Patch between = FIRST_COLUMNS.between(tile, image, box);
    int from = tile.column(box.x);
    for (int y = box.y; y < box.bottom(); y++) {
      Rows.interleave(out.row(y), image.row(y), between.row(y), from, from + box.width);
    }
    tile.give(between);
    return out;
  }
}
