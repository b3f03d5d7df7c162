package shearlet.methods.edges;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shearlet.kernel.Box;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Plane;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Scene;

/** What the colours of a picture tell about it, judged on rows spread over its height. */
final class Colours {
  /** As shares of white: the least mean of a picture in transmitted light, and its stray light. */
  private static final double LIT = 0.25;

  private static final float GLARE = 0.05f;

  private static final int ROWS = 16;

  private Colours() {}

  /** Only such a picture can be a stained section. Grey may be stored in one colour or in all. */
  static boolean differ(Scene scene) {
    return scene.channels().size() > 1 && rows(scene).anyMatch(row -> differ(scene, row));
  }

  private static boolean differ(Scene scene, Box row) {
    return scene.channels().stream()
            .filter(channel -> channel.max() > channel.min())
            .map(channel -> channel.read(row).energy(row))
            .distinct()
            .count()
        > 1;
  }

  /**
   * Stains multiply the light, so a nucleus in dark tissue has a far lower step than a cleft. The
   * root of the light evens that out. A picture on a dark ground is left as it is.
   */
  static Scene evened(Scene scene, Job job) {
    float white = scene.channels().stream().map(FilledPlane::max).reduce(0f, Math::max);
    DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
    rows(scene)
        .map(scene.grey()::read)
        .forEach(row -> row.bounds().forEach((x, y) -> sums.accept(row.get(x, y))));
    return sums.getAverage() > LIT * white * scene.channels().size()
        ? scene.derived(channel -> root(channel.raw(), white), job)
        : scene;
  }

  /**
   * At half of white the value and the slope stay, so the picture's estimates still roughly hold.
   */
  private static Plane root(Plane light, float white) {
    float glare = GLARE * white;
    float half = white / 2 + glare;
    return Plane.of(
        light.bounds(),
        (box, into) -> {
          light.read(box, into);
          for (int y = box.y; y < box.bottom(); y++) {
            float[] row = into.row(y);
            for (int i = into.column(box.x), end = i + box.width; i < end; i++) {
              row[i] = 2 * (float) Math.sqrt(half * (row[i] + glare)) - half - glare;
            }
          }
        });
  }

  private static Stream<Box> rows(Scene scene) {
    Box all = scene.bounds();
    return IntStream.of(Crops.spread(all.height, ROWS)).mapToObj(y -> new Box(0, y, all.width, 1));
  }
}
