package shearlet.fit.scenes;

import java.util.List;

/** Objects of one family, which lie apart, in clusters that touch, or packed in colonies. */
final class Population {
  private static final int ATTEMPTS = 2500;

  final Shape.Form form;

  /** The typical half width. */
  final double radius;

  final boolean colony;

  private final Dice dice;
  private final double aspect;
  private final double variety;
  private final double bending;
  private final double clustering;
  private final double cover;

  /** How far neighbours reach into each other, as a share of their half width. */
  private final double pressure;

  private enum Packing {
    APART,
    LOOSE,
    CROWD,
    COLONY
  }

  private Population(Dice dice, Shape.Form form, double radius, Packing packing) {
    this.dice = dice;
    this.form = form;
    this.radius = radius;
    boolean rods = form == Shape.Form.ROD;
    boolean crowded = packing == Packing.CROWD;
    colony = packing == Packing.COLONY;
    aspect = aspect(crowded);
    variety = rods ? dice.uniform(0.02, 0.1) : dice.uniform(0.04, 0.3);
    bending = dice.uniform(0, 0.5);
    clustering = colony ? dice.uniform(0.9, 0.99) : dice.uniform(crowded ? 0.4 : 0, 0.7);
    double mostCover = form == Shape.Form.WORM ? 0.2 : 0.6;
    cover = colony ? dice.uniform(0.1, 0.7) : dice.spread(crowded ? 0.15 : 0.03, mostCover);
    pressure =
        colony || crowded || (packing == Packing.LOOSE && dice.chance(0.8))
            ? dice.uniform(0.05, rods ? 0.55 : 0.7)
            : dice.uniform(-1, 0);
  }

  private double aspect(boolean crowded) {
    return switch (form) {
      case ROD -> colony || dice.chance(0.7) ? dice.uniform(1.8, 5) : dice.spread(5, 50);
      case SPINDLE -> dice.uniform(2, 6);
      case WORM -> dice.uniform(8, 18);
      default -> crowded || dice.chance(0.88) ? dice.spread(1.01, 1.8) : dice.uniform(2, 5);
    };
  }

  static Population of(Dice dice, Shape.Form form, double radius) {
    double colonies = form == Shape.Form.ROD ? 0.65 : form == Shape.Form.WORM ? 0 : 0.11;
    return new Population(
        dice, form, radius, dice.chance(colonies) ? Packing.COLONY : Packing.LOOSE);
  }

  /** Round nuclei, none of which touches another. */
  static Population sparse(Dice dice, double radius) {
    return new Population(dice, Shape.Form.ELLIPSE, radius, Packing.APART);
  }

  /** Packed rods. */
  static Population colony(Dice dice, double radius) {
    return new Population(dice, Shape.Form.ROD, radius, Packing.COLONY);
  }

  /** Round nuclei, most of which touch another. */
  static Population crowd(Dice dice, double radius) {
    return new Population(dice, Shape.Form.ELLIPSE, radius, Packing.CROWD);
  }

  /** Adds its objects to those that are there, up to a share of its own cover. */
  void place(List<Shape> placed, int side, double share) {
    if (!colony && placed.isEmpty() && dice.chance(radius < 4 ? 0.3 : 0.07)) {
      onALattice(placed, side);
      return;
    }
    double left = share * cover * side * side;
    int first = placed.size();
    // A colony is packed until it fills some patches of the field.
    Canvas patches = Canvas.field(dice, side, radius * dice.uniform(3, 8));
    double shore = colony ? patches.quantile(1 - cover) : Double.NEGATIVE_INFINITY;
    left *= colony ? 2 : 1;
    for (int i = 0; i < ATTEMPTS && left > 0; i++) {
      Shape shape =
          placed.size() > first && dice.chance(clustering)
              ? beside(placed.get(first + dice.index(placed.size() - first)))
              : anywhere(side);
      int x = (int) Math.max(0, Math.min(side - 1, shape.x));
      int y = (int) Math.max(0, Math.min(side - 1, shape.y));
      boolean inView =
          Shape.length(shape.x - x, shape.y - y) < radius && patches.values[y * side + x] > shore;
      if (inView && placed.stream().noneMatch(other -> presses(shape, other, 1.3))) {
        placed.add(shape);
        left -= Math.PI * shape.halfWidth * shape.halfLength;
      }
    }
    if (colony && dice.chance(0.85)) {
      // Cells grow into the gaps between them.
      double margin = radius * dice.uniform(0.1, 0.4);
      placed.subList(first, placed.size()).replaceAll(shape -> shape.grown(margin));
    }
  }

  /** Wells, printed spots and test images repeat so evenly that coarse levels see nothing. */
  void onALattice(List<Shape> placed, int side) {
    Shape model = shape(0);
    double gap = 1.5 + radius * dice.spread(0.2, 6);
    double pitchX = Math.rint(2 * model.reach() + gap);
    double pitchY =
        Math.rint(2 * model.halfWidth + gap + Math.abs(model.reach() - model.halfLength));
    double scatter = dice.oneOf(0, 0, gap / 4);
    for (double y = dice.uniform(0, pitchY), first = dice.uniform(0, pitchX);
        y < side;
        y += pitchY) {
      for (double x = first; x < side; x += pitchX) {
        Shape shape = model.grown(0);
        shape.x = x + scatter * dice.uniform(-1, 1);
        shape.y = y + scatter * dice.uniform(-1, 1);
        placed.add(shape);
      }
    }
  }

  private boolean presses(Shape one, Shape other, double slack) {
    double allowed = pressure * Math.min(one.halfWidth, other.halfWidth);
    return one.overlap(other) > Math.max(allowed, slack * allowed);
  }

  private Shape shape(double turn) {
    double halfWidth = radius * dice.factor(variety);
    // Among long cells some have rounded up to divide.
    boolean rounded = form == Shape.Form.SPINDLE && dice.chance(0.2);
    double own = rounded ? 1.1 : 1 + (aspect - 1) * dice.factor(0.35);
    double bend = bending * dice.normal() / (halfWidth * own) * (form == Shape.Form.ROD ? 0.5 : 1);
    return new Shape(rounded ? Shape.Form.ELLIPSE : form, halfWidth, own, turn, bend);
  }

  private Shape anywhere(int side) {
    Shape shape = shape(dice.angle());
    shape.x = dice.uniform(0, side);
    shape.y = dice.uniform(0, side);
    return shape;
  }

  /** Slides out of a neighbour until it only presses on it. Long objects line up. */
  private Shape beside(Shape neighbour) {
    Shape shape =
        shape(neighbour.turn + dice.normal() * (aspect > 2 ? dice.spread(0.02, 0.4) : 1.5));
    double along = neighbour.halfLength * dice.uniform(-1, 1);
    double way = aspect > 2 ? neighbour.turn + dice.index(4) * Math.PI / 2 : dice.angle();
    shape.x = neighbour.x + along * StrictMath.cos(neighbour.turn);
    shape.y = neighbour.y + along * StrictMath.sin(neighbour.turn);
    double stepX = 0.15 * radius * StrictMath.cos(way);
    double stepY = 0.15 * radius * StrictMath.sin(way);
    for (int i = 0; i < 100 && (i < 5 || presses(shape, neighbour, 1)); i++) {
      shape.x += stepX;
      shape.y += stepY;
    }
    return shape;
  }
}
