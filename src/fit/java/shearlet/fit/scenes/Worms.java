package shearlet.fit.scenes;

/**
 * Long, thin, winding bodies with organs along them, under a lamp that lights the field unevenly.
 */
final class Worms {
  private Worms() {}

  static Drawing draw(Dice dice) {
    double radius = dice.spread(2.5, 9);
    Arrangement cells = Arrangement.winding(dice, Population.of(dice, Shape.Form.WORM, radius));
    int side = cells.side;
    Canvas image =
        new Bodies(dice, cells).domed(dice.uniform(0, 0.8), radius * dice.uniform(0.2, 0.6));
    image.mottle(dice, dice.uniform(0.05, 0.35), radius * dice.spread(0.3, 1));
    image.mottle(dice, dice.uniform(0.05, 0.3), radius * dice.spread(1, 4));
    image.add(
        dice.spread(0.03, 0.5),
        Grounds.specks(dice, side, (int) dice.spread(1, 30), dice.spread(0.7, 2)));
    image = Camera.focus(dice, cells.map, image, 0.5 + radius / 5, 0);
    double falling = dice.oneOf(0, 1, 1, -1) * dice.spread(0.3, 5) / (side * side);
    double x = side * dice.uniform(0.2, 0.8);
    double y = side * dice.uniform(0.2, 0.8);
    image.add(
        falling,
        Canvas.of(side, i -> (i % side - x) * (i % side - x) + (i / side - y) * (i / side - y)));
    return cells.drawing(Camera.record(dice, image, 0.15, 0.15, 0.05), 0.7, Drawing.Use.ALL);
  }
}
