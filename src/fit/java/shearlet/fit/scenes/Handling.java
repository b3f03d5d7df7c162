package shearlet.fit.scenes;

/** What happens to some recorded scenes: a field stop, a frame, or a smoothing. */
final class Handling {
  private Handling() {}

  static Drawing of(Dice dice, Drawing scene) {
    double kind = dice.uniform(0, 1);
    if (kind < 0.07 && scene.leastRadius() < 0.1 * scene.image().side) {
      return surrounded(dice, scene);
    }
    return kind > 0.97 && scene.leastRadius() > 3
        ? scene.with(
            scene.image().blurred(dice.spread(0.6, Math.min(1.8, 0.3 * scene.leastRadius()))))
        : scene;
  }

  /** Its rim is an outline, and neither side of that is an object. */
  private static Drawing surrounded(Dice dice, Drawing scene) {
    Canvas image = scene.image();
    int side = image.side;
    boolean round = dice.chance(0.7);
    Canvas depths = round ? stop(dice, side) : frame(dice, side);
    double softness = round ? dice.spread(0.5, 3) : dice.oneOf(0.2, dice.spread(0.3, 1));
    Canvas seen = depths.copy().map(depth -> 1 / (1 + Canvas.exp(-1.7 * depth / softness)));
    double median = image.quantile(0.5);
    double range = Math.max(1e-3, image.quantile(0.99) - image.quantile(0.01));
    boolean bright = dice.chance(0.5);
    double level = median + (bright ? 1 : -1) * range * dice.spread(1, 20);
    Canvas noise = Canvas.field(dice, side, 0).times(range * dice.spread(0.005, 0.1));
    int[] labels = scene.labels().clone();
    Canvas distances = scene.distances().copy();
    Canvas halfWidths = scene.halfWidths().copy();
    for (int i = 0; i < labels.length; i++) {
      float depth = depths.values[i];
      labels[i] = depth < 0 ? -1 : labels[i];
      distances.values[i] = depth < 0 ? -depth : Math.min(depth, distances.values[i]);
      halfWidths.values[i] *= depth < 0 ? 0 : 1;
      image.values[i] =
          Canvas.mix((float) level + noise.values[i], image.values[i], seen.values[i]);
    }
    return new Drawing(
        image,
        labels,
        distances,
        halfWidths,
        scene.radii(),
        scene.dark(),
        scene.stained(),
        // Objects leaves out a surround that is as bright as an object, and would miss those at the
        // border if it learnt it.
        bright ? Drawing.Use.EDGES : scene.use());
  }

  /** The distance from the rim, which is positive in the view. */
  private static Canvas stop(Dice dice, int side) {
    double radius = side * dice.uniform(0.45, 0.62);
    double x = side * dice.uniform(0.47, 0.53);
    double y = side * dice.uniform(0.47, 0.53);
    return Canvas.of(side, i -> radius - Shape.length(i % side - x, i / side - y));
  }

  private static Canvas frame(Dice dice, int side) {
    double half = side / 2.0 - (int) dice.spread(2, 16);
    double centre = (side - 1) / 2.0;
    return Canvas.of(
        side, i -> half - Math.max(Math.abs(i % side - centre), Math.abs(i / side - centre)));
  }
}
