package shearlet.fit.scenes;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The light of the objects themselves, about 1 high. */
final class Bodies {
  private final Dice dice;
  private final Arrangement cells;
  private final int side;
  private final double radius;

  Bodies(Dice dice, Arrangement cells) {
    this.dice = dice;
    this.cells = cells;
    side = cells.side;
    radius = cells.radius;
  }

  /** Flat, each with any brightness from the dimmest to 1. */
  Canvas uneven(double dimmest) {
    return flat(() -> dice.uniform(dimmest, 1));
  }

  /** The same with logarithms that are spread evenly, so that many are dim. */
  Canvas expressing(double dimmest) {
    return flat(() -> dice.spread(dimmest, 1));
  }

  private Canvas flat(DoubleSupplier next) {
    double[] brightness = new double[cells.map.count() + 1];
    Arrays.setAll(brightness, i -> i == 0 ? 0 : next.getAsDouble());
    return Canvas.of(side, i -> brightness[cells.map.labels[i]]);
  }

  /** Flat, domed, or with a bright rim. */
  Canvas any() {
    if (radius > 5
        && dice.chance(cells.form == Shape.Form.ELLIPSE ? (radius > 14 ? 0.22 : 0.12) : 0.04)) {
      return domed(-dice.spread(0.8, 8), dice.spread(1.5, 1.5 + 0.15 * radius));
    }
    if (cells.form == Shape.Form.SPINDLE) {
      // A spread cell thins out towards its outline.
      return domed(dice.uniform(0.5, 1), 0.5 + radius * dice.uniform(0.15, 0.7)).times(1.5);
    }
    return domed(
        cells.packed ? dice.uniform(0, 0.7) : dice.uniform(-0.1, 1),
        0.5 + radius * dice.spread(0.06, 0.5));
  }

  /** At its outline an object is darker by the share {@code dome}, and that fades over a depth. */
  Canvas domed(double dome, double depth) {
    double unevenness =
        cells.packed || dice.chance(0.15) ? dice.spread(0.01, 0.25) : dice.uniform(0.03, 0.85);
    double outliers = dice.chance(cells.packed ? 0.03 : 0.2) ? dice.spread(0.03, 0.4) : 0;
    double boost = dice.spread(2, 12);
    double[] brightness = new double[cells.map.count() + 1];
    Arrays.setAll(
        brightness,
        i -> i == 0 ? 0 : dice.factor(unevenness) * (dice.chance(outliers) ? boost : 1));
    if (cells.clump) {
      brightness[1] = dice.spread(5, 80);
    }
    boolean sharp = dome < 0 && dice.chance(0.5);
    return Canvas.of(
        side,
        i -> {
          if (cells.map.labels[i] == 0) {
            return 0;
          }
          double deep = cells.distances.values[i] / depth;
          double rim = Canvas.exp(sharp ? -deep * deep * deep * deep / 4 : -deep);
          return brightness[cells.map.labels[i]] * (1 - dome * rim) / Math.max(1, -dome / 2);
        });
  }

  /** Where two objects meet, there is mostly a darker line. */
  Canvas seamed(Canvas image) {
    if (!cells.packed && dice.chance(0.35)) {
      return image;
    }
    double depth = dice.spread(cells.packed && cells.form != Shape.Form.ROD ? 0.25 : 0.1, 0.7);
    return seamed(image, depth, 0.8 + radius * dice.uniform(0.03, cells.packed ? 0.35 : 0.2));
  }

  Canvas seamed(Canvas image, double depth, double width) {
    Canvas seams = cells.map.distances((one, other) -> one > 0 && other > 0);
    return image.times(
        seams.map(distance -> 1 - depth * Canvas.exp(-distance * distance / (width * width))));
  }

  /** Chromatin, nucleoli and foci. */
  Canvas textured(Canvas image) {
    double most = cells.form == Shape.Form.ELLIPSE ? 0.35 : 0.1;
    // Large nuclei show their chromatin, which must not be taken for a colony of small cells.
    double share =
        radius > 18 && dice.chance(0.7) ? dice.uniform(0.25, 1.1) : dice.spread(0.06, 1.15);
    image.mottle(dice, most * share, dice.spread(0.6 + radius / 80, Math.max(1, radius / 8)));
    image.mottle(dice, dice.spread(0.01, 0.6 * most), radius * dice.uniform(0.25, 0.7) + 0.5);
    for (int layer = 0;
        layer < 2 && radius > 5 && dice.chance(cells.form == Shape.Form.ELLIPSE ? 0.45 : 0.08);
        layer++) {
      double level = dice.uniform(1, 2.2);
      double change = dice.oneOf(-0.85, -0.6, -0.35, 0.4, 0.8, 1.8);
      Canvas field = Canvas.field(dice, side, radius * dice.spread(0.05, 0.25));
      // Nucleoli keep clear of the envelope, where they would look like a bay in the outline.
      double clear = change < 0 ? 0.15 * radius : 0;
      Canvas lumps =
          Canvas.of(
              side, i -> field.values[i] > level && cells.distances.values[i] > clear ? 1 : 0);
      image.times(
          lumps.blurred(0.5 + radius * dice.uniform(0, 0.04)).map(value -> 1 + change * value));
    }
    return radius > 8 && dice.chance(0.4) ? withNucleoli(image) : image;
  }

  /** A few round holes in the stain, as deep as the ground. */
  private Canvas withNucleoli(Canvas image) {
    double depth = dice.uniform(0.4, 0.95);
    double size = radius * dice.uniform(0.12, 0.35);
    LabelMap holes = new LabelMap(dice, side, 0.1 * size, size);
    for (int i = (int) (dice.uniform(0.5, 2.5) * side * side / (radius * radius)); i > 0; i--) {
      Shape hole =
          new Shape(
              Shape.Form.ELLIPSE, size * dice.factor(0.2), dice.spread(1, 1.6), dice.angle(), 0);
      hole.x = dice.index(side);
      hole.y = dice.index(side);
      int at = (int) (hole.y * side + hole.x);
      if (cells.inside.values[at] > 0
          && cells.distances.values[at] > hole.halfLength + 0.1 * radius) {
        holes.draw(hole, true);
      }
    }
    return image.times(
        Canvas.of(side, i -> holes.labels[i] > 0 ? 1 - depth : 1).blurred(0.15 * size));
  }
}
