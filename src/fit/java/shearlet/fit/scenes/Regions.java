package shearlet.fit.scenes;

import java.util.Arrays;

/** Shapes of any size that cover each other, each with its own level, shading and texture. */
final class Regions {
  private static final int SIDE = 224;

  /** A smaller step between two regions is no outline. */
  private static final double VISIBLE = 0.12;

  private Regions() {}

  static Drawing draw(Dice dice) {
    LabelMap map = new LabelMap(dice, SIDE, dice.oneOf(0, dice.uniform(0, 3)), dice.spread(5, 20));
    double size = dice.spread(10, 250);
    int count = (int) dice.spread(1, 2 + 2 * SIDE * SIDE / (size * size));
    for (int i = 0; i < count; i++) {
      double aspect = dice.chance(0.8) ? dice.spread(1, 2.5) : dice.spread(3, 20);
      double halfWidth = Math.max(2, size * dice.spread(0.3, 1) / aspect);
      Shape shape =
          new Shape(
              dice.chance(0.6) ? Shape.Form.BOX : Shape.Form.ELLIPSE,
              halfWidth,
              aspect,
              dice.chance(0.2) ? 0 : dice.angle(),
              0);
      double beyond = Math.max(0, halfWidth - 40);
      shape.x = dice.uniform(-beyond, SIDE + beyond);
      shape.y = dice.uniform(-beyond, SIDE + beyond);
      map.draw(shape, true);
    }
    double[] levels = new double[count + 1];
    Arrays.setAll(levels, i -> (i == 0 ? 2 : i % 5) * 0.7 + dice.uniform(0, 0.3));
    levels[count] = levels[0] + dice.oneOf(-1, 1);
    Canvas image = Canvas.of(SIDE, i -> levels[map.labels[i]]);
    boolean plain = dice.chance(0.35);
    for (int layer = 0; !plain && layer < 3; layer++) {
      double grain = layer == 0 ? dice.spread(12, 40) : dice.spread(0.6, 3);
      double strength = dice.spread(0.02, layer == 0 ? 0.3 : 0.4);
      double[] shares = new double[count + 1];
      Arrays.setAll(shares, i -> dice.uniform(0, 1) * dice.uniform(-1, 1));
      image.add(
          strength,
          Canvas.field(dice, SIDE, grain).times(Canvas.of(SIDE, i -> shares[map.labels[i]])));
    }
    return new Drawing(
        Camera.record(
            dice,
            Camera.focus(dice, map, image, dice.chance(0.85) ? 2.5 : 6, 0.08),
            1.3,
            plain ? 0 : 0.2,
            0.1),
        map.labels,
        map.distances((one, other) -> Math.abs(levels[one] - levels[other]) > VISIBLE),
        new Canvas(SIDE),
        new double[0],
        0.5,
        false,
        Drawing.Use.EDGES);
  }
}
