package shearlet.kernel.pixels;

/** Converts arrays of stored samples to floats. */
public final class Widen {
  private Widen() {}

  /**
   * Copies {@code count} samples of a byte, short, int, float or double array, as arraycopy does.
   */
  public static void toFloats(
      Object samples, boolean unsigned, int from, float[] out, int at, int count) {
    if (samples instanceof byte[]) {
      byte[] bytes = (byte[]) samples;
      int bits = unsigned ? 0xff : -1;
      for (int i = 0; i < count; i++) {
        out[at + i] = bytes[from + i] & bits;
      }
    } else if (samples instanceof short[]) {
      short[] shorts = (short[]) samples;
      int bits = unsigned ? 0xffff : -1;
      for (int i = 0; i < count; i++) {
        out[at + i] = shorts[from + i] & bits;
      }
    } else if (samples instanceof int[]) {
      int[] ints = (int[]) samples;
      long bits = unsigned ? 0xffffffffL : -1L;
      for (int i = 0; i < count; i++) {
        out[at + i] = (float) (ints[from + i] & bits);
      }
    } else if (samples instanceof double[]) {
      double[] doubles = (double[]) samples;
      for (int i = 0; i < count; i++) {
        out[at + i] = (float) doubles[from + i];
      }
    } else {
      System.arraycopy(samples, from, out, at, count);
    }
  }
}
