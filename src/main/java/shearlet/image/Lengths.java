package shearlet.image;

import java.util.Locale;

/** Units of length, as microscopes and programs spell them. */
public final class Lengths {
  private Lengths() {}

  /** The microns in a unit; NaN if it is not known, or no length. */
  public static double microns(String unit) {
    switch (unit.trim()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\u00b5\\u03bc]", "u")
        .replaceFirst("(?<=...)s$", "")) {
      case "pm":
        return 1e-6;
      case "\u00e5":
      case "angstrom":
        return 1e-4;
      case "nm":
      case "nanometer":
        return 1e-3;
      case "um":
      case "micron":
      case "micrometer":
      case "micrometre":
        return 1;
      case "mm":
        return 1e3;
      case "cm":
        return 1e4;
      case "m":
        return 1e6;
      case "in":
      case "inch":
        return 25400;
      default:
        return Double.NaN;
    }
  }
}
