package shearlet.fit.scenes;

/** What lies between the objects, about 1 high. */
final class Grounds {
  private Grounds() {}

  /** Clouds, lumps, wisps or patches. */
  static Canvas clutter(Dice dice, int side) {
    Canvas field = Canvas.field(dice, side, dice.spread(1, 14));
    return switch (dice.index(4)) {
      case 0 -> field;
      case 1 -> field.map(value -> value > 0 ? value * value / 2 : 0);
      case 2 -> field.map(value -> Canvas.exp(-16 * value * value)).times(patches(dice, side, 15));
      default -> field.add(0.5, Canvas.field(dice, side, 1.5)).map(value -> value > 0.5 ? 0.6 : 0);
    };
  }

  /** Stained cytoplasm and fibres, with clefts and holes that have no stain. */
  static Canvas tissue(Dice dice, int side, double radius) {
    double holes = dice.uniform(-1.6, 0);
    double softness = dice.spread(0.05, 0.6);
    Canvas present =
        Canvas.field(dice, side, radius * dice.spread(0.4, 2))
            .add(0.4, Canvas.field(dice, side, radius * 0.25))
            .map(value -> Math.max(0, Math.min(1, (value - holes) / softness)));
    Canvas fibres =
        Canvas.field(dice, side, radius * dice.spread(0.5, 2))
            .map(value -> Canvas.exp(-12 * value * value))
            .times(patches(dice, side, 2 * radius));
    return Canvas.of(side, i -> 1)
        .add(dice.uniform(-0.5, 0.6), fibres)
        .mottle(dice, dice.uniform(0.1, 0.4), dice.spread(1, 0.3 * radius + 1))
        .mottle(dice, dice.uniform(0.05, 0.35), radius * dice.spread(0.5, 3))
        .times(present);
  }

  /** The long, soft folds and margins of cytoplasm around nuclei of that radius. */
  static Canvas wisps(Dice dice, int side, double radius) {
    double sharpness = dice.spread(8, 80);
    return Canvas.field(dice, side, radius * dice.spread(0.8, 2.5))
        .map(value -> Canvas.exp(-sharpness * value * value) + (value > 0 ? 0.4 : 0))
        .blurred(0.06 * radius)
        .times(patches(dice, side, radius));
  }

  /** Small spots of uneven height. */
  static Canvas specks(Dice dice, int side, int count, double width) {
    Canvas points = new Canvas(side);
    for (int i = 0; i < count; i++) {
      points.values[dice.index(side * side)] += (float) dice.factor(0.4);
    }
    return points.blurred(width).times(2 * Math.PI * width * width);
  }

  private static Canvas patches(Dice dice, int side, double grain) {
    return Canvas.field(dice, side, grain).map(value -> Math.max(0, Math.min(1.5, value + 0.3)));
  }
}
