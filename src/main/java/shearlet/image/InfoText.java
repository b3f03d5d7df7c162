package shearlet.image;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.text.Numbers;

/** The record at the top of a result's Info text. The input's own Info follows it, indented. */
public final class InfoText {
  /** The key of the title of the image that a result was made from. */
  public static final String SOURCE = "source";

  private static final String PREFIX = "shearlet.";
  private static final String SEPARATOR = "Info of the source image:";

  private static final String NAME = "image";

  private InfoText() {}

  /** A result's layout with its record, which also keeps what ImageJ has no other place for. */
  public static Layout record(Map<String, String> entries, Layout result) {
    Map<String, String> all = new LinkedHashMap<>(entries);
    if (!result.name().isEmpty()) {
      all.put(NAME, result.name());
    }
    double[] emissions =
        IntStream.range(0, result.axes().channels).mapToDouble(result::emission).toArray();
    if (Arrays.stream(emissions).anyMatch(Double::isFinite)) {
      all.put(
          "emission_nm",
          Arrays.stream(emissions).mapToObj(Numbers::text).collect(Collectors.joining(",")));
    }
    return result.withInfo(write(all, result.info()));
  }

  /** The name of the image that a result was made from; mostly empty. */
  public static String name(String info) {
    return read(info).getOrDefault(NAME, "");
  }

  public static String write(Map<String, String> entries, String sourceInfo) {
    StringBuilder text = new StringBuilder();
    entries.forEach(
        (key, value) ->
            text.append(PREFIX)
                .append(key)
                .append(" = ")
                .append(value.replaceAll("\\s+", " "))
                .append('\n'));
    if (!sourceInfo.isEmpty()) {
      text.append(SEPARATOR).append('\n').append(sourceInfo.replaceAll("(?m)^", "  "));
    }
    return text.toString();
  }

  /** The newest record; the indented ones of earlier steps are not read. */
  public static Map<String, String> read(String info) {
    Map<String, String> entries = new HashMap<>();
    Matcher lines =
        Pattern.compile("^" + Pattern.quote(PREFIX) + "(\\S+) = (.*)$", Pattern.MULTILINE)
            .matcher(info);
    while (lines.find()) {
      entries.putIfAbsent(lines.group(1), lines.group(2).trim());
    }
    return entries;
  }
}
