package shearlet.fit.scenes;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.parts.readout.Readout;

/** Spots at the limit of resolution, from a few to a swarm, on a ground that may outshine them. */
final class Puncta {
  private static final int SIDE = 160;

  /** A spot's outline lies where its Gaussian has fallen by this power of e. */
  private static final double FALL = 0.85;

  /**
   * A spot's least height times its radius, in deviations of the noise. Fainter ones would teach
   * that peaks of noise are spots.
   */
  private static final double FAINTEST = 7;

  private final Dice dice;
  private final double radius;

  /** As a share of a typical spot's height. */
  private final double noise;

  private final List<Shape> spots = new ArrayList<>();

  private Puncta(Dice dice) {
    this.dice = dice;
    radius = radius(dice);
    noise = dice.uniform(0.01, 0.12 + 0.06 * radius);
  }

  static double radius(Dice dice) {
    return dice.spread(1.1, Readout.LARGEST_SPOT);
  }

  static Drawing draw(Dice dice) {
    return new Puncta(dice).draw();
  }

  /** Cells with chromatin or blurred noise as fine as spots, but with no spot. */
  static Drawing mottled(Dice dice) {
    Puncta none = new Puncta(dice);
    Canvas cells = none.hosts();
    cells.mottle(dice, dice.spread(0.04, 0.25), none.radius * dice.spread(0.4, 1.5));
    cells.add(dice.spread(0.003, 0.1), Canvas.field(dice, SIDE, dice.spread(0.8, 2.5)));
    return new Drawing(
        Camera.record(dice, cells, 0.15, 0.1, 0),
        new int[SIDE * SIDE],
        Canvas.of(SIDE, i -> SIDE),
        new Canvas(SIDE),
        new double[] {none.radius},
        0.2,
        false,
        Drawing.Use.TOLD_OBJECTS);
  }

  private Drawing draw() {
    boolean isLattice = dice.chance(0.16);
    if (isLattice) {
      Population.of(dice, Shape.Form.ELLIPSE, radius).onALattice(spots, SIDE);
    } else {
      scatter();
    }
    LabelMap map = new LabelMap(dice, SIDE, 0, radius);
    spots.forEach(spot -> map.draw(spot, false));
    Canvas distances = map.distances((one, other) -> true);
    Canvas halfWidths = map.halfWidths(distances);
    return new Drawing(
        isLattice && dice.chance(0.4)
            ? chart(map)
            : record(light(), dice.chance(0.6) ? hosts().add(1, clouds()) : clouds()),
        map.labels,
        distances,
        halfWidths,
        new double[] {radius},
        0.2,
        false,
        Drawing.Use.SPOTS);
  }

  /** Equal discs without noise, as in a test chart. Its coarse levels can be exactly flat. */
  private Canvas chart(LabelMap map) {
    return Canvas.of(SIDE, i -> map.labels[i] > 0 ? 100 : 10).blurred(dice.spread(0.2, 0.8));
  }

  /** Evenly, or in swarms with few spots between them. */
  private void scatter() {
    double swarming = dice.oneOf(0, dice.uniform(0.5, 2.5));
    Canvas density = Canvas.field(dice, SIDE, dice.spread(8, 30));
    double variety = dice.uniform(0.03, 0.35);
    int count = (int) (dice.spread(0.004, 0.3) * SIDE * SIDE / (Math.PI * radius * radius));
    for (int i = 0; i < 100 * count && spots.size() < count; i++) {
      double own = Math.max(1, radius * dice.factor(variety));
      Shape spot = new Shape(Shape.Form.ELLIPSE, own, dice.spread(1, 1.3), dice.angle(), 0);
      spot.x = dice.uniform(0, SIDE - 1);
      spot.y = dice.uniform(0, SIDE - 1);
      double here = density.values[(int) spot.y * SIDE + (int) spot.x];
      if (dice.chance(Canvas.exp(swarming * (here - 2)))
          && spots.stream().allMatch(other -> spot.overlap(other) <= 0)) {
        spots.add(spot);
      }
    }
  }

  private Canvas light() {
    Canvas image = new Canvas(SIDE);
    double unevenness = dice.uniform(0.05, 0.8);
    for (Shape spot : spots) {
      double height = Math.max(dice.factor(unevenness), FAINTEST * noise / spot.halfWidth);
      new Box((int) spot.x, (int) spot.y, 1, 1)
          .grow((int) (3 * spot.reach()))
          .intersect(Box.ofSize(SIDE, SIDE))
          .forEach(
              (x, y) -> {
                double far = 1 - spot.depth(x, y) / spot.halfWidth;
                image.values[y * SIDE + x] += (float) (height * Canvas.exp(-FALL * far * far));
              });
    }
    // Light from the spots out of focus.
    return image.add(dice.spread(0.05, 3), image.blurred(radius * dice.spread(3, 8)));
  }

  private Canvas clouds() {
    double grain = radius * dice.spread(5, 25);
    return new Canvas(SIDE)
        .add(
            dice.spread(0.01, 1) * Math.min(1, grain / radius / 15),
            Canvas.field(dice, SIDE, grain))
        .add(dice.spread(0.005, 0.1), Canvas.field(dice, SIDE, radius * dice.spread(1.5, 5)));
  }

  /** Cells, or the regions of a tissue. */
  private Canvas hosts() {
    Population large = Population.of(dice, Shape.Form.ELLIPSE, radius * dice.spread(6, 30));
    return new Bodies(dice, Arrangement.of(dice, large, false, SIDE))
        .uneven(0.3)
        .mottle(dice, dice.spread(0.005, 0.08), radius * dice.spread(1.5, 4))
        .blurred(radius * dice.spread(0.15, 3))
        .times(dice.spread(0.2, 4));
  }

  private Canvas record(Canvas light, Canvas ground) {
    double darkest = ground.quantile(0);
    double ceiling =
        dice.chance(0.3)
            ? ground.quantile(0.9) - darkest + dice.uniform(0.5, 1.5)
            : Double.POSITIVE_INFINITY;
    double base = dice.spread(0.02, 1);
    Canvas image =
        Camera.starve(
            dice,
            light.add(1, ground).map(value -> value - darkest + base),
            noise / Math.sqrt(1 + base));
    if (dice.chance(0.15)) {
      // The shadows of a light sheet, or the lines of a scanner.
      float[] lines = Canvas.field(dice, SIDE, 0).times(noise * dice.uniform(0.2, 0.8)).values;
      boolean rows = dice.chance(0.5);
      image.add(1, Canvas.of(SIDE, i -> lines[rows ? i / SIDE : i % SIDE]));
    }
    double gain = dice.spread(20, 1000);
    return image.map(value -> Math.rint(gain * Math.min(value, base + ceiling)));
  }
}
