package shearlet.fit.scenes;

import java.util.Arrays;

/** Bright objects, as fluorescence, phase contrast or a stain would show them. */
final class Specimen {
  private final Dice dice;
  private final Arrangement cells;
  private final Bodies bodies;
  private final int side;
  private final double radius;
  private boolean stained;
  private double dark = 0.25;
  private Drawing.Use use = Drawing.Use.ALL;

  private Specimen(Dice dice, Arrangement cells) {
    this.dice = dice;
    this.cells = cells;
    bodies = new Bodies(dice, cells);
    side = cells.side;
    radius = cells.radius;
  }

  /** Nuclei, rods or spindles, sometimes of two sizes. */
  static Drawing cells(Dice dice) {
    double kind = dice.uniform(0, 1);
    Population population;
    if (kind < 0.64) {
      double size = dice.chance(0.7) ? dice.spread(3.5, 20) : dice.spread(18, 85);
      population =
          Population.of(dice, dice.chance(0.96) ? Shape.Form.ELLIPSE : Shape.Form.BOX, size);
    } else if (kind < 0.86) {
      population = Population.of(dice, Shape.Form.ROD, dice.spread(2.2, 8));
    } else {
      population = Population.of(dice, Shape.Form.SPINDLE, dice.spread(3, 14));
    }
    return new Specimen(dice, Arrangement.of(dice, population, kind < 0.64)).asCells();
  }

  /** The same, all of them narrow. */
  static Drawing narrow(Dice dice) {
    double kind = dice.uniform(0, 1);
    Shape.Form form =
        kind < 0.55 ? Shape.Form.ROD : kind < 0.85 ? Shape.Form.ELLIPSE : Shape.Form.SPINDLE;
    Population population =
        Population.of(dice, form, dice.spread(form == Shape.Form.ROD ? 2.2 : 3, 4.9));
    return new Specimen(dice, Arrangement.of(dice, population, false)).asCells();
  }

  /**
   * Packed bacteria in phase contrast, whose halo makes a colony's middle as light as the medium.
   */
  static Drawing colony(Dice dice) {
    Population rods = Population.colony(dice, dice.spread(2.4, 6.5));
    return new Specimen(dice, Arrangement.of(dice, rods, false, 160)).asColony();
  }

  /** Nuclei with a stained lamina, or cells with a stained membrane, that are dim inside. */
  static Drawing rimmed(Dice dice) {
    Population nuclei = Population.of(dice, Shape.Form.ELLIPSE, dice.spread(8, 42));
    return new Specimen(dice, Arrangement.of(dice, nuclei, false)).asRimmed();
  }

  /** Nuclei in read noise that is about as large as their contrast. */
  static Drawing underexposed(Dice dice) {
    Population nuclei = Population.of(dice, Shape.Form.ELLIPSE, dice.spread(7, 22));
    return new Specimen(dice, Arrangement.of(dice, nuclei, false)).asUnderexposed();
  }

  /** Small particles on the grainy carbon film of an electron micrograph. */
  static Drawing particles(Dice dice) {
    Population particles = Population.of(dice, Shape.Form.ELLIPSE, dice.spread(3.5, 12));
    return new Specimen(dice, Arrangement.of(dice, particles, false)).asParticles();
  }

  /** Large nuclei on a dark background, of which some hardly express their fluorescent protein. */
  static Drawing reporter(Dice dice) {
    Population nuclei = Population.sparse(dice, dice.spread(16, 40));
    return new Specimen(dice, Arrangement.of(dice, nuclei, false)).asReporter();
  }

  /** Clear nuclei, of which some are several times dimmer than others, as deep in a stack. */
  static Drawing uneven(Dice dice) {
    Population nuclei = Population.of(dice, Shape.Form.ELLIPSE, dice.spread(7, 36));
    return new Specimen(dice, Arrangement.of(dice, nuclei, false)).asUneven();
  }

  /** A few clear cells in noise that was blurred after it was recorded. */
  static Drawing smoothed(Dice dice) {
    Population nuclei = Population.sparse(dice, dice.spread(10, 40));
    return new Specimen(dice, Arrangement.of(dice, nuclei, false)).asSmoothed();
  }

  /** Nuclei in a stained section. */
  static Drawing section(Dice dice) {
    double radius = dice.chance(0.85) ? dice.spread(4.5, 14) : dice.spread(14, 30);
    Population nuclei =
        dice.chance(0.5)
            ? Population.crowd(dice, radius)
            : Population.of(
                dice, dice.chance(0.85) ? Shape.Form.ELLIPSE : Shape.Form.SPINDLE, radius);
    Specimen section = new Specimen(dice, Arrangement.of(dice, nuclei, false));
    section.stained = true;
    return section.asCells();
  }

  /** An optical section through dense tissue: nuclei that touch, dim beside bright, in noise. */
  static Drawing crowd(Dice dice) {
    Population nuclei = Population.crowd(dice, dice.spread(4, 15));
    return new Specimen(dice, Arrangement.of(dice, nuclei, false)).asCrowd();
  }

