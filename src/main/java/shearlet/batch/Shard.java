package shearlet.batch;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The i-th of n shares of a list, counted from 1: every n-th entry. */
final class Shard {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  private final int index;
  private final int count;

  Shard(String text) {
    Matcher matcher = FORM.matcher(text);
    index = matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
    count = index > 0 ? Integer.parseInt(matcher.group(2)) : 0;
    if (index < 1 || index > count) {
      throw new IllegalArgumentException("Give i/n with i from 1 to n, such as 2/8.");
    }
  }

  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .collect(Collectors.toList());
  }

  /** What tells this shard's summary from the others'. */
  String suffix() {
    return count == 1 ? "" : "-" + index + "-of-" + count;
  }
}
