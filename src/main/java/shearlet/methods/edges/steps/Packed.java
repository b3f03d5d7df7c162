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

  private Packed() {}

  static float of(float strength, int direction) {
    return strength > LEAST
        ? Float.intBitsToFloat((Float.floatToRawIntBits(strength) & ~BITS) | (direction & BITS))
        : 0;
  }

  static int direction(float packed) {
    return Float.floatToRawIntBits(packed) & BITS;
  }

  static int direction(float x, float y) {
    float height = y / (Math.abs(x) + Math.abs(y) + Float.MIN_NORMAL);
    int steps = (int) (QUARTER * height + 4 * QUARTER + 0.5f);
    // All ones on the left half, where the steps count back from a half turn.
    int left = Float.floatToRawIntBits(x) >> 31;
    return (steps ^ left) - left + (2 * QUARTER & left);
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