  /** Spots near the limit of resolution, on a ground of clouds or of whole cells. */
  static Drawing spots(Dice dice) {
    Population spots = Population.of(dice, Shape.Form.ELLIPSE, dice.spread(1.5, 4));
    return new Specimen(dice, Arrangement.of(dice, spots, false)).asSpots();
  }

  /** A sheet of cells that shows mainly as the membranes between them. */
  static Drawing walls(Dice dice) {
    return new Specimen(dice, Arrangement.sheet(dice, dice.spread(5, 40))).asWalls();
  }

  private Drawing asCells() {
    if (!stained && dice.chance(cells.packed ? 0.02 : 0.22)) {
      // Flat shapes on an even ground, as in a mask or a test image.
      Canvas flat = dice.chance(0.7) ? bodies.domed(0, 1) : bodies.any();
      flat = Camera.focus(dice, cells.map, flat, Math.min(2.5, radius / 4), 0.15);
      return drawing(Camera.record(dice, flat, mostNoise(), 0, 0.15));
    }
    Canvas image = bodies.seamed(bodies.textured(bodies.any()));
    optics(image);
    surroundings(image);
    image = Camera.focus(dice, cells.map, image, Math.min(radius / 2.2, 1.8 + radius / 10), 0.02);
    if (!cells.packed
        && !stained
        && cells.form == Shape.Form.ELLIPSE
        && radius < 14
        && dice.chance(0.08)) {
      dark = 0.7;
      return drawing(Camera.film(dice, image, Math.min(0.9, 0.14 * radius)));
    }
    boolean clear = stained || (radius > 18 && dice.chance(0.4));
    return drawing(
        Camera.record(dice, image, clear ? Math.min(0.2, mostNoise()) : mostNoise(), 0.3, 0.1));
  }

  private Drawing asRimmed() {
    Canvas image = bodies.domed(-dice.spread(1.5, 9), dice.spread(1.3, 2 + 0.06 * radius));
    image.mottle(dice, dice.spread(0.005, 0.2), dice.spread(1, 0.3 * radius));
    image.add(dice.spread(0.003, 0.1), image.blurred(radius * dice.spread(0.3, 1)));
    image = Camera.focus(dice, cells.map, image, 1.5, 0.05);
    return drawing(Camera.record(dice, image, 0.25, dice.oneOf(0, 0.1), 0.05));
  }

  private Drawing asUnderexposed() {
    Canvas image = bodies.textured(bodies.any());
    image.add(dice.spread(0.02, 0.5), image.blurred(radius * dice.spread(0.3, 2)));
    image = Camera.focus(dice, cells.map, image, 1.8 + radius / 10, 0);
    return drawing(image.add(dice.spread(0.5, 1.4), Canvas.field(dice, side, 0)));
  }

  private Drawing asParticles() {
    Canvas image = bodies.domed(dice.uniform(0, 0.6), 0.3 * radius);
    image = Camera.focus(dice, cells.map, image, 1 + radius / 10, 0);
    dark = 0.8;
    return drawing(Camera.film(dice, image, Math.min(0.9, 0.14 * radius)));
  }

  private Drawing asReporter() {
    Canvas image = bodies.textured(bodies.expressing(dice.spread(0.03, 0.15)));
    image = Camera.focus(dice, cells.map, image, 1.5 + radius / 20, 0);
    dark = 0;
    return drawing(Camera.count(dice, image, dice.spread(15, 300)));
  }

  private Drawing asUneven() {
    Canvas image = bodies.expressing(dice.spread(0.1, 0.3));
    image = dice.chance(0.6) ? bodies.textured(image) : image;
    image = Camera.focus(dice, cells.map, image, 1.5 + radius / 20, 0);
    return drawing(Camera.record(dice, image, 0.08, 0, 0));
  }

  private Drawing asSmoothed() {
    Canvas image = Camera.focus(dice, cells.map, bodies.uneven(0.6), 2.5, 0);
    return drawing(
        image.add(dice.spread(0.03, 0.15), Canvas.field(dice, side, dice.spread(0.8, 3))));
  }

  private Drawing asColony() {
    Canvas image = bodies.seamed(bodies.textured(bodies.any()));
    image.add(-dice.uniform(0.6, 1.3), image.blurred(radius * dice.spread(1.2, 7)));
    image = Camera.focus(dice, cells.map, image, radius / 2.2, 0);
    dark = 0.85;
    return drawing(Camera.record(dice, image, 0.08, 0.1, 0.03));
  }

  private Drawing asCrowd() {
    Canvas image = bodies.uneven(dice.spread(0.12, 0.7));
    image.mottle(dice, dice.spread(0.03, 0.2), dice.spread(1, 3));
    image = dice.chance(0.3) ? bodies.seamed(image) : image;
    image.add(dice.spread(0.01, 0.5), image.blurred(radius * dice.spread(0.4, 3)));
    image = Camera.focus(dice, cells.map, image, 1 + radius / 10, 0);
    return drawing(Camera.starve(dice, image, dice.spread(0.08, 0.2 + 0.03 * radius)));
  }

