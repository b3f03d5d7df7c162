package shearlet.methods.objects;

import java.util.BitSet;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.parts.morphology.Components;

/**
 * Fills holes in objects, such as a nucleolus, unless the readout finds them clearly background.
 */
final class Holes {
  /** A hole with a lower mean probability of being inside is not filled. */
  private static final double CLEARLY_GROUND = 0.1;

  /** As a share of the largest hole that is filled: a smaller one is filled however clear. */
  private static final double PINHOLE = 0.004;

  private Holes() {}

  /** What is clearly ground, or larger than this, stays a hole. */
  static void fill(Answers answers, double mostArea) {
    BitPlane doubtful = new BitPlane(answers.bounds);
    answers.bounds.forEach((x, y) -> doubtful.set(x, y, !answers.isSurelyInside(x, y)));
    Components holes = Components.of(doubtful);
    long[] areas = holes.areas();
    BitSet open = holes.atTheFrame(answers.bounds);
    double[] sums = new double[areas.length];
    holes.forEach(
        (hole, from, to, y) -> {
          if (areas[hole] > mostArea) {
            open.set(hole);
          }
          for (int x = from; x < to && !open.get(hole); x++) {
            sums[hole] += answers.insideProbability(x, y);
          }
        });
    holes.forEach(
        (hole, from, to, y) -> {
          if (!open.get(hole)
              && (sums[hole] > CLEARLY_GROUND * areas[hole] || areas[hole] < PINHOLE * mostArea)) {
            // One pixel more, for the outline that the readout saw around it.
            new Box(from, y, to - from, 1).grow(1).forEach(answers::makeSolid);
          }
        });
  }
}
