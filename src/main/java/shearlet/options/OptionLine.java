package shearlet.options;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Options as a macro writes them: {@code key=value key=[two words] flag}. ImageJ's own parser is
 * too lax.
 */
public final class OptionLine {
  /**
   * A bracketed value ends at the bracket before the next key or the end, so it may hold brackets.
   */
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s*([^\\s=]+)(?:=(?:\\[(.*?)\\](?=\\s*$|\\s+\\w+(?:=|\\s*$|(?:\\s+\\w+)*?\\s+\\w+=|(?:\\s+\\w+)+\\s*$))|(?!\\[)(\\S*)))?(?=\\s|$)",
          Pattern.DOTALL);

  private OptionLine() {}

  /** The text of each key, in order; a key by itself means true. */
  public static Map<String, String> parse(String typed) {
    String line = typed.replaceAll("[\\u00a0\\ufeff]", " ").trim();
    Map<String, String> texts = new LinkedHashMap<>();
    Matcher matcher = ITEM.matcher(line);
    for (int at = 0; at < line.length(); at = matcher.end()) {
      if (!matcher.region(at, line.length()).lookingAt()) {
        throw new UsageException(
            "Cannot read the options from '"
                + line.substring(at).trim()
                + "'. Write key=value, or key=[two words].");
      }
      String value =
          matcher.group(2) != null
              ? matcher.group(2)
              : matcher.group(3) != null ? matcher.group(3) : "true";
      if (texts.put(matcher.group(1), value) != null) {
        throw new UsageException("The option " + matcher.group(1) + " is given twice.");
      }
    }
    return texts;
  }

  public static String format(Map<String, String> texts) {
    StringJoiner line = new StringJoiner(" ");
    texts.forEach(
        (key, text) ->
            line.add(key + "=" + (text.matches("[^\\s\\[]\\S*") ? text : "[" + text + "]")));
    return line.toString();
  }
}
