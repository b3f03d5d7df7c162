package shearlet.fit.scenes;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One scene with its answers.
 *
 * @param distances from the nearest outline
 * @param halfWidths of the object that a pixel is in; 0 on the ground
 * @param radii the sizes that a user or an estimate might give for its objects
 * @param dark how often such a scene is seen as its negative
 * @param stained whether it is a stained section
 */
public record Drawing(
    Canvas image,
    Canvas distances,
    Canvas halfWidths,
    double[] radii,
    double dark,
    boolean stained,
    Use use) {
  /** What may be fitted to a scene. */
  public enum Use {
    ALL,
    /** It has no bright objects. */
    EDGES,
    /** Its ground has objects of its own, so the size must be told. */
    TOLD_OBJECTS,
    /** Among cells, its spots would be dust. */
    SPOTS
  }

  /** The scene of a seed. */
  public static Drawing of(long seed) {
    Dice dice = new Dice(seed);
    double kind = dice.uniform(0, 1);
    if (kind < 0.105) {
      return empty(dice);
    }
    if (kind < 0.19) {
      return Regions.draw(dice);
    }
    if (kind < 0.21) {
      return Specimen.walls(dice);
    }
    if (kind < 0.325) {
      return Specimen.spots(dice);
    }
    return kind < 0.405 ? Specimen.crowd(dice) : Specimen.cells(dice);
  }

  /** A scene of spots at the limit of resolution, or an empty one in which they are sought. */
  public static Drawing ofPuncta(long seed) {
    Dice dice = new Dice(seed);
    if (dice.chance(0.8)) {
      return Puncta.draw(dice);
    }
    Drawing blank = empty(dice);
    return new Drawing(
        blank.image,
        blank.distances,
        blank.halfWidths,
        new double[] {Puncta.radius(dice)},
        blank.dark,
        false,
        Use.SPOTS);
  }

  /** The indices of the pixels that are most like a spot, and at least so far from any object. */
  public int[] peaksOfTheGround(int count, float distance) {
    float[] heights = image.blurred(1).add(-1, image.blurred(3)).values;
    return IntStream.range(0, heights.length)
        .filter(i -> heights[i] > 0 && halfWidths.values[i] == 0 && distances.values[i] >= distance)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -heights[i]))
        .limit(count)
        .mapToInt(i -> i)
        .toArray();
  }

  private static Drawing empty(Dice dice) {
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
        Canvas.of(side, i -> side),
        new Canvas(side),
        radii,
        0.5,
        dice.chance(0.1),
        Use.ALL);
  }

  private static Canvas recordBlank(Dice dice, Canvas shading) {
    if (dice.chance(0.42)) {
      return Camera.glass(dice, shading);
    }
    return dice.chance(0.25)
        ? Camera.grain(dice, shading)
        : Camera.record(dice, shading, 0.25, dice.chance(0.6) ? 0 : 0.3, 0.25);
  }
}
