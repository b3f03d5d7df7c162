package shearlet.fit.scenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.Quantiles;

/** Bright objects, as fluorescence, phase contrast or a stain would show them. */
final class Specimen {
  private final Dice dice;
  private int side;
  private Shape.Form form;
  private boolean packed;

  /** Whether the first object is far brighter than the rest. */
  private boolean clump;

  private boolean stained;
  private double radius;
  private double[] radii = {};
  private LabelMap map;
  private Canvas distances;
  private Canvas halfWidths;
  private Canvas inside;
  private double dark = 0.25;
  private Drawing.Use use = Drawing.Use.ALL;

  Specimen(Dice dice) {
    this.dice = dice;
  }

  /** Nuclei, rods or spindles, sometimes of two sizes. */
  Drawing cells() {
    double kind = dice.uniform(0, 1);
    if (kind < 0.64) {
      double size = dice.chance(0.7) ? dice.spread(3.5, 20) : dice.spread(18, 85);
      arrange(
          new Population(dice, dice.chance(0.96) ? Shape.Form.ELLIPSE : Shape.Form.BOX, size),
          true);
    } else if (kind < 0.86) {
      arrange(new Population(dice, Shape.Form.ROD, dice.spread(2.2, 8)), false);
    } else {
      arrange(new Population(dice, Shape.Form.SPINDLE, dice.spread(3, 14)), false);
    }
    if (dice.chance(packed ? 0.02 : 0.2)) {
      // Flat shapes on an even ground, as in a mask or a test image.
      Canvas flat =
          Camera.focus(
              dice,
              map,
              dice.chance(0.7) ? bodies(0, 1) : bodies(),
              Math.min(2.5, radius / 4),
              0.15);
      return drawing(Camera.record(dice, flat, mostNoise(), 0, 0.15));
    }
    Canvas image = seamed(textured(bodies()));
    optics(image);
    surroundings(image);
    image = Camera.focus(dice, map, image, Math.min(radius / 2.2, 1.8 + radius / 10), 0.02);
    return drawing(
        Camera.record(
            dice,
            image,
            stained || (radius > 18 && dice.chance(0.4)) ? Math.min(0.2, mostNoise()) : mostNoise(),
            0.3,
            0.1));
  }

  /** Spots near the limit of resolution, on a ground of clouds or of whole cells. */
  Drawing spots() {
    arrange(new Population(dice, Shape.Form.ELLIPSE, dice.spread(1.5, 4)), false);
    if (dice.chance(0.2)) {
      return drawing(
          Camera.record(dice, Camera.focus(dice, map, bodies(0, 1), 0.7, 0.4), 0.2, 0, 0.05));
    }
    Canvas image =
        map.antialiased(bodies(1, 0.7 * radius))
            .times(1.8)
            .blurred(radius * dice.uniform(0.3, 0.55));
    if (dice.chance(0.4)) {
      Specimen cells = new Specimen(dice);
      cells.side = side;
      cells.arrange(new Population(dice, Shape.Form.ELLIPSE, radius * dice.spread(6, 20)), false);
      if (dice.chance(0.5)) {
        image.times(cells.inside);
        halfWidths.times(cells.inside);
        distances.add(side, cells.inside.copy().map(value -> 1 - value));
      }
      image.add(
          dice.spread(0.2, 2),
          cells
              .bodies(dice.uniform(0, 0.5), 3)
              .mottle(dice, dice.spread(0.01, 0.15), 2 * radius)
              .blurred(radius * dice.uniform(0.2, 0.7)));
      use = Drawing.Use.TOLD_OBJECTS;
    } else if (dice.chance(0.7)) {
      image.add(dice.spread(0.1, 2), Canvas.field(dice, side, radius * dice.spread(5, 16)));
    }
    return drawing(Camera.record(dice, image, 0.3, 0.3, 0.05));
  }

