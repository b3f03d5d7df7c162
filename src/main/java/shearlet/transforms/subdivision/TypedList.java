package shearlet.transforms.subdivision;

import java.util.Arrays;
import java.util.List;

/** Splits a list that a person typed, or pasted from a paper or a spreadsheet. */
public final class TypedList {
  private TypedList() {}

  /**
   * Without enclosing brackets and spaces, and with typographic minus signs and spaces made plain.
   */
  static String tidy(String typed) {
    String plain =
        typed.replaceAll("[\\u2212\\u2013]", "-").replaceAll("[\\s\\u00a0\\ufeff]+", " ").trim();
    return plain.replaceAll("^[(\\[{](.*)[)\\]}]$", "$1").replace(" / ", "/").trim();
  }

  /** The items between commas or spaces. Between semicolons, a comma is a decimal point. */
  public static List<String> split(String typed) {
    String text = tidy(typed);
    // A last semicolon is allowed, since one number with a decimal comma needs it.
    return Arrays.asList(
        text.contains(";")
            ? text.replace(',', '.').replaceFirst(" ?;$", "").split(" ?; ?", -1)
            : text.split(" ?, ?| ", -1));
  }
}
