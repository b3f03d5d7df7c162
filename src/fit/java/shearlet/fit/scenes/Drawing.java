package shearlet.fit.scenes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One scene with its answers.
 *
 * @param labels of each pixel: above 0 in objects, and below 0 in a frame or field stop
 * @param distances from the nearest outline
 * @param halfWidths of the object that a pixel is in; 0 on the ground
 * @param radii the sizes that a user or an estimate might give for its objects
 * @param dark how often such a scene is seen as its negative
 * @param stained whether it is a stained section
 */
public record Drawing(
    Canvas image,
    int[] labels,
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
    SPOTS,
    /** It is too plain to be a specimen, and serves the readout of objects alone. */
    PHANTOM
  }

  /** The least of its radii, or 0. */
  public double leastRadius() {
    return Arrays.stream(radii).min().orElse(0);
  }

  Drawing with(Canvas other) {
    return new Drawing(other, labels, distances, halfWidths, radii, dark, stained, use);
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
}
