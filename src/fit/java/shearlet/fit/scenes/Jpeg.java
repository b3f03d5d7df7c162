package shearlet.fit.scenes;

/**
 * The loss that JPEG causes: rounded cosine coefficients of 8 x 8 blocks. The JDK's encoder is
 * native code, whose bytes differ between builds.
 */
final class Jpeg {
  private static final int BLOCK = 8;
  private static final double[][] COSINES = new double[BLOCK][BLOCK];

  static {
    for (int k = 0; k < BLOCK; k++) {
      for (int x = 0; x < BLOCK; x++) {
        COSINES[k][x] =
            Math.sqrt((k == 0 ? 1.0 : 2.0) / BLOCK)
                * StrictMath.cos(Math.PI * k * (x + 0.5) / BLOCK);
      }
    }
  }

  private Jpeg() {}

  /** A coarseness of 1 is about quality 50, and 0.2 about 90. */
  static Canvas compress(Canvas image, double coarseness) {
    int side = image.side;
    double[][] block = new double[BLOCK][BLOCK];
    for (int top = 0; top < side; top += BLOCK) {
      for (int left = 0; left < side; left += BLOCK) {
        for (int i = 0; i < BLOCK * BLOCK; i++) {
          int y = Math.min(side - 1, top + i / BLOCK);
          block[i / BLOCK][i % BLOCK] =
              image.values[y * side + Math.min(side - 1, left + i % BLOCK)];
        }
        double[][] spectrum = pass(pass(block, false), false);
        for (int i = 0; i < BLOCK * BLOCK; i++) {
          int frequency = i / BLOCK + i % BLOCK;
          double step =
              Math.ceil(
                  coarseness
                      * (i == 0
                          ? 16
                          : Math.min(
                              110, 10.5 + 0.5 * frequency * frequency * (1 + frequency / 10.0))));
          spectrum[i / BLOCK][i % BLOCK] = step * Math.rint(spectrum[i / BLOCK][i % BLOCK] / step);
        }
        double[][] back = pass(pass(spectrum, true), true);
        for (int y = top; y < Math.min(side, top + BLOCK); y++) {
          for (int x = left; x < Math.min(side, left + BLOCK); x++) {
            image.values[y * side + x] = (float) Math.rint(back[y - top][x - left]);
          }
        }
      }
    }
    return image;
  }

  /** Transforms the rows, and writes them as columns. */
  private static double[][] pass(double[][] block, boolean inverse) {
    double[][] out = new double[BLOCK][BLOCK];
    for (int row = 0; row < BLOCK; row++) {
      for (int k = 0; k < BLOCK; k++) {
        for (int x = 0; x < BLOCK; x++) {
          out[k][row] += block[row][x] * (inverse ? COSINES[x][k] : COSINES[k][x]);
        }
      }
    }
    return out;
  }
}
