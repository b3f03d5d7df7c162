package shearlet.methods.upsample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.api.Mask;
import shearlet.api.ShearCone;
import shearlet.api.Shearlets;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.transforms.subdivision.ShearLine;

class DoublingTest {
  private static final int SIDE = 24;

  private final Img<FloatType> image = Drawings.noise(SIDE, SIDE, 1);

  /** With one shear in each cone, and straight predictions where a cone has no other. */
  private Patch forced(int horizontalShear, int verticalShear) {
    Box box = Box.ofSize(SIDE, SIDE);
    Box frame = box.grow(3 * Doubling.REACH);
    Tile tile = new Tile(frame, Job.unwatched(1));
    Doubling doubling = new Doubling(tile, tile.load(Drawings.patch(image), frame), box);
    Patch out = tile.finer(2, 2).take();
    doubling.write(
        y -> {
          for (Direction direction : Direction.ALL) {
            ShearLine line = direction.line;
            boolean chosen =
                (line.dx == 2 * horizontalShear && line.dy == 1)
                    || (line.dx == 1 && line.dy == 2 * verticalShear);
            float weight = line.slope == 0 ? 1e-12f : chosen ? 1 : 0;
            Arrays.fill(doubling.weights.get(direction.index()).row(y), weight);
          }
        },
        out,
        1);
    return out;
  }

  /**
   * Where W_k = (4x - 4ky, 2y) puts a doubled pixel, from the corner of the sheared image's box.
   */
  private static int along(int doubledAlong, int doubledAcross, int shear) {
    return 2 * doubledAlong - 2 * shear * doubledAcross + Math.max(0, 4 * shear * (SIDE - 1));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "-1, -1", "1, 0", "0, 1", "-1, 1"})
  void withTheShearsForcedItIsThePapersSubdivisionInEachCone(int first, int second) {
    Mask mask = Mask.parse(Doubling.MASK.toString());
    Img<FloatType> rows = Shearlets.create().subdivide(image, mask, ShearCone.HORIZONTAL, first);
    Img<FloatType> columns = Shearlets.create().subdivide(image, mask, ShearCone.VERTICAL, second);
    Patch doubled = forced(first, second);
    Box.ofSize(2 * SIDE - 1, 2 * SIDE - 1)
        .forEach(
            (x, y) ->
                assertEquals(
                    (Pixels.at(rows, along(x, y, first), y)
                            + Pixels.at(columns, x, along(y, x, second)))
                        / 2,
                    doubled.get(x, y),
                    1e-5));
  }
}
