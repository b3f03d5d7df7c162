package shearlet.fit.scenes;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.statistics.Quantiles;

/** Where a scene's objects lie, which is all that its answers depend on. */
final class Arrangement {
  final int side;
  final LabelMap map;
  final Shape.Form form;
  final boolean packed;

  /** Whether the first object is far brighter than the rest. */
  final boolean clump;

  /** The typical half width. */
  final double radius;

  /** These three are a {@link Drawing}'s. */
  final double[] radii;

  final Canvas distances;
  final Canvas halfWidths;

  /** 1 in objects, and 0 on the ground. */
  final Canvas inside;

  private Arrangement(
      LabelMap map,
      int side,
      Shape.Form form,
      boolean packed,
      double radius,
      boolean clump,
      double[] radii) {
    this.map = map;
    this.side = side;
    this.clump = clump;
    this.radii = radii;
    this.form = form;
    this.packed = packed;
    this.radius = radius;
    distances = map.distances((one, other) -> true);
    halfWidths = map.halfWidths(distances);
    inside = Canvas.of(side, i -> map.labels[i] > 0 ? 1 : 0);
  }

  /** On a canvas that suits the objects' size. */
  static Arrangement of(Dice dice, Population population, boolean mayMix) {
    return of(dice, population, mayMix, sideFor(population.radius));
  }

  static int sideFor(double radius) {
    return (int) Math.max(128, Math.min(352, 112 + 6 * radius));
  }

  /** Only if it may mix does it get a clump, or a second and smaller population. */
  static Arrangement of(Dice dice, Population population, boolean mayMix, int side) {
    double radius = population.radius;
    List<Shape> shapes = new ArrayList<>();
    boolean mixed = mayMix && radius > 7 && dice.chance(0.15);
    boolean clump = mayMix && radius < 25 && dice.chance(0.1);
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
    double[] radii = new double[] {radius, radius, ofArea};
    if (mixed) {
      double smaller = Math.max(3, radius * dice.spread(0.17, 0.6));
      Population.of(dice, Shape.Form.ELLIPSE, smaller).place(shapes, side, 0.25);
      radii[0] = smaller;
    }
    double warp =
        dice.uniform(0, population.form == Shape.Form.ROD ? 0.06 : 0.14)
            * (dice.chance(0.15) ? 0 : radius);
    LabelMap map = new LabelMap(dice, side, warp, radius * dice.uniform(0.5, 1));
    boolean covering = !population.colony && dice.chance(0.25);
    shapes.forEach(shape -> map.draw(shape, covering));
    return new Arrangement(map, side, population.form, population.colony, radius, clump, radii);
  }

  /** With outlines that are rough on a small scale. */
  static Arrangement spiky(Dice dice, Population population) {
    double radius = population.radius;
    return warped(dice, population, radius * dice.uniform(0, 0.08), radius * dice.spread(0.1, 0.3));
  }

  /** With bodies that bend to and fro. */
  static Arrangement winding(Dice dice, Population population) {
    double grain = population.radius * dice.uniform(3, 6);
    return warped(dice, population, grain * dice.uniform(0, 0.4), grain);
  }

  private static Arrangement warped(Dice dice, Population population, double warp, double grain) {
    int side = 224;
    double radius = population.radius;
    List<Shape> shapes = new ArrayList<>();
    population.place(shapes, side, 1);
    LabelMap map = new LabelMap(dice, side, warp, grain);
    shapes.forEach(shape -> map.draw(shape, false));
    return new Arrangement(map, side, population.form, false, radius, false, new double[] {radius});
  }

  /** Equal objects in rows and columns. */
  static Arrangement lattice(Dice dice, Population population) {
    int side = sideFor(population.radius);
    List<Shape> shapes = new ArrayList<>();
    population.onALattice(shapes, side);
    return exact(dice, shapes, side, population.radius);
  }

  /** Shapes of one form, which are not warped. */
  static Arrangement exact(Dice dice, List<Shape> shapes, int side, double radius) {
    LabelMap map = new LabelMap(dice, side, 0, radius);
    boolean covering = dice.chance(0.5);
    shapes.forEach(shape -> map.draw(shape, covering));
    Shape.Form form = shapes.isEmpty() ? Shape.Form.ELLIPSE : shapes.get(0).form;
    return new Arrangement(map, side, form, false, radius, false, new double[] {radius});
  }

  /** The scene in which they look like that, and are so often seen as their negative. */
  Drawing drawing(Canvas image, double dark, Drawing.Use use) {
    return new Drawing(image, map.labels, distances, halfWidths, radii, dark, false, use);
  }

  /** Cells that fill the field. */
  static Arrangement sheet(Dice dice, double radius) {
    int side = 192;
    LabelMap map =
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
    return new Arrangement(map, side, Shape.Form.ELLIPSE, false, radius, false, new double[0]);
  }
}
