package shearlet.fit.scenes;

import java.util.Arrays;
import java.util.function.BiPredicate;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.parts.morphology.DistanceMap;

/** Which shape each pixel shows, with the outlines between them to a fraction of a pixel. */
final class LabelMap {
  /** Distances up to this are measured to the exact outline. */
  private static final int NEAR = 2;

  final int side;

  /** From 1; 0 is the ground. */
  final int[] labels;

  private final float[] depths;

  /** By how much each pixel's shape beats its nearest rival; it falls to 0 on an outline. */
  private final float[] margins;

  private final Canvas shiftX;
  private final Canvas shiftY;
  private final double mostShift;
  private int count;

  /** Sees an outline between two pixels, at a fraction of the way from the first. */
  private interface Crossing {
    void at(int one, int other, float fraction);
  }

  /** All shapes are warped by a smooth field of that size and grain. */
  LabelMap(Dice dice, int side, double warp, double grain) {
    this.side = side;
    labels = new int[side * side];
    depths = new float[labels.length];
    margins = new float[labels.length];
    Arrays.fill(margins, NEAR);
    shiftX = Canvas.field(dice, side, grain).times(warp);
    shiftY = Canvas.field(dice, side, grain).times(warp);
    mostShift = 3 * warp;
  }

  int count() {
    return count;
  }

  /** A shape either covers what is there, or meets it where both are equally deep. */
  void draw(Shape shape, boolean covers) {
    count++;
    new Box((int) shape.x, (int) shape.y, 1, 1)
        .grow((int) (shape.reach() + mostShift) + NEAR)
        .intersect(Box.ofSize(side, side))
        .forEach(
            (x, y) -> {
              int i = y * side + x;
              float depth = (float) shape.depth(x + shiftX.values[i], y + shiftY.values[i]);
              float lead = covers ? depth : depth - depths[i];
              if (lead > 0) {
                labels[i] = count;
                depths[i] = depth;
              }
              margins[i] = lead > 0 ? lead : Math.min(margins[i], -lead);
            });
  }

  /** Each pixel's distance from the outlines between those pairs of labels that count. */
  Canvas distances(BiPredicate<Integer, Integer> counts) {
    boolean[] away = new boolean[labels.length];
    Arrays.fill(away, true);
    Canvas near = Canvas.of(side, i -> side);
    forEachCrossing(
        (one, other, fraction) -> {
          if (counts.test(labels[one], labels[other])) {
            away[one] = false;
            away[other] = false;
            lower(
                near,
                Canvas.mix(one % side, other % side, fraction),
                Canvas.mix(one / side, other / side, fraction));
          }
        });
    Volume far = new Volume(Box.ofSize(side, side), 1);
    far.bounds.forEach((x, y) -> far.row(y, 0)[x] = away[y * side + x] ? side : 0);
    DistanceMap.fill(far, new double[] {1, 1, 1});
    return Canvas.of(
        side,
        i ->
            near.values[i] <= NEAR
                ? near.values[i]
                : Math.max(NEAR, far.row(i / side, 0)[i % side] + 0.7));
  }

  /** Gives the pixels on an outline their share of the other side's value. */
  Canvas antialiased(Canvas image) {
    Canvas out = image.copy();
    forEachCrossing(
        (one, other, fraction) -> {
          int nearer = fraction < 0.5 ? one : other;
          float share = Math.abs(fraction - 0.5f);
          out.values[nearer] =
              Canvas.mix(out.values[nearer], image.values[one + other - nearer], share);
        });
    return out;
  }

  /** By label, the largest of some values. */
  float[] largest(Canvas values) {
    float[] largest = new float[count + 1];
    for (int i = 0; i < labels.length; i++) {
      largest[labels[i]] = Math.max(largest[labels[i]], values.values[i]);
    }
    return largest;
  }

  private void lower(Canvas distances, float atX, float atY) {
    for (int y = Math.max(0, (int) atY - NEAR); y <= Math.min(side - 1, atY + NEAR); y++) {
      for (int x = Math.max(0, (int) atX - NEAR); x <= Math.min(side - 1, atX + NEAR); x++) {
        float distance = (float) Shape.length(x - atX, y - atY);
        if (distance < distances.values[y * side + x]) {
          distances.values[y * side + x] = distance;
        }
      }
    }
  }

  private void forEachCrossing(Crossing crossing) {
    for (int step : new int[] {1, side}) {
      for (int i = 0; i + step < labels.length; i++) {
        if (labels[i] != labels[i + step] && (step > 1 || (i + 1) % side != 0)) {
          crossing.at(i, i + step, margins[i] / (margins[i] + margins[i + step] + 1e-6f));
        }
      }
    }
  }

  /** At each pixel its object's greatest distance from the outline; 0 on the ground. */
  Canvas halfWidths(Canvas distances) {
    float[] deepest = largest(distances);
    return Canvas.of(distances.side, i -> labels[i] > 0 ? deepest[labels[i]] : 0);
  }
}
