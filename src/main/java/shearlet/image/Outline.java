package shearlet.image;

import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;

/**
 * A named line, loop, area or set of points on one plane; (0, 0) is the centre of the first pixel.
 */
public final class Outline {
  /** How the points are joined. */
  public enum Form {
    LINE,
    LOOP,
    POINTS,
    /** Each two points are the first and the last pixel of a run along a row. */
    AREA
  }

  public final String name;
  public final int plane;
  public final Form form;
  public final double[] xs;
  public final double[] ys;

  public Outline(String name, int plane, double[] xs, double[] ys, Form form) {
    this.name = name;
    this.plane = plane;
    this.xs = xs;
    this.ys = ys;
    this.form = form;
  }

  public static Outline around(String name, int plane, Box box) {
    double left = box.x - 0.5;
    double top = box.y - 0.5;
    return new Outline(
        name,
        plane,
        new double[] {left, left + box.width, left + box.width, left},
        new double[] {top, top, top + box.height, top + box.height},
        Form.LOOP);
  }

  /** Takes each point as {x, y}. */
  public static Outline ofPoints(String name, int plane, List<double[]> points) {
    double[] xs = Lists.doubles(points, xy -> xy[0]);
    return new Outline(name, plane, xs, Lists.doubles(points, xy -> xy[1]), Form.POINTS);
  }
}
