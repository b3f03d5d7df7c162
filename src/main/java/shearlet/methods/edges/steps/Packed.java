package shearlet.methods.edges.steps;

/**
 * A strength with its direction in one float, which halves the memory of a map. The direction takes
 * the 8 lowest bits, so the float is still the strength to 3 parts in 10^5.
 *
 * <p>A direction is a vector at twice the tangent's angle. It is counted in 256 steps round the
 * square |x| + |y| = 1, which unlike the angle needs neither a branch nor an arc tangent.
 */
final class Packed {
  private static final int BITS = 0xff;
  private static final int QUARTER = 64;

  /** Less is stored as 0, since arithmetic on subnormal numbers is slow. */
  private static final float LEAST = 1e-20f;

  /** Added to a small number, it leaves that number rounded in the lowest bits. */
  private static final float WHOLE = 0x1.8p23f;

  private Packed() {}

  static float of(float strength, int direction) {
    return strength > LEAST
        ? Float.intBitsToFloat((Float.floatToRawIntBits(strength) & ~BITS) | (direction & BITS))
        : 0;
  }

  static int direction(float packed) {
    return Float.floatToRawIntBits(packed) & BITS;
  }

  /** Adds their directions to some strengths of a row. It spoils the directions' y. */
  static void pack(float[] strengths, float[] xs, float[] ys, int from, int to) {
    // A loop of its own, since the JIT vectorises only what stays in floats.
    for (int i = from; i < to; i++) {
      float height = ys[i] / (Math.abs(xs[i]) + Math.abs(ys[i]) + Float.MIN_NORMAL);
      ys[i] = QUARTER * height + WHOLE;
    }
    for (int i = from; i < to; i++) {
      int steps = Float.floatToRawIntBits(ys[i]);
      // All ones on the left half, where the steps count back from a half turn.
      int left = Float.floatToRawIntBits(xs[i]) >> 31;
      strengths[i] = of(strengths[i], (steps ^ left) - left + (2 * QUARTER & left));
    }
  }

  /** Midway between two directions, the shorter way round. */
  static int between(int one, int other) {
    return one + (byte) (other - one) / 2;
  }

  /** Writes the vector of a packed value's direction. */
  static void doubled(float packed, float[] doubled) {
    doubled[0] = QUARTER - Math.abs((byte) direction(packed));
    doubled[1] = QUARTER - Math.abs((byte) (direction(packed) - QUARTER));
  }
}
