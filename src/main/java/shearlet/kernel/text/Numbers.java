package shearlet.kernel.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text, with a decimal point in every locale and the same digits on every JVM. */
public final class Numbers {
  private static final MathContext DIGITS = new MathContext(7);

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  /** A decimal number; NaN for any other text. */
  public static double parse(String text) {
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** Three significant digits, for a label; whole numbers from 100. */
  public static String rounded(double value) {
    return text(
        Math.abs(value) < 100
            ? new BigDecimal(value).round(new MathContext(3)).doubleValue()
            : Math.rint(value));
  }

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
