package shearlet.api;

import static shearlet.api.Counts.API;
import static shearlet.api.Counts.AUTO;
import static shearlet.api.Counts.count;
import static shearlet.testing.Drawings.discs;
import static shearlet.testing.Drawings.spots;
import static shearlet.testing.Trial.assertPasses;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import shearlet.kernel.pixels.Patch;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.testing.Trial;

/** Answers after what a lab does to an image first: enlarging, smoothing, a frame, a field stop. */
class SteadinessTest {
  private static Img<FloatType> nuclei(Trial trial) {
    double radius = trial.between(8, 14);
    return trial.field(150, 150, (x, y) -> discs(x, y, 50, radius));
  }

  /** Bilinearly, by any factor. */
  private static Img<FloatType> enlarged(Img<FloatType> image, double factor) {
    Patch patch = Drawings.patch(image);
    int side = (int) ((image.dimension(0) - 2) * factor);
    return Drawings.draw(
        side,
        side,
        (x, y) ->
            patch.between(
                (int) (x / factor),
                (int) (y / factor),
                (float) (x / factor % 1),
                (float) (y / factor % 1)));
  }

  private boolean keepsCountAndOutlines(Img<FloatType> image, Img<FloatType> changed) {
    double factor = (double) changed.dimension(0) / image.dimension(0);
    double length =
        Pixels.count(API.edges(changed).mask()) / factor / Pixels.count(API.edges(image).mask());
    return count(changed, AUTO) == 9 && Math.abs(length - 1) < 0.1;
  }

  @Test
  void upsamplingAndDenoisingChangeNeitherCountNorOutlines() {
    assertPasses(
        10,
        12,
        trial -> {
          Img<FloatType> image = nuclei(trial);
          Img<FloatType> first = trial.from(0, 1) == 0 ? image : API.denoise(image);
          return keepsCountAndOutlines(image, API.upsample(first, trial.from(2, 4)));
        });
  }

  @Test
  void norDoesAnotherToolsEnlargement() {
    assertPasses(
        10,
        12,
        trial -> {
          Img<FloatType> image = nuclei(trial);
          return keepsCountAndOutlines(image, enlarged(image, trial.between(1.5, 5)));
        });
  }

  @Test
  void enlargedSpotsCountAndTheNoiseBetweenThemDoesNot() {
    assertPasses(
        10,
        12,
        trial -> {
          double width = trial.between(2.5, 4);
          Img<FloatType> image = trial.field(150, 150, (x, y) -> 0.7 * spots(x, y, 30, width));
          return 25 == count(API.upsample(image, 2 * trial.from(1, 2)), AUTO);
        });
  }

  /** A shape 10 to 25 deep in a bright view, which is dark beyond a depth of 0. */
  private static Img<FloatType> surrounded(
      Trial trial, int side, DoubleBinaryOperator depth, DoubleBinaryOperator shape) {
    double contrast = trial.between(10, 25);
    return Drawings.noisy(
        Drawings.draw(
            side,
            side,
            (x, y) ->
                8
                    + (170 - contrast * shape.applyAsDouble(x, y))
                        * Drawings.step(depth.applyAsDouble(x, y))),
        2,
        trial.seed());
  }

  private static DoubleBinaryOperator frame(int side, int width) {
    double middle = (side - 1) / 2.0;
    return (x, y) ->
        9 * (side / 2.0 - width - Math.max(Math.abs(x - middle), Math.abs(y - middle)));
  }

  private static double grid(double x, double y) {
    return Math.max(
        Drawings.line(Math.IEEEremainder(x, 30), 3), Drawings.line(Math.IEEEremainder(y, 30), 3));
  }

  /** Lines 3 pixels wide get 3.9, or the next step, 5.7. */
  private static double ridgeWidth(Img<FloatType> image) {
    Map<String, Double> figures = new HashMap<>();
    API.withFigures((name, plane, value) -> figures.put(name, value)).ridges(image).mask();
    return figures.get("width");
  }

