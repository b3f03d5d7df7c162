package shearlet.image;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, with a decimal point in every locale and the same digits on every JVM. */
public final class Numbers {
  private static final MathContext DIGITS = new MathContext(7);

  private Numbers() {}

  /** Seven significant digits, which is what a float result holds; whole numbers in full. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** An amount of memory or disk space. */
  public static String bytes(double count) {
    return count < 1e9
        ? String.format(Locale.ROOT, "%.0f MB", Math.ceil(count / 1e6))
        : String.format(Locale.ROOT, "%.1f GB", count / 1e9);
  }
}
