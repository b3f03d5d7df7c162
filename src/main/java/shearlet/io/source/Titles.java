package shearlet.io.source;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the titles that a {@link Source} gives its images. */
public final class Titles {
  /** A series has its number and name after the name of its file. */
  private static final Pattern SERIES = Pattern.compile("(?s)(\\.\\w+) #(\\d{1,9})( .*)?$");

  private Titles() {}

  public static String fileName(String title) {
    return SERIES.matcher(title).replaceFirst("$1");
  }

  /** The file's name without its extension, and without .ome before that. */
  public static String stem(String title) {
    return fileName(title).replaceFirst("(?i)(?<=.)(\\.ome)?\\.[^.]*$", "");
  }

  /** Counted from 1; empty for a file's only image. */
  public static OptionalInt series(String title) {
    Matcher series = SERIES.matcher(title);
    return series.find() ? OptionalInt.of(Integer.parseInt(series.group(2))) : OptionalInt.empty();
  }
}
