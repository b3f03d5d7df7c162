package shearlet.kernel;

/** Converts arrays of stored samples to floats. */
public final class Widen {
  private Widen() {}

  /**
   * Writes all of a byte, short, int, float or double array to {@code out}, starting at {@code at}.
   */
  public static void toFloats(Object samples, boolean unsigned, float[] out, int at) {
    if (samples instanceof byte[]) {
      byte[] bytes = (byte[]) samples;
      int bits = unsigned ? 0xff : -1;
      for (int i = 0; i < bytes.length; i++) {
        out[at + i] = bytes[i] & bits;
      }
    } else if (samples instanceof short[]) {
      short[] shorts = (short[]) samples;
      int bits = unsigned ? 0xffff : -1;
      for (int i = 0; i < shorts.length; i++) {
        out[at + i] = shorts[i] & bits;
      }
    } else if (samples instanceof int[]) {
      int[] ints = (int[]) samples;
      long bits = unsigned ? 0xffffffffL : -1L;
      for (int i = 0; i < ints.length; i++) {
        out[at + i] = (float) (ints[i] & bits);
      }
    } else if (samples instanceof double[]) {
      double[] doubles = (double[]) samples;
      for (int i = 0; i < doubles.length; i++) {
        out[at + i] = (float) doubles[i];
      }
    } else {
      float[] floats = (float[]) samples;
      System.arraycopy(floats, 0, out, at, floats.length);
    }
  }
}
