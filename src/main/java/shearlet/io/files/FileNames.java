package shearlet.io.files;

import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * File names by way of their URIs, which keep a name's bytes in every locale. Under LANG=C, Java 17
 * and older turn a name that is not ASCII into question marks as soon as it becomes a String.
 */
public final class FileNames {
  private FileNames() {}

  /** A file's name, percent-encoded. */
  public static String encoded(Path file) {
    String path = file.toUri().getRawPath().replaceFirst("/$", "");
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The encoded name without its extension. */
  public static String stem(Path file) {
    return encoded(file).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    return encoded(file).substring(stem(file).length()).replace(".", "").toLowerCase(Locale.ROOT);
  }

  /** The file with that encoded name in the folder of another. */
  public static Path sibling(Path file, String encodedName) {
    String uri = file.toUri().toASCIIString().replaceFirst("/$", "");
    return Paths.get(URI.create(uri.substring(0, uri.lastIndexOf('/') + 1) + encodedName));
  }

  /** A relative path as text for people, with forward slashes. */
  public static String display(Path relative) {
    StringJoiner parts = new StringJoiner("/");
    for (Path part : relative) {
      parts.add(decoded(encoded(part)));
    }
    return parts.toString();
  }

  /** A file's own name as text for people. */
  public static String name(Path file) {
    return display(file.getFileName());
  }

  /** A name as {@link #sibling} takes it. */
  public static String encode(String name) {
    try {
      return URLEncoder.encode(name, "UTF-8").replace("+", "%20");
    } catch (UnsupportedEncodingException e) {
      throw new IllegalStateException("Every Java has UTF-8.", e);
    }
  }

  /** An encoded name as text. */
  public static String decoded(String encodedName) {
    return URI.create("/" + encodedName).getPath().substring(1);
  }
}