  private Drawing asSpots() {
    if (dice.chance(0.25)) {
      Canvas flat = Camera.focus(dice, cells.map, bodies.domed(0, 1), 0.7, 0.4);
      return drawing(
          dice.chance(0.3)
              ? Camera.film(dice, flat, 0.14 * radius)
              : Camera.record(dice, flat, 0.2, 0, 0.05));
    }
    Canvas image =
        cells
            .map
            .antialiased(bodies.domed(1, 0.7 * radius))
            .times(1.8)
            .blurred(radius * dice.uniform(0.3, 0.55));
    if (dice.chance(0.5)) {
      Population large = Population.of(dice, Shape.Form.ELLIPSE, radius * dice.spread(6, 20));
      Arrangement hosts = Arrangement.of(dice, large, false, side);
      if (dice.chance(0.5)) {
        image.times(hosts.inside);
        cells.halfWidths.times(hosts.inside);
        cells.distances.add(side, hosts.inside.copy().map(value -> 1 - value));
      }
      image.add(
          dice.spread(0.2, 2),
          new Bodies(dice, hosts)
              .domed(dice.uniform(0, 0.5), 3)
              .mottle(dice, dice.spread(0.01, 0.15), 2 * radius)
              .blurred(radius * dice.uniform(0.2, 0.7)));
      use = Drawing.Use.TOLD_OBJECTS;
    } else if (dice.chance(0.7)) {
      image.add(dice.spread(0.2, 2), Canvas.field(dice, side, radius * dice.spread(5, 16)));
    }
    return drawing(Camera.record(dice, image, 0.3, 0.3, 0.05));
  }

  private Drawing asWalls() {
    double width = dice.spread(0.8, 1 + 0.1 * radius);
    Canvas image =
        cells
            .distances
            .copy()
            .map(distance -> 1.5 * Canvas.exp(-distance * distance / (width * width)));
    image.mottle(dice, dice.uniform(0.1, 0.5), radius * dice.spread(0.15, 1));
    image.add(
        dice.spread(0.03, 0.5),
        bodies.domed(0, 1).mottle(dice, dice.spread(0.03, 0.3), dice.spread(1, 4)));
    dark = 0.4;
    use = Drawing.Use.EDGES;
    return drawing(
        Camera.record(
            dice, Camera.focus(dice, cells.map, image, 1 + width / 2, 0.02), 0.5, 0.3, 0.1));
  }

  private Drawing drawing(Canvas image) {
    int[] labels = cells.map.labels.clone();
    Arrays.setAll(labels, i -> cells.halfWidths.values[i] > 0 ? labels[i] : 0);
    return new Drawing(
        image, labels, cells.distances, cells.halfWidths, cells.radii, dark, stained, use);
  }

  private double mostNoise() {
    // Cells that are packed can be told apart only in less noise.
    return Math.min(2, 0.13 * radius + 0.05) * (cells.packed ? 0.2 : 1);
  }

  /** Haze, the halo of phase contrast, or the relief of differential interference contrast. */
  private void optics(Canvas image) {
    if (dice.chance(cells.form == Shape.Form.ELLIPSE ? 0.12 : 0.5)) {
      image.add(
          -dice.uniform(0.3, 1.1), image.blurred(radius * dice.spread(0.6, cells.packed ? 6 : 3)));
      dark = cells.form == Shape.Form.ROD ? 0.8 : 0.5;
    } else {
      double shielded = dice.uniform(0, 1);
      Canvas haze = image.blurred(radius * dice.spread(0.3, 2));
      image.add(
          dice.spread(0.02, 0.9),
          haze.times(cells.inside.copy().map(value -> 1 - shielded * value)));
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
    Canvas outside = cells.inside.copy().map(value -> 1 - shielded * value);
    if (stained) {
      double stain = dice.spread(0.25, 1.8);
      Canvas tissue = Grounds.tissue(dice, side, radius);
      image
          .add(stain, tissue.times(outside))
          .add(stain * shielded * dice.uniform(0.5, 1), cells.inside);
      dark = 0.5;
      if (dice.chance(0.6)) {
        // A stain absorbs light, so the densest parts differ least.
        double density = dice.uniform(0.7, 3.2) / (1 + stain);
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
                  cells.inside.values[i] > 0
                          || cells.distances.values[i] < reach * (1 + 0.5 * ragged.values[i])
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
    if (radius > 10 && !stained && dice.chance(0.25)) {
      // Autofluorescence, or the noise of an image that was enlarged.
      image.add(
          dice.spread(0.02, 0.15), Canvas.field(dice, side, 1 + radius * dice.spread(0.01, 0.07)));
    }
    if (radius > 8 && dice.chance(0.3)) {
      image.add(dice.spread(0.015, 0.08), Grounds.wisps(dice, side, radius).times(outside));
    }
    if (dice.chance(0.4)) {
      double width = Math.max(0.6, Math.min(2.5, radius * dice.uniform(0.04, 0.14)));
      image.add(dice.spread(0.2, 2), Grounds.specks(dice, side, (int) dice.spread(1, 60), width));
    }
  }
}
