package shearlet.fit.scenes;

/**
 * Stained cells on clean glass, as in a blood smear. They have pale centres, inclusions and spiky
 * outlines, none of which part a cell.
 */
final class Smear {
  private Smear() {}

  static Drawing draw(Dice dice) {
    double radius = dice.spread(8, 30);
    Arrangement cells =
        Arrangement.spiky(
            dice,
            dice.chance(0.5)
                ? Population.crowd(dice, radius)
                : Population.of(dice, Shape.Form.ELLIPSE, radius));
    int side = cells.side;
    Bodies bodies = new Bodies(dice, cells);
    Canvas image = bodies.uneven(dice.uniform(0.25, 0.9));
    Canvas pallor = bodies.uneven(0).times(dice.uniform(0.3, 1));
    Canvas wander =
        Canvas.field(dice, side, radius * dice.uniform(0.2, 0.6)).times(dice.uniform(0, 0.3));
    double from = dice.uniform(0.2, 0.65);
    double softness = dice.spread(0.05, 0.25);
    image.times(
        Canvas.of(
            side,
            i -> {
              double deep = cells.distances.values[i] / Math.max(1, cells.halfWidths.values[i]);
              return 1
                  - pallor.values[i]
                      / (1 + Canvas.exp((from - deep - wander.values[i]) / softness));
            }));
    Canvas lumps = Canvas.field(dice, side, radius * dice.spread(0.06, 0.2));
    double lumpiness = dice.uniform(0, 0.7);
    image.times(lumps.times(bodies.uneven(0)).map(value -> Canvas.exp(lumpiness * value)));
    // A stain absorbs light, so the densest parts differ least.
    double density = dice.spread(0.3, 1.5);
    image.map(value -> (1 - Canvas.exp(-density * value)) / (1 - Canvas.exp(-density)));
    image = dice.chance(0.5) ? bodies.seamed(image) : image;
    image.add(
        dice.spread(0.03, 0.3),
        Grounds.specks(dice, side, (int) dice.spread(1, 60), dice.spread(0.8, 2.5)));
    image = Camera.focus(dice, cells.map, image, 1.8, 0);
    return cells.drawing(Camera.record(dice, image, 0.06, 0.05, 0.3), 0.85, Drawing.Use.ALL);
  }
}
