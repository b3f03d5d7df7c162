package shearlet.fit.scenes;

/** Empty fields, with shading and noise of every kind. */
final class Blanks {
  private Blanks() {}

  /** One in which spots at the limit of resolution are sought. */
  static Drawing amongPuncta(Dice dice) {
    Drawing blank = draw(dice);
    return new Drawing(
        blank.image(),
        blank.labels(),
        blank.distances(),
        blank.halfWidths(),
        new double[] {Puncta.radius(dice)},
        blank.dark(),
        false,
        Drawing.Use.SPOTS);
  }

  static Drawing draw(Dice dice) {
    int side = (int) dice.spread(96, 200);
    Canvas image = new Canvas(side);
    if (dice.chance(0.55)) {
      double slopeX = dice.normal();
      double slopeY = dice.normal();
      image.add(
          dice.spread(0.01, 1) / side, Canvas.of(side, i -> i % side * slopeX + i / side * slopeY));
    }
    if (dice.chance(0.4)) {
      image.add(dice.spread(0.005, 0.3), Canvas.field(dice, side, dice.spread(15, 60)));
    }
    double[] radii = {dice.spread(2, 8), dice.spread(8, 40)};
    return new Drawing(
        recordBlank(dice, image),
        new int[side * side],
        Canvas.of(side, i -> side),
        new Canvas(side),
        radii,
        0.5,
        dice.chance(0.1),
        Drawing.Use.ALL);
  }

  private static Canvas recordBlank(Dice dice, Canvas shading) {
    if (dice.chance(0.42)) {
      return Camera.glass(dice, shading);
    }
    if (dice.chance(0.08)) {
      return Camera.film(dice, shading, 1);
    }
    return dice.chance(0.25)
        ? Camera.grain(dice, shading)
        : Camera.record(dice, shading, 0.25, dice.chance(0.6) ? 0 : 0.3, 0.25);
  }
}
