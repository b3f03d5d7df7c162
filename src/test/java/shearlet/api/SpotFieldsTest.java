package shearlet.api;

import static shearlet.api.Counts.AUTO;
import static shearlet.api.Counts.count;
import static shearlet.testing.Drawings.discs;
import static shearlet.testing.Drawings.spots;
import static shearlet.testing.Trial.assertPasses;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import shearlet.testing.Drawings;

/** Fields of spots that anyone could count by eye. A scene passes only with the exact count. */
class SpotFieldsTest {
  @Test
  void spotsCountOnAnUnevenGroundUpToTheBorder() {
    assertPasses(
        18,
        20,
        trial -> {
          double width = trial.between(3, 5);
          double phase = trial.between(0, 7);
          return 100
              == count(
                  trial.field(
                      200,
                      200,
                      (x, y) ->
                          spots(x, y, 20, width)
                              + 1
                              + Math.sin(x / 25 + phase) * Math.cos(y / 18 + phase)),
                  AUTO);
        });
  }

  @Test
  void fewSmallSpotsCountAndTheCloudsBehindThemDoNot() {
    assertPasses(
        25,
        30,
        trial -> {
          double width = trial.between(2.2, 4);
          int rows = new int[] {3, 5, 10, 15}[trial.from(0, 3)];
          double clouds = trial.between(0, 0.6);
          Img<FloatType> field =
              trial.field(
                  300,
                  300,
                  (x, y) ->
                      0.7 * spots(x, y, 300 / rows, width)
                          + clouds * Math.sin(x / 19) * Math.sin(y / 32));
          return count(field, AUTO) == rows * rows
              && count(field, AUTO.withSize(width)) == rows * rows;
        });
  }

  @Test
  void spotsThatShowOnCoarseLevelsAreNotTakenForLargerObjectsAmongNoise() {
    assertPasses(
        8,
        10,
        trial -> {
          double width = trial.between(3.2, 4.2);
          return 100 == count(trial.field(600, 600, (x, y) -> 0.7 * spots(x, y, 60, width)), AUTO);
        });
  }

  @Test
  void aLatticeCountsUpToItsCorners() {
    assertPasses(
        18,
        20,
        trial -> {
          int pitch = trial.from(8, 12);
          double radius = trial.between(2, 0.3 * pitch);
          Img<FloatType> lattice =
              Drawings.draw(
                  16 * pitch,
                  16 * pitch,
                  (x, y) -> 10 + 90 * discs(x + 0.5, y + 0.5, pitch, radius));
          return 256 == count(lattice, AUTO.withSize(2 * radius));
        });
  }

  @Test
  void tinySpotsInAStackStayWhole() {
    assertPasses(
        5,
        6,
        trial -> {
          double width = trial.between(2.6, 3.4);
          Img<FloatType> stack =
              Drawings.volume(
                  120,
                  16,
                  5,
                  (x, y, z) ->
                      100
                          + 70
                              * Drawings.line(
                                  Math.hypot(Math.hypot(x % 20 - 10, y % 20 - 10), z % 8 - 4),
                                  width));
          return count(stack, AUTO.acrossZ()) == 72
              && count(stack, AUTO.acrossZ().withSize(0.85 * width)) == 72;
        });
  }

  @Test
  void thinStripsOfNoiseHaveNoObject() {
    assertPasses(
        15,
        20,
        trial -> {
          int height = trial.from(3, 16);
          return 0 == count(trial.field(32768 / height, height, (x, y) -> 0), AUTO);
        });
  }
}
