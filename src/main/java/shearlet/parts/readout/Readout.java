package shearlet.parts.readout;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;

/**
 * Says what each pixel is, from the coarsest level of a pyramid to the finest. One perceptron reads
 * all coarse levels and another reads level 0. Each takes a pixel's features and the outputs of the
 * level above, so the fit decides which level counts where.
 *
 * <p>The first outputs of a level are the logits of the {@link Answer}s; a coarse level has further
 * ones, which only the next level reads.
 */
public final class Readout {
  /** The levels that were fitted, with level 0. */
  public static final int LEVELS = 6;

  /**
   * The logit of 5 %. Where the level above gives an outline less, a level has nothing to add, and
   * keeps that level's outputs.
   */
  public static final float SKIPPED_BELOW = -2.95f;

  /** In pixels: the largest radius that {@link #ofSpots} was fitted to. */
  public static final double LARGEST_SPOT = 3.5;

  /** Coarser levels are read everywhere, which costs little. */
  private static final int COARSEST_SKIPPING = 2;

  /** By file name. A fit puts its candidates here, to score them as the product uses them. */
  static final Map<String, Readout> SHIPPED = new ConcurrentHashMap<>();

  private final Perceptron fine;
  private final Perceptron coarse;

  /** For the first answers, in thousandths: the probability from which each holds. */
  private final int[] thresholds;

  /** What a readout says of a pixel. That of edges has only the first. */
  public enum Answer {
    /** An outline passes within about a pixel of this level. */
    OUTLINE,
    INSIDE,
    /** In the inner part of an object, which does not touch its neighbour's. */
    CORE,
    /** Inside an object, its logit is the {@link Hints#octaves} of the object's half width. */
    SIZE;

    /** Its plane among the results of a level. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
      return ordinal();
    }
  }

  public Readout(Perceptron fine, Perceptron coarse, int[] thresholds) {
    this.fine = fine;
    this.coarse = coarse;
    this.thresholds = thresholds.clone();
  }

  public Readout with(int[] otherThresholds) {
    return new Readout(fine, coarse, otherThresholds);
  }

  /** The probability from which an answer holds, with its odds multiplied by a factor. */
  public float threshold(Answer answer, double factor) {
    double odds = factor * thresholds[answer.index()];
    return (float) (odds / (odds + 1000 - thresholds[answer.index()]));
  }

  /** For outlines of anything, bright or dark. */
  public static Readout ofEdges() {
    return SHIPPED.computeIfAbsent("edges.txt", Readout::load);
  }

  /** For objects that are brighter than their ground. */
  public static Readout ofObjects() {
    return SHIPPED.computeIfAbsent("objects.txt", Readout::load);
  }

  /** The same for objects whose radius is told, and is at most {@link #LARGEST_SPOT}. */
  public static Readout ofSpots() {
    return SHIPPED.computeIfAbsent("spots.txt", Readout::load);
  }

  private static Readout load(String name) {
    try (InputStream bytes =
        Objects.requireNonNull(Readout.class.getResourceAsStream(name), name)) {
      return parse(new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The readout " + name + " is damaged; install the plugin again.", e);
    }
  }

  /** Reads what {@link #text} wrote. */
  static Readout parse(Reader text) throws IOException {
    StreamTokenizer numbers = new StreamTokenizer(text);
    numbers.commentChar('#');
    int[] thresholds = new int[Perceptron.next(numbers)];
    for (int i = 0; i < thresholds.length; i++) {
      thresholds[i] = Perceptron.next(numbers);
    }
    return new Readout(Perceptron.parse(numbers), Perceptron.parse(numbers), thresholds);
  }

  public String text() {
    return "# Written by the fit that docs/readout.md describes; do not edit.\n# Thresholds\n"
        + thresholds.length
        + IntStream.of(thresholds).mapToObj(each -> " " + each).collect(Collectors.joining())
        + "\n# Level 0\n"
        + fine.text()
        + "# Coarser levels\n"
        + coarse.text();
  }

  /**
   * Reads one level, into its outputs and then, unless there is only one, its local contrast
   * squared.
   *
   * @param coarser what this gave for the level above; null on the coarsest, which is not level 0
   */
  public ComputedPlanes read(
      Pyramid pyramid, int level, @Nullable ComputedPlanes coarser, Hints hints, Job job) {
    Perceptron perceptron = (level == 0 ? fine : coarse).given(hints.on(level));
    float skippedBelow = level <= COARSEST_SKIPPING ? SKIPPED_BELOW : Float.NEGATIVE_INFINITY;
    return new LevelPass(pyramid, level, coarser, coarse.outputs(), perceptron, skippedBelow)
        .run(job);
  }

  /** Reads the levels from the coarsest down to one, and gives the results of that one. */
  public ComputedPlanes readDownTo(Pyramid pyramid, int finest, Hints hints, Job job) {
    int top = Math.max(LEVELS - 1, finest + 2);
    ComputedPlanes results = read(pyramid, top, null, hints, job.part(0));
    for (int level = top - 1; level >= finest; level--) {
      results =
          read(pyramid, level, results, hints, job.part(Math.scalb(0.75, 2 * (finest - level))));
    }
    return results;
  }
}
