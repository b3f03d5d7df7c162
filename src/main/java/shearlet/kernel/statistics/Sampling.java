package shearlet.kernel.statistics;

import java.util.stream.IntStream;

/** Chooses the few planes or rows that an estimate looks at. */
public final class Sampling {
  private static final int MOST_PLANES = 8;

  private Sampling() {}

  /** The planes of a series that stand for it. */
  public static int[] spread(int count) {
    return spread(count, MOST_PLANES);
  }

  /** At most so many indices below a count, evenly spread. */
  public static int[] spread(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken)
        .map(i -> (int) ((2L * i + 1) * count / (2L * taken)))
        .toArray();
  }
}
