package shearlet.image;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** Units of length and time, as microscopes and programs spell them. */
public final class Units {
  private Units() {}

  /** The microns in a unit; NaN if it is not known, or no length. */
  public static double microns(String unit) {
    switch (symbol(unit)) {
      case "pm":
        return 1e-6;
      case "\u00e5":
        return 1e-4;
      case "nm":
        return 1e-3;
      case "um":
        return 1;
      case "mm":
        return 1e3;
      case "cm":
        return 1e4;
      case "m":
        return 1e6;
      case "in":
        return 25400;
      default:
        return Double.NaN;
    }
  }

  /** A product of decimals, so that 65 nm are 0.065 microns to the last digit. */
  public static double convert(double value, double factor) {
    return Double.isFinite(value * factor)
        ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue()
        : value * factor;
  }

  /** The symbol that OME has for a unit of time, if it is one. */
  public static Optional<String> timeSymbol(String unit) {
    return Optional.of(symbol(unit).replace('u', '\u00b5'))
        .filter(symbol -> symbol.matches("[pn\u00b5m]?s|min|h|d"));
  }

  /** In lower case, with u for micro. */
  private static String symbol(String unit) {
    return unit.trim()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=...)s$", "")
        .replaceFirst("^micron$", "um")
        .replaceFirst("^(micro|[\\u00b5\\u03bc])", "u")
        .replaceFirst("(?<=^p)ico|(?<=^n)ano|(?<=^m)illi|(?<=^c)enti", "")
        .replaceFirst("met(er|re)$", "m")
        .replaceFirst("sec(ond)?$", "s")
        .replaceFirst("^min.*", "min")
        .replaceFirst("^(hour|hrs?)$", "h")
        .replaceFirst("^day$", "d")
        .replaceFirst("^inche?$", "in")
        .replaceFirst("^angstrom$", "\u00e5");
  }
}
