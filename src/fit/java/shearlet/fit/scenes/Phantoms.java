package shearlet.fit.scenes;

import java.util.ArrayList;
import java.util.List;

/**
 * Plain, flat objects in rows or arrays on an even background, as in a calibration target.
 * Specimens seldom look so regular, and without these scenes each fit would treat them differently.
 */
final class Phantoms {
  private Phantoms() {}

  /** Rods that lie side by side, with a darker line between them. */
  static Drawing rafts(Dice dice) {
    Arrangement rods = rows(dice, Shape.Form.ROD, dice.spread(3.5, 9), dice.uniform(2, 6));
    Bodies bodies = new Bodies(dice, rods);
    Canvas image = bodies.uneven(dice.uniform(0.7, 1));
    double width = dice.uniform(1, 2.2);
    return record(dice, rods, bodies.seamed(image, dice.uniform(0.3, 0.8), width));
  }

  /** Round cells of uneven brightness that touch in chains. */
  static Drawing chains(Dice dice) {
    Arrangement cells = rows(dice, Shape.Form.ELLIPSE, dice.spread(6, 22), dice.spread(1, 1.2));
    return record(dice, cells, new Bodies(dice, cells).expressing(dice.spread(0.25, 1)));
  }

  /** Wells or beads that keep apart, often under light that fades across the field. */
  static Drawing arrays(Dice dice) {
    Population wells = Population.sparse(dice, dice.spread(6, 48));
    Arrangement cells = Arrangement.lattice(dice, wells);
    Canvas image = new Bodies(dice, cells).uneven(dice.uniform(0.6, 1));
    int side = cells.side;
    double fading = dice.oneOf(0, dice.uniform(0, 2.5)) / side;
    Canvas light = Canvas.of(side, i -> Canvas.exp(fading * (side / 2 - i / side)));
    return record(dice, cells, image.times(light).add(dice.uniform(0, 0.2), light));
  }

  private static Arrangement rows(Dice dice, Shape.Form form, double radius, double aspect) {
    int side = Arrangement.sideFor(radius);
    List<Shape> shapes = new ArrayList<>();
    for (int row = 1 + dice.index(10); row > 0; row--) {
      List<Shape> next = row(dice, form, radius, aspect, side);
      if (next.stream().allMatch(one -> shapes.stream().allMatch(each -> one.overlap(each) < 0))) {
        // In any order, so that a cell may lie under both its neighbours.
        next.forEach(shape -> shapes.add(dice.index(shapes.size() + 1), shape));
      }
    }
    return Arrangement.exact(dice, shapes, side, radius);
  }

  private static List<Shape> row(
      Dice dice, Shape.Form form, double radius, double aspect, int side) {
    double turn = dice.chance(0.3) ? dice.index(2) * Math.PI / 2 : dice.angle();
    double pitch = 2 * radius * dice.uniform(form == Shape.Form.ROD ? 0.9 : 0.8, 1);
    double scatter = dice.oneOf(0, dice.uniform(0, 0.4)) * radius * aspect;
    double x = side * dice.uniform(0.2, 0.8);
    double y = side * dice.uniform(0.2, 0.8);
    int count = 2 + dice.index(9);
    List<Shape> row = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Shape shape = new Shape(form, radius, aspect, turn, 0);
      double across = pitch * (i - count / 2.0);
      double along = scatter * dice.uniform(-1, 1);
      shape.x = x + along * StrictMath.cos(turn) - across * StrictMath.sin(turn);
      shape.y = y + along * StrictMath.sin(turn) + across * StrictMath.cos(turn);
      row.add(shape);
    }
    return row;
  }

  private static Drawing record(Dice dice, Arrangement cells, Canvas image) {
    Canvas focused = Camera.focus(dice, cells.map, image, 1.3, 0.05);
    if (cells.radius > 10 && dice.chance(0.2)) {
      Canvas speckle = Canvas.field(dice, cells.side, dice.uniform(0.6, 1.2));
      focused.add(dice.spread(0.04, 0.15), speckle.map(value -> Math.max(0, value)));
    }
    return cells.drawing(Camera.record(dice, focused, 0.1, 0, 0), 0.25, Drawing.Use.PHANTOM);
  }
}
