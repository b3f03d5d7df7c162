package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.BitPlane;

/** The outer outline of some runs of pixels, along the pixels' sides. */
final class Contour {
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  /** Every corner passed, a unit step apart; corner (x, y) is the top left one of pixel (x, y). */
  private final List<int[]> corners = new ArrayList<>();

  /** Takes rows with their first column and the one past the last, in reading order. */
  Contour(List<int[]> runs) {
    int top = runs.get(0)[0];
    int left = runs.stream().mapToInt(run -> run[1]).min().orElse(0);
    BitPlane inside =
        new BitPlane(
            Box.ofSize(
                runs.stream().mapToInt(run -> run[2]).max().orElse(0) - left,
                runs.get(runs.size() - 1)[0] + 1 - top));
    runs.forEach(
        run ->
            IntStream.range(run[1], run[2]).forEach(x -> inside.set(x - left, run[0] - top, true)));
    int x = runs.get(0)[1] - left;
    int y = 0;
    int way = 0;
    do {
      corners.add(new int[] {x + left, y + top});
      x += STEP_X[way];
      y += STEP_Y[way];
      // The object lies to the right. Pixels that share only a corner stay together.
      way =
          ahead(inside, x, y, (way + 3) % 4)
              ? (way + 3) % 4
              : ahead(inside, x, y, way) ? way : (way + 1) % 4;
    } while (x + left != runs.get(0)[1] || y != 0);
  }

  /** Whether the pixel to the right of the step from a corner is inside. */
  private static boolean ahead(BitPlane inside, int x, int y, int way) {
    return inside.get(way == 0 || way == 3 ? x : x - 1, way < 2 ? y : y - 1);
  }

  /** The length of the smooth outline that the staircase stands for, from chords of a few steps. */
  double length(PixelShape shape) {
    int chord = Math.max(1, Math.min(6, corners.size() / 12));
    double sum = 0;
    for (int i = 0; i < corners.size(); i++) {
      sum += shape.length(corner(i + chord)[0] - corner(i)[0], corner(i + chord)[1] - corner(i)[1]);
    }
    return sum / chord;
  }

  private int[] corner(int index) {
    return corners.get(Math.floorMod(index, corners.size()));
  }
}
