package shearlet.kernel.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void aQuantileIsThatPlaceOfTheSortedValues() {
    Random random = new Random(1);
    for (int size = 1; size < 200; size++) {
      double[] values = random.ints(size, -9, size).asDoubleStream().toArray();
      double fraction = random.nextDouble();
      assertEquals(
          Arrays.stream(values).sorted().toArray()[(int) (fraction * size)],
          Quantiles.of(values, fraction));
    }
  }
}
