package shearlet.kernel.pixels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;

class BitPlaneTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128})
  void wordsGiveWhatSingleBitsGive(int width) {
    Random random = new Random(width);
    BitPlane bits = new BitPlane(Box.ofSize(width, 12));
    bits.bounds.forEach((x, y) -> bits.set(x, y, random.nextBoolean()));
    bits.bounds.forEach(
        (x, y) -> {
          for (int i = 0; i < 9; i++) {
            assertEquals(
                bits.get(x - 1 + i % 3, y - 1 + i / 3), (bits.around(x, y) & (1 << i)) != 0);
          }
        });
    for (int row = 0; row < 12; row++) {
      int y = row;
      assertArrayEquals(
          IntStream.rangeClosed(0, width)
              .filter(x -> bits.get(x, y) != bits.get(x - 1, y))
              .toArray(),
          bits.runs(y));
    }
  }
}
