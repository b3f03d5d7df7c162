package shearlet.kernel.geometry;

/** How the grid of a result lies on that of its input, along each axis. */
public final class Enlargement {
  public final AxisMap x;
  public final AxisMap y;
  public final AxisMap z;

  public Enlargement(AxisMap x, AxisMap y, AxisMap z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The extent of a plane of the result. */
  public Box bounds() {
    return Box.ofSize(x.enlarged, y.enlarged);
  }

  /** The output pixels that go with a box of the input; disjoint boxes give disjoint ones. */
  public Box covering(Box input) {
    int left = x.start(input.x);
    int top = y.start(input.y);
    return new Box(left, top, x.start(input.right()) - left, y.start(input.bottom()) - top);
  }
}
