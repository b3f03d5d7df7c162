package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.api.Counts.API;
import static shearlet.api.Counts.AUTO;
import static shearlet.api.Counts.count;
import static shearlet.testing.Drawings.discs;
import static shearlet.testing.Trial.assertPasses;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The controls that change a count. */
class ObjectControlsTest {
  @Test
  void aDiameterChoosesBetweenNucleiAndTheSpotsInThem() {
    assertPasses(
        11,
        12,
        trial -> {
          double radius = trial.between(36, 48);
          double width = trial.between(4, 6);
          Img<FloatType> both =
              trial.field(
                  240,
                  240,
                  (x, y) ->
                      discs(x, y, 120, radius)
                          * (1
                              + 1.5
                                  * Drawings.line(
                                      Math.hypot(
                                          Math.abs(x % 120 - 60) - 14, Math.abs(y % 120 - 60) - 14),
                                      width)));
          return count(both, AUTO.withSize(2 * radius)) == 4
              && count(both, AUTO.withSize(width)) == 16;
        });
  }

  private static String warnings(Img<FloatType> image, ObjectOptions options) {
    StringBuilder heard = new StringBuilder();
    Shearlets.FigureListener listener =
        new Shearlets.FigureListener() {
          @Override
          public void note(String name, int plane, double value) {}

          @Override
          public void warn(String sentence) {
            heard.append(sentence);
          }
        };
    API.withFigures(listener).objects(image, options);
    return heard.toString();
  }

  @Test
  void aCountOfLumpsWithNoSizeOfTheirOwnIsDoubtfulUntilOneIsGiven() {
    assertPasses(
        10,
        12,
        trial -> {
          Img<FloatType> coarse = Drawings.grain(201, 6, trial.seed());
          Img<FloatType> fine = Drawings.grain(201, 2.5, trial.seed());
          Img<FloatType> lumps =
              trial.field(
                  200,
                  200,
                  (x, y) ->
                      Math.max(
                          0,
                          Pixels.at(coarse, (int) x, (int) y) + Pixels.at(fine, (int) x, (int) y)));
          assertEquals("", warnings(lumps, AUTO.withSize(12)));
          return warnings(lumps, AUTO).matches("The count is doubtful.*Diameter.*");
        });
  }

  @Test
  void aCountOfClearCellsOfSeveralSizesIsNot() {
    assertPasses(
        11,
        12,
        trial -> {
          double least = trial.between(6, 10);
          return warnings(
                  trial.field(200, 200, (x, y) -> discs(x, y, 40, least + 1.5 * ((int) x / 40))),
                  AUTO)
              .isEmpty();
        });
  }

  @Test
  void partingGoesFromNeverToReadily() {
    assertPasses(
        10,
        12,
        trial -> {
          double first = trial.between(4, 5.5);
          Img<FloatType> pairs =
              trial.field(
                  640,
                  80,
                  (x, y) ->
                      Drawings.blob(
                          Math.abs(x % 80 - 40) - first - 1.1 * ((int) x / 80), y - 40, 14));
          int usual = count(pairs, AUTO);
          return count(pairs, AUTO.withParting(0)) == 8
              && usual > 8
              && count(pairs, AUTO.withParting(100)) > usual;
        });
  }

  @Test
  void aLowerSensitivityDropsTheFainterObjects() {
    assertPasses(
        10,
        12,
        trial -> {
          Img<FloatType> fading =
              trial.field(480, 80, (x, y) -> Math.pow(0.65, (int) x / 40) * discs(x, y, 40, 10));
          return count(fading, AUTO.withSensitivity(20)) < count(fading, AUTO);
        });
  }

  @Test
  void aHigherSensitivityFindsFainterObjects() {
    assertPasses(
        10,
        12,
        trial -> {
          Img<FloatType> fading =
              trial.field(
                  480,
                  640,
                  (x, y) ->
                      Math.pow(0.62, (int) x / 40 + (int) y / 40 / 16.0) * discs(x, y, 40, 10));
          return count(fading, AUTO.withSensitivity(100)) > count(fading, AUTO);
        });
  }

  @Test
  void theSmallestDiameterIsKept() {
    assertPasses(
        10,
        12,
        trial -> {
          Img<FloatType> growing =
              trial.field(300, 60, (x, y) -> discs(x, y, 60, 4 + 3 * ((int) x / 60)));
          return count(growing, AUTO.withSmallest(5)) == 5
              && count(growing, AUTO.withSmallest(17)) == 3;
        });
  }
}
