package shearlet.kernel.filters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class FilterTest {
  /** Walks there and back again, without the modular arithmetic under test. */
  private static int bounce(int position, int size) {
    int index = 0;
    int direction = 1;
    for (int i = 0; i < Math.abs(position) && size > 1; i++) {
      direction = index == size - 1 ? -1 : index == 0 ? 1 : direction;
      index += direction;
    }
    return index;
  }

  @Property(tries = 200, seed = "1")
  void anyBoxShowsTheMirroredPlane(
      @ForAll @IntRange(min = 1, max = 9) int width,
      @ForAll @IntRange(min = 1, max = 9) int height,
      @ForAll @IntRange(min = -30, max = 30) int left,
      @ForAll @IntRange(min = -30, max = 30) int top,
      @ForAll @IntRange(min = 1, max = 40) int side) {
    Box box = new Box(left, top, side, 41 - side);
    Patch patch = new Patch(box);
    Mirror.read(
        ImgPlanes.plane(Drawings.draw(width, height, (x, y) -> x + 100 * y), 0), box, patch);
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        assertEquals(bounce(x, width) + 100 * bounce(y, height), patch.get(x, y));
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void bilinearDoublingKeepsABilinearFunction(
      @ForAll @IntRange(min = -5, max = 5) int left,
      @ForAll @IntRange(min = -5, max = 5) int top,
      @ForAll @IntRange(min = 1, max = 6) int width) {
    Box box = new Box(left, top, width, 7 - width);
    Patch coarse = new Patch(Dyadic.half(box.grow(1)));
    coarse.bounds().forEach((x, y) -> coarse.set(x, y, (2 * x + 3) * (2 * y - 7)));
    Patch fine = new Patch(box.grow(2));
    Dyadic.interpolate(coarse, box, fine);
    fine.bounds()
        .forEach(
            (x, y) -> assertEquals(box.contains(x, y) ? (x + 3) * (y - 7) : 0, fine.get(x, y), 0));
  }

  @Property(tries = 20, seed = "1")
  void halvingIsTheBinomialMaskAtEverySecondPixel(
      @ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(min = 1, max = 7) int tileSide) {
    int height = 21 - width;
    Img<FloatType> image = Drawings.noise(width, height, 1);
    Patch half = Dyadic.halved(ImgPlanes.plane(image, 0), Job.unwatched(2).withTileSide(tileSide));
    int[] mask = {1, 4, 6, 4, 1};
    half.bounds()
        .forEach(
            (x, y) -> {
              double sum = 0;
              for (int i = 0; i < 25; i++) {
                int column = bounce(2 * x + i % 5 - 2, width);
                int row = bounce(2 * y + i / 5 - 2, height);
                sum += mask[i % 5] * mask[i / 5] * Pixels.at(image, column, row);
              }
              assertEquals(sum / 256, half.get(x, y), 1e-6);
            });
  }

  @Test
  void aFusedCascadeIsTheDirectConvolution() {
    Img<FloatType> image = Drawings.noise(37, 29, 1);
    Cascade cascade = new Cascade(Stencil.odd().with(2, -1, 0.5), Stencil.even(1).with(0, 3, 2));
    Patch result = new Patch(Box.ofSize(37, 29));
    new Tiling(result.bounds(), cascade.reach(), 2, Job.unwatched(2).withTileSide(8))
        .run(
            (tile, box) ->
                result.write(
                    box,
                    cascade.apply(
                        tile,
                        tile.load(ImgPlanes.plane(image, 0), box.grow(cascade.reach())),
                        box)));
    DoubleBinaryOperator first =
        (x, y) ->
            0.5
                * (Pixels.at(image, bounce((int) x + 2, 37), bounce((int) y - 1, 29))
                    - Pixels.at(image, bounce((int) x - 2, 37), bounce((int) y + 1, 29)));
    assertArrayEquals(
        Pixels.of(
            Drawings.draw(
                37,
                29,
                (x, y) ->
                    first.applyAsDouble(x, y)
                        + 2 * first.applyAsDouble(x, y + 3)
                        + 2 * first.applyAsDouble(x, y - 3))),
        Pixels.of(result),
        1e-5f);
  }

  @Test
  void theFastHalfAngleAgreesWithAtan2() {
    for (double degrees = -89.9; degrees <= 90; degrees += 0.1) {
      assertEquals(
          degrees,
          PixelShape.halfAngle(
              (float) Math.cos(Math.toRadians(2 * degrees)),
              (float) Math.sin(Math.toRadians(2 * degrees))),
          1e-3);
    }
  }
}
