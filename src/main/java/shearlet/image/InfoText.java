package shearlet.image;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The record at the top of a result's Info text. The input's own Info follows it, indented. */
public final class InfoText {
  private static final String PREFIX = "shearlet.";
  private static final String SEPARATOR = "Info of the source image:";

  private InfoText() {}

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
