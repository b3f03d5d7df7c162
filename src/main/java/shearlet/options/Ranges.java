package shearlet.options;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shearlet.transforms.subdivision.TypedList;

/** A typed list of numbers and ranges, such as {@code 1,3:4}. */
public final class Ranges {
  private static final String NUMBER = "([+-]?\\d+(?:\\.\\d+)?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "(?:(?::|\\.\\.|-)" + NUMBER + ")?");

  private final List<double[]> ranges = new ArrayList<>();

  /** A question about one range. */
  public interface Test {
    boolean holds(double from, double to);
  }

  private Ranges(String typed, Test valid, String advice) {
    for (String item : TypedList.split(typed)) {
      Matcher matcher = RANGE.matcher(item);
      if (!matcher.matches()) {
        throw new IllegalArgumentException(advice);
      }
      ranges.add(
          new double[] {
            Double.parseDouble(matcher.group(1)),
            Double.parseDouble(matcher.group(matcher.group(2) == null ? 1 : 2))
          });
    }
    if (any((from, to) -> !valid.holds(from, to))) {
      throw new IllegalArgumentException(advice);
    }
  }

  /** Whole numbers from 1; the advice for a mistake calls them {@code things}. */
  public static Ranges ofCounts(String typed, String things) {
    return new Ranges(
        typed,
        (from, to) -> 1 <= from && from <= to && from % 1 == 0 && to % 1 == 0,
        "Give all, or " + things + " from 1 and rising ranges, such as 1,3:4.");
  }

  public static Ranges ofAngles(String typed) {
    return new Ranges(
        typed,
        (from, to) -> Math.abs(from) <= 180 && Math.abs(to) <= 180 && Math.abs(to - from) <= 180,
        "Give all, or angles from -180 to 180 and ranges of up to 180 degrees, such as 90,-10:10.");
  }

  public int highest() {
    return ranges.stream().mapToInt(range -> (int) range[1]).max().orElse(0);
  }

  public boolean any(Test test) {
    return ranges.stream().anyMatch(range -> test.holds(range[0], range[1]));
  }
}
