package shearlet.kernel.geometry;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/** A rectangle of pixels; x is the column and y the row. It may reach outside a plane. */
public final class Box {
  public final int x;
  public final int y;
  public final int width;
  public final int height;

  public Box(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = Math.max(width, 0);
    this.height = Math.max(height, 0);
  }

  public static Box ofSize(int width, int height) {
    return new Box(0, 0, width, height);
  }

  /** The smallest box that holds some pixels, from their columns and rows. There must be one. */
  public static Box spanning(IntSummaryStatistics xs, IntSummaryStatistics ys) {
    return new Box(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin() + 1, ys.getMax() - ys.getMin() + 1);
  }

  /** The first column past the box. */
  public int right() {
    return x + width;
  }

  /** The first row past the box. */
  public int bottom() {
    return y + height;
  }

  public long area() {
    return (long) width * height;
  }

  public Box grow(int margin) {
    return grow(margin, margin);
  }

  public Box grow(int dx, int dy) {
    return new Box(x - dx, y - dy, width + 2 * dx, height + 2 * dy);
  }

  public Box shift(int dx, int dy) {
    return new Box(x + dx, y + dy, width, height);
  }

  /** The same area on a grid that is so many times finer along each axis. */
  public Box scaled(int timesX, int timesY) {
    return new Box(x * timesX, y * timesY, width * timesX, height * timesY);
  }

  public Box transposed() {
    return new Box(y, x, height, width);
  }

  public Box intersect(Box other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    return new Box(
        left,
        top,
        Math.min(right(), other.right()) - left,
        Math.min(bottom(), other.bottom()) - top);
  }

  public boolean contains(int column, int row) {
    return column >= x && column < right() && row >= y && row < bottom();
  }

  public boolean contains(Box other) {
    return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
  }

  /** Up to four disjoint boxes that cover what this one has outside a box within it. */
  public List<Box> without(Box inner) {
    return Arrays.asList(
        new Box(x, y, width, inner.y - y),
        new Box(x, inner.y, inner.x - x, inner.height),
        new Box(inner.right(), inner.y, right() - inner.right(), inner.height),
        new Box(x, inner.bottom(), width, bottom() - inner.bottom()));
  }

  /**
   * Visits the pixels in reading order. Where a pixel takes little work, plain loops are quicker.
   */
  public void forEach(PixelAction action) {
    for (int row = y; row < bottom(); row++) {
      for (int column = x; column < right(); column++) {
        action.at(column, row);
      }
    }
  }
}
