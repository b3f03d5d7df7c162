package shearlet.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/**
 * One of many seeded scenes. What a fitted readout does with a single scene changes with each fit,
 * so tests of it state the share of scenes that must come out right.
 */
public final class Trial {
  private final Random random;

  private Trial(int number) {
    random = new Random(new SplittableRandom(number).nextLong());
  }

  /** Asserts that at least so many of some trials pass. */
  public static void assertPasses(int least, int trials, Predicate<Trial> passes) {
    List<Integer> failed =
        IntStream.range(0, trials).filter(i -> !passes.test(new Trial(i))).boxed().toList();
    assertTrue(
        trials - failed.size() >= least,
        () -> least + " of " + trials + " trials must pass, but these failed: " + failed);
  }

  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** A whole number from the first to the last. */
  public int from(int first, int last) {
    return first + random.nextInt(last - first + 1);
  }

  public long seed() {
    return random.nextLong();
  }

  /** A shape 100 high over a background of 50, moved by part of a pixel, in noise of 3 to 5. */
  public Img<FloatType> field(int width, int height, DoubleBinaryOperator shape) {
    double dx = between(0, 1);
    double dy = between(0, 1);
    return Drawings.noisy(
        Drawings.draw(width, height, (x, y) -> 50 + 100 * shape.applyAsDouble(x + dx, y + dy)),
        between(3, 5),
        seed());
  }
}
