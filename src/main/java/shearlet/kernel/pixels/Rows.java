package shearlet.kernel.pixels;

/**
 * Loops over [from, to) of rows. Each is short and reads all arrays at one index, which is what
 * HotSpot needs to vectorise it; horizontal shifts are copied first, by {@link Tile#shifted}.
 */
public final class Rows {
  private Rows() {}

  /** out = w a. */
  public static void scale(float[] out, float w, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * a[i];
    }
  }

  /** out += w a. */
  public static void add(float[] out, float w, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] += w * a[i];
    }
  }

  /** out = w a + v b. */
  public static void mix(float[] out, float w, float[] a, float v, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * a[i] + v * b[i];
    }
  }

  /** out += w a + v b. */
  public static void addMix(float[] out, float w, float[] a, float v, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] += w * a[i] + v * b[i];
    }
  }

  /** out = a b. */
  public static void multiply(float[] out, float[] a, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** out += a b. */
  public static void addProduct(float[] out, float[] a, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] += a[i] * b[i];
    }
  }

  /** out = a b + c d. */
  public static void dot(
      float[] out, float[] a, float[] b, float[] c, float[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a[i] * b[i] + c[i] * d[i];
    }
  }

  /** out = a / (b + least). */
  public static void divide(float[] out, float[] a, float[] b, float least, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a[i] / (b[i] + least);
    }
  }

  /** out = sqrt(a + least). */
  public static void root(float[] out, float[] a, float least, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = (float) Math.sqrt(a[i] + least);
    }
  }

  /** out = sqrt(a a + b b). */
  public static void hypot(float[] out, float[] a, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = (float) Math.sqrt(a[i] * a[i] + b[i] * b[i]);
    }
  }

  /** out = |out|. */
  public static void abs(float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.abs(out[i]);
    }
  }

  /** out = max(out, a). */
  public static void max(float[] out, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.max(out[i], a[i]);
    }
  }

  /** out = min(out, a). */
  public static void min(float[] out, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.min(out[i], a[i]);
    }
  }

  /** out = gain out, but 0 where out is below w a in size. */
  public static void threshold(float[] out, float gain, float w, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      // The divisor is 1 or infinite; a branch would keep the loop from being vectorised.
      float lack = w * a[i] - Math.abs(out[i]);
      out[i] *= gain / (1 + (lack + Math.abs(lack)) * Float.MAX_VALUE * Float.MAX_VALUE);
    }
  }

  /** out = max(out, w a), to within rounding. Java 8 does not vectorise Math.max. */
  public static void raise(float[] out, float w, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      float least = w * a[i];
      float excess = out[i] - least;
      out[i] = least + 0.5f * (excess + Math.abs(excess));
    }
  }

  /** out = min(out, w a + least). */
  public static void lower(float[] out, float w, float[] a, float least, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.min(out[i], w * a[i] + least);
    }
  }

  /** out = (w a / out)^3. */
  public static void inverseCube(float[] out, float w, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      float root = w * a[i] / out[i];
      out[i] = root * root * root;
    }
  }

  /** sum += w a, and total += w. */
  public static void addWeighted(
      float[] sum, float[] total, float[] w, float[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += w[i] * a[i];
      total[i] += w[i];
    }
  }

  /** out = w centre + v (a - 2 b + c). */
  public static void bend(
      float[] out,
      float w,
      float[] centre,
      float v,
      float[] a,
      float[] b,
      float[] c,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * centre[i] + v * (a[i] + c[i] - (b[i] + b[i]));
    }
  }

  /** out = w (a + b + c + d - 4 centre). */
  public static void laplacian(
      float[] out,
      float w,
      float[] centre,
      float[] a,
      float[] b,
      float[] c,
      float[] d,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * (a[i] + b[i] + (c[i] + d[i]) - 4 * centre[i]);
    }
  }

  /** out = w centre + v (a + b - c - d). */
  public static void cross(
      float[] out,
      float w,
      float[] centre,
      float v,
      float[] a,
      float[] b,
      float[] c,
      float[] d,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * centre[i] + v * (a[i] + b[i] - (c[i] + d[i]));
    }
  }

  /** out = w centre + v (a + b). */
  public static void pair(
      float[] out, float w, float[] centre, float v, float[] a, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * centre[i] + v * (a[i] + b[i]);
    }
  }

  /** out += w (a + b) + v (c + d). */
  public static void addPairs(
      float[] out, float w, float[] a, float[] b, float v, float[] c, float[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] += w * (a[i] + b[i]) + v * (c[i] + d[i]);
    }
  }

  /** out = w centre + v (a - b). */
  public static void difference(
      float[] out, float w, float[] centre, float v, float[] a, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = w * centre[i] + v * (a[i] - b[i]);
    }
  }

  /** out += w (a - b) + v (c - d). */
  public static void addDifferences(
      float[] out, float w, float[] a, float[] b, float v, float[] c, float[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] += w * (a[i] - b[i]) + v * (c[i] - d[i]);
    }
  }

  /** out[2 i] = even[i], and out[2 i + 1] = odd[i]. This one is not vectorised. */
  public static void interleave(float[] out, float[] even, float[] odd, int from, int to) {
    for (int i = from; i < to; i++) {
      out[2 * i] = even[i];
      out[2 * i + 1] = odd[i];
    }
  }

  static void rescale(float[] row, float offset, float gain, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] = (row[i] - offset) * gain;
    }
  }
}