  /** A sheet of cells that shows mainly as the membranes between them. */
  Drawing walls() {
    radius = dice.spread(5, 40);
    side = 192;
    map =
        new LabelMap(dice, side, radius * dice.uniform(0.03, 0.15), radius * dice.uniform(0.4, 1));
    List<Shape> seeds = new ArrayList<>();
    for (int i = 0; i < 3 * side * side / (radius * radius); i++) {
      Shape seed = new Shape(Shape.Form.ELLIPSE, 3 * radius, 1, 0, 0);
      seed.x = dice.uniform(0, side);
      seed.y = dice.uniform(0, side);
      if (seeds.stream()
          .allMatch(other -> Shape.length(seed.x - other.x, seed.y - other.y) > 1.5 * radius)) {
        seeds.add(seed);
        map.draw(seed, false);
      }
    }
    distances = map.distances((one, other) -> true);
    halfWidths = new Canvas(side);
    double width = dice.spread(0.8, 1 + 0.1 * radius);
    Canvas image =
        distances.copy().map(distance -> 1.5 * Canvas.exp(-distance * distance / (width * width)));
    image.mottle(dice, dice.uniform(0.1, 0.5), radius * dice.spread(0.15, 1));
    image.add(
        dice.spread(0.03, 0.5),
        bodies(0, 1).mottle(dice, dice.spread(0.03, 0.3), dice.spread(1, 4)));
    dark = 0.4;
    use = Drawing.Use.EDGES;
    return drawing(
        Camera.record(dice, Camera.focus(dice, map, image, 1 + width / 2, 0.02), 0.5, 0.3, 0.1));
  }

  private Drawing drawing(Canvas image) {
    return new Drawing(image, distances, halfWidths, radii, dark, stained, use);
  }

  private double mostNoise() {
    // Cells that are packed can be told apart only in less noise.
    return Math.min(2, 0.13 * radius + 0.05) * (packed ? 0.2 : 1);
  }

  private void arrange(Population population, boolean mayMix) {
    form = population.form;
    packed = population.colony;
    radius = population.radius;
    side = side > 0 ? side : (int) Math.max(128, Math.min(352, 112 + 6 * radius));
    List<Shape> shapes = new ArrayList<>();
    boolean mixed = mayMix && radius > 7 && dice.chance(0.15);
    clump = mayMix && radius < 25 && dice.chance(0.1);
    if (clump) {
      Shape shape =
          new Shape(
              Shape.Form.ELLIPSE, radius * dice.spread(1, 5), dice.spread(1, 1.5), dice.angle(), 0);
      shape.x = dice.uniform(0, side);
      shape.y = dice.uniform(0, side);
      shapes.add(shape);
    }
    population.place(shapes, side, mixed ? 0.5 : 1);
    double ofArea =
        Quantiles.median(
            shapes.stream()
                .mapToDouble(shape -> Math.sqrt(shape.halfWidth * shape.halfLength))
                .toArray());
    radii = new double[] {radius, radius, ofArea};
    if (mixed) {
      double smaller = Math.max(3, radius * dice.spread(0.17, 0.6));
      new Population(dice, Shape.Form.ELLIPSE, smaller).place(shapes, side, 0.25);
      radii[0] = smaller;
    }
    double warp =
        dice.uniform(0, population.form == Shape.Form.ROD ? 0.06 : 0.14)
            * (dice.chance(0.15) ? 0 : radius);
    map = new LabelMap(dice, side, warp, radius * dice.uniform(0.5, 1));
    boolean covering = !population.colony && dice.chance(0.25);
    shapes.forEach(shape -> map.draw(shape, covering));
    distances = map.distances((one, other) -> true);
    float[] deepest = map.largest(distances);
    halfWidths = Canvas.of(side, i -> map.labels[i] > 0 ? deepest[map.labels[i]] : 0);
    inside = Canvas.of(side, i -> map.labels[i] > 0 ? 1 : 0);
  }

