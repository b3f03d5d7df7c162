package shearlet.methods.edges;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.PreparedImage;

/** What the colours of a picture tell about it, judged on rows spread over its height. */
final class Colours {
  /** As shares of white: the least mean of a picture in transmitted light, and its stray light. */
  private static final double LIT = 0.25;

  private static final float GLARE = 0.05f;

  private static final int ROWS = 16;

  private Colours() {}

  /**
   * Only such a picture can be a stained section. Grey may be stored in one colour or in all. This
   * samples rows of the selection, whereas {@link PreparedImage#colours} compares every pixel.
   */
  static boolean differ(PreparedImage prepared) {
    return prepared.channels.size() > 1 && rows(prepared).anyMatch(row -> differ(prepared, row));
  }

  private static boolean differ(PreparedImage prepared, Box row) {
    return prepared.channels.stream()
            .filter(FilledPlane::varies)
            .map(channel -> channel.read(row).energy(row))
            .distinct()
            .count()
        > 1;
  }

  /**
   * Stains multiply the light, so a nucleus in dark tissue has a far lower step than a cleft. The
   * root of the light evens that out. A picture on a dark ground is left as it is.
   */
  static PreparedImage evened(PreparedImage prepared, Job job) {
    float white = prepared.channels.stream().map(plane -> plane.max).reduce(0f, Math::max);
    DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
    rows(prepared)
        .map(prepared.grey()::read)
        .forEach(row -> row.bounds().forEach((x, y) -> sums.accept(row.get(x, y))));
    return white > 0 && sums.getAverage() > LIT * white * prepared.channels.size()
        ? prepared.derived(channel -> root(channel.raw, white), job)
        : prepared;
  }

  /**
   * At half of white the value and the slope stay, so the picture's estimates still roughly hold.
   */
  private static Plane root(Plane light, float white) {
    float glare = GLARE * white;
    float half = white / 2 + glare;
    float slope = (float) Math.sqrt(half / glare);
    return light.edited(
        (box, into) -> {
          for (int y = box.y; y < box.bottom(); y++) {
            float[] row = into.row(y);
            for (int i = into.column(box.x), end = i + box.width; i < end; i++) {
              // Below black the root goes on as its tangent.
              float below = Math.min(0, row[i]);
              row[i] =
                  2 * (float) Math.sqrt(half * (row[i] - below + glare))
                      - half
                      - glare
                      + slope * below;
            }
          }
        });
  }

  private static Stream<Box> rows(PreparedImage prepared) {
    Box all = prepared.bounds();
    return IntStream.of(Sampling.spread(all.height, ROWS))
        .mapToObj(y -> new Box(0, y, all.width, 1));
  }
}
