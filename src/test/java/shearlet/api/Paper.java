package shearlet.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The paper's definitions as direct, slow formulas on sparse sequences. */
final class Paper {
  static final double[] FOUR_POINT = {-1 / 16.0, 0, 9 / 16.0, 1, 9 / 16.0, 0, -1 / 16.0};

  record Point(int x, int y) {}

  private Paper() {}

  private static double line(int m) {
    return Math.abs(m) <= 3 ? FOUR_POINT[m + 3] : 0;
  }

  /** Lemma 4.15. */
  static double mask(int shear, int x, int y) {
    return IntStream.rangeClosed(-3, 3)
            .mapToDouble(j -> line(j) * line(x - 2 * shear * y - 2 * j))
            .sum()
        * line(y);
  }

  static Point dilate(int shear, Point point) {
    return new Point(4 * point.x - 4 * shear * point.y, 2 * point.y);
  }

  /** W_e = W_en ... W_e1. */
  static Point dilate(int[] path, Point point) {
    Point moved = point;
    for (int shear : path) {
      moved = dilate(shear, moved);
    }
    return moved;
  }

  /** Definition 3.2. */
  static Map<Point, Double> subdivide(int[] path, Map<Point, Double> data) {
    Map<Point, Double> coarse = data;
    for (int shear : path) {
      Map<Point, Double> fine = new HashMap<>();
      for (int y = -3; y <= 3; y++) {
        for (int x = -15; x <= 15; x++) {
          spread(coarse, shear, new Point(x, y), fine);
        }
      }
      coarse = fine;
    }
    return coarse;
  }

  private static void spread(
      Map<Point, Double> coarse, int shear, Point tap, Map<Point, Double> fine) {
    double weight = mask(shear, tap.x, tap.y);
    if (weight != 0) {
      coarse.forEach(
          (point, value) ->
              fine.merge(
                  new Point(dilate(shear, point).x + tap.x, 2 * point.y + tap.y),
                  weight * value,
                  Double::sum));
    }
  }

  /** Algorithm 7.6: c_e at a point of its own lattice. */
  static double coarse(DoubleBinaryOperator image, int[] path, Point point) {
    Point moved = point;
    for (int i = path.length - 1; i >= 0; i--) {
      moved = dilate(path[i], moved);
    }
    return image.applyAsDouble(moved.x, moved.y);
  }

  /** Algorithm 7.6: (c - S D_W c) at a point of the parent's lattice. */
  static double detail(DoubleBinaryOperator image, int[] path, Point point) {
    int shear = path[path.length - 1];
    double predicted = 0;
    for (int j = (point.y - 3) >> 1; j <= (point.y + 3) >> 1; j++) {
      for (int i = (point.x >> 2) + shear * j - 5; i <= (point.x >> 2) + shear * j + 5; i++) {
        Point kept = dilate(shear, new Point(i, j));
        predicted +=
            mask(shear, point.x - kept.x, point.y - kept.y) * coarse(image, path, new Point(i, j));
      }
    }
    return coarse(image, Arrays.copyOf(path, path.length - 1), point) - predicted;
  }

  /** Every path of that length over {-1, 0, 1}. */
  static List<int[]> paths(int length) {
    return IntStream.range(0, (int) Math.pow(3, length))
        .mapToObj(
            code ->
                IntStream.range(0, length).map(j -> code / (int) Math.pow(3, j) % 3 - 1).toArray())
        .toList();
  }
}