  /** Flat, domed, or with a bright rim. */
  private Canvas bodies() {
    if (radius > 5
        && dice.chance(form == Shape.Form.ELLIPSE ? (radius > 14 ? 0.22 : 0.12) : 0.04)) {
      return bodies(-dice.spread(0.8, 8), dice.spread(1.5, 1.5 + 0.15 * radius));
    }
    if (form == Shape.Form.SPINDLE) {
      // A spread cell thins out towards its outline.
      return bodies(dice.uniform(0.5, 1), 0.5 + radius * dice.uniform(0.15, 0.7)).times(1.5);
    }
    return bodies(
        packed ? dice.uniform(0, 0.7) : dice.uniform(-0.1, 1),
        0.5 + radius * dice.spread(0.06, 0.5));
  }

  /** At its outline an object is darker by the share {@code dome}, and that fades over a depth. */
  private Canvas bodies(double dome, double depth) {
    double unevenness =
        packed || dice.chance(0.15) ? dice.spread(0.01, 0.25) : dice.uniform(0.03, 0.85);
    double outliers = dice.chance(packed ? 0.03 : 0.2) ? dice.spread(0.03, 0.4) : 0;
    double boost = dice.spread(2, 12);
    double[] brightness = new double[map.count() + 1];
    Arrays.setAll(
        brightness,
        i -> i == 0 ? 0 : dice.factor(unevenness) * (dice.chance(outliers) ? boost : 1));
    if (clump) {
      brightness[1] = dice.spread(5, 80);
    }
    boolean sharp = dome < 0 && dice.chance(0.5);
    return Canvas.of(
        side,
        i -> {
          if (map.labels[i] == 0) {
            return 0;
          }
          double deep = distances.values[i] / depth;
          double rim = Canvas.exp(sharp ? -deep * deep * deep * deep / 4 : -deep);
          return brightness[map.labels[i]] * (1 - dome * rim) / Math.max(1, -dome / 2);
        });
  }

  /** Where two objects meet, there is mostly a darker line. */
  private Canvas seamed(Canvas image) {
    if (!packed && dice.chance(0.35)) {
      return image;
    }
    double depth = dice.spread(packed && form != Shape.Form.ROD ? 0.25 : 0.1, 0.7);
    double width = 0.8 + radius * dice.uniform(0.03, packed ? 0.35 : 0.2);
    Canvas seams = map.distances((one, other) -> one > 0 && other > 0);
    return image.times(
        seams.map(distance -> 1 - depth * Canvas.exp(-distance * distance / (width * width))));
  }

  /** Chromatin, nucleoli and foci. */
  private Canvas textured(Canvas image) {
    double most = form == Shape.Form.ELLIPSE ? 0.35 : 0.1;
    // Large nuclei show their chromatin, which must not be taken for a colony of small cells.
    double share =
        radius > 18 && dice.chance(0.7) ? dice.uniform(0.25, 1.1) : dice.spread(0.06, 1.15);
    image.mottle(dice, most * share, dice.spread(0.6 + radius / 80, Math.max(1, radius / 8)));
    image.mottle(dice, dice.spread(0.01, 0.6 * most), radius * dice.uniform(0.25, 0.7) + 0.5);
    for (int layer = 0;
        layer < 2 && radius > 5 && dice.chance(form == Shape.Form.ELLIPSE ? 0.45 : 0.08);
        layer++) {
      double level = dice.uniform(1, 2.2);
      double change = dice.oneOf(-0.85, -0.6, -0.35, 0.4, 0.8, 1.8);
      Canvas field = Canvas.field(dice, side, radius * dice.spread(0.05, 0.25));
      // Nucleoli keep clear of the envelope, where they would look like a bay in the outline.
      double clear = change < 0 ? 0.15 * radius : 0;
      Canvas lumps =
          Canvas.of(side, i -> field.values[i] > level && distances.values[i] > clear ? 1 : 0);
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
      if (inside.values[at] > 0 && distances.values[at] > hole.halfLength + 0.1 * radius) {
        holes.draw(hole, true);
      }
    }
    return image.times(
        Canvas.of(side, i -> holes.labels[i] > 0 ? 1 - depth : 1).blurred(0.15 * size));
  }