  @Test
  void paleCellsInsideAFieldStopAreCountedAndOutlined() {
    assertPasses(
        10,
        12,
        trial -> {
          double stop = trial.between(115, 150);
          double radius = trial.between(8, 13);
          Img<FloatType> image =
              surrounded(
                  trial,
                  240,
                  (x, y) -> (stop - Math.hypot(x - 120, y - 120)) / 3,
                  (x, y) ->
                      Math.max(Math.abs(x - 120), Math.abs(y - 120)) < 80
                              && Math.min(Math.abs(x - 120), Math.abs(y - 120)) < 40
                          ? discs(x, y, 40, radius)
                          : 0);
          long closed =
              API.edges(image).curves().stream()
                  .filter(curve -> curve.isClosed() && curve.length() < 200)
                  .count();
          return count(image, AUTO.dark()) == 12 && closed == 12;
        });
  }

  @Test
  void aCrowdOfCellsTwentyTimesPalerThanTheirFieldStopIsOutlined() {
    assertPasses(
        9,
        10,
        trial -> {
          double radius = trial.between(8, 11);
          Img<FloatType> clean =
              Drawings.draw(
                  360,
                  360,
                  (x, y) ->
                      Drawings.step((170 - Math.hypot(x - 180, y - 180)) / 2)
                          * (Math.max(Math.abs(x - 180), Math.abs(y - 180)) < 90
                              ? 180 - 9 * discs(x, y, 30, radius)
                              : 180));
          List<Curve> curves = API.edges(Drawings.noisy(clean, 1.5, trial.seed())).curves();
          double length = curves.stream().mapToDouble(Curve::length).sum();
          double share = length / (2 * Math.PI * (170 + 36 * radius));
          // Some fits add false outlines in the middle of so even an array, also without a stop.
          return share > 0.95 && share < 1.2;
        });
  }

  @Test
  void aDarkFrameChangesNeitherWalledCellsNorTheWidthOfRidges() {
    assertPasses(
        10,
        10,
        trial -> {
          int width = trial.from(2, 8);
          Img<FloatType> image = surrounded(trial, 180, frame(180, width), SteadinessTest::grid);
          return count(image, AUTO.dark().insideWalls()) == 36
              && ridgeWidth(Drawings.map(image, value -> 200 - value)) < 6;
        });
  }

  @Test
  void oneHugeContrastDoesNotSetTheWidthOfRidges() {
    assertPasses(
        10,
        10,
        trial -> {
          double height = Math.pow(10, trial.between(1.3, 3));
          double radius = trial.between(4, 12);
          Img<FloatType> image =
              trial.field(
                  180,
                  180,
                  (x, y) -> 0.4 * grid(x, y) + height * Drawings.blob(x - 45, y - 105, radius));
          return ridgeWidth(image) < 6;
        });
  }

  @Test
  void aCellThatFillsItsCropCounts() {
    assertPasses(
        18,
        20,
        trial -> {
          double radius = trial.between(15, 70);
          int side = (int) (radius * trial.between(2.3, 4));
          return 1
              == count(
                  trial.field(
                      side, side, (x, y) -> Drawings.blob(x - side / 2.0, y - side / 2.0, radius)),
                  AUTO);
        });
  }

  @Test
  void brightCellsInsideADarkFieldStopCount() {
    assertPasses(
        7,
        10,
        trial -> {
          double stop = trial.between(150, 190);
          Img<FloatType> image =
              surrounded(
                  trial,
                  320,
                  (x, y) -> (stop - Math.hypot(x - 160, y - 160)) / 2,
                  (x, y) ->
                      Math.max(Math.abs(x - 160), Math.abs(y - 160)) < 80
                          ? -discs(x, y, 40, 10)
                          : 0);
          return 16 == count(image, AUTO);
        });
  }

  @Test
  void cellsInTheCornersAreNoFieldStop() {
    assertPasses(
        9,
        10,
        trial -> {
          double radius = trial.between(12, 25);
          return 9
              == count(trial.field(200, 200, (x, y) -> discs(x + 50, y + 50, 100, radius)), AUTO);
        });
  }
}