  /** Haze, the halo of phase contrast, or the relief of differential interference contrast. */
  private void optics(Canvas image) {
    if (dice.chance(form == Shape.Form.ELLIPSE ? 0.12 : 0.5)) {
      image.add(-dice.uniform(0.3, 1.1), image.blurred(radius * dice.spread(0.6, packed ? 6 : 3)));
      dark = form == Shape.Form.ROD ? 0.8 : 0.5;
    } else {
      double shielded = dice.uniform(0, 1);
      Canvas haze = image.blurred(radius * dice.spread(0.3, 2));
      image.add(
          dice.spread(0.02, 0.9), haze.times(inside.copy().map(value -> 1 - shielded * value)));
    }
    if (dice.chance(0.06)) {
      Canvas ring = image.blurred(dice.spread(1.2, 3));
      image.add(-dice.uniform(0.6, 1), ring).times(2);
      use = Drawing.Use.EDGES;
      dark = 0.5;
    } else if (dice.chance(0.04)) {
      float[] height = image.blurred(1).values;
      int step = (int) dice.oneOf(side + 1, side - 1, side, 1);
      image
          .times(dice.uniform(0, 0.3))
          .add(
              dice.oneOf(-2, 2),
              Canvas.of(
                  side,
                  i ->
                      i < step || i + step >= height.length
                          ? 0
                          : height[i + step] - height[i - step]));
      use = Drawing.Use.EDGES;
    }
  }

  /** Tissue, dim cytoplasm or clutter, and debris. */
  private void surroundings(Canvas image) {
    double shielded = dice.uniform(0.5, 1);
    Canvas outside = inside.copy().map(value -> 1 - shielded * value);
    if (radius > 4 && radius < 30 && form != Shape.Form.ROD && dice.chance(0.3)) {
      double stain = dice.spread(0.25, 1.8);
      Canvas tissue = Grounds.tissue(dice, side, radius);
      image.add(stain, tissue.times(outside)).add(stain * shielded * dice.uniform(0.5, 1), inside);
      stained = true;
      dark = 0.5;
      if (dice.chance(0.6)) {
        // A stain absorbs light, so the densest parts differ least.
        double density = dice.uniform(0.6, 2.2) / (1 + stain);
        image.map(
            value ->
                (1 + stain)
                    * (1 - Canvas.exp(-density * value))
                    / (1 - Canvas.exp(-density * (1 + stain))));
        dark = 0.9;
      }
    } else if (dice.chance(0.13)) {
      double reach = radius * dice.uniform(0.3, 2);
      Canvas ragged = Canvas.field(dice, side, 0.7 * radius);
      Canvas cytoplasm =
          Canvas.of(
              side,
              i ->
                  inside.values[i] > 0 || distances.values[i] < reach * (1 + 0.5 * ragged.values[i])
                      ? 1
                      : 0);
      image.add(
          dice.spread(0.03, 0.35),
          cytoplasm
              .blurred(radius * dice.spread(0.1, 0.4))
              .mottle(dice, 0.3, radius * dice.spread(0.1, 0.5) + 0.5));
    } else {
      image.add(dice.spread(0.003, 0.12), Grounds.clutter(dice, side).times(outside));
      image.add(dice.spread(0.01, 0.3), Canvas.field(dice, side, radius * dice.spread(1, 3)));
    }
    if (dice.chance(0.4)) {
      double width = Math.max(0.6, Math.min(2.5, radius * dice.uniform(0.04, 0.14)));
      image.add(dice.spread(0.2, 2), Grounds.specks(dice, side, (int) dice.spread(1, 60), width));
    }
  }
}
