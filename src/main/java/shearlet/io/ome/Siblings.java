package shearlet.io.ome;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shearlet.io.files.FileNames;
import shearlet.io.tiff.TiffFile;

/**
 * The files of one folder by the UUIDs of their OME descriptions. A description keeps the names
 * that its files had when it was written, and those may now belong to another set.
 */
final class Siblings {
  private static final Pattern OWN_UUID =
      Pattern.compile("<(?:\\w+:)?OME(?=\\s)[^>]*?\\sUUID\\s*=\\s*[\"']([^\"']*)");

  private final Path opened;
  private final Map<Path, String> uuids = new HashMap<>();
  private final List<Path> listed = new ArrayList<>();

  Siblings(Path opened, String uuid) {
    this.opened = opened;
    uuids.put(opened, uuid);
  }

  /** The file of that name, whether or not it exists. Only names in the folder are followed. */
  Path named(String name) throws IOException {
    if (name.isEmpty() || name.matches("(?s)\\.\\.?|.*[/\\\\:\\x00].*")) {
      throw new IOException(
          "The OME description names '"
              + name
              + "', and only files in the same folder are followed.");
    }
    Path file = FileNames.sibling(opened, FileNames.encode(name));
    return file.getFileName().equals(opened.getFileName()) ? opened : file;
  }

  /**
   * The file with a UUID: the opened one, the named one, or any other. If none has it, the named
   * one, unless that is of another set.
   */
  Optional<Path> find(String name, String uuid) throws IOException {
    Path named = named(name);
    if (uuid.isEmpty() || uuid.equals(uuid(opened))) {
      return Optional.of(uuid.isEmpty() ? named : opened);
    }
    if (Files.exists(named) && (uuid(named).isEmpty() || uuid(named).equals(uuid))) {
      return Optional.of(named);
    }
    for (Path file : all()) {
      if (uuid(file).equals(uuid)) {
        return Optional.of(file);
      }
    }
    return Files.exists(named) ? Optional.empty() : Optional.of(named);
  }

  /** The same, which refuses a file of another set. */
  Path require(String name, String uuid) throws IOException {
    return find(name, uuid)
        .orElseThrow(
            () ->
                new IOException(
                    "This OME-TIFF is one of a set, whose part "
                        + name
                        + " is missing from its folder: the file of that name belongs to another set."));
  }

  private List<Path> all() throws IOException {
    if (listed.isEmpty()) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(opened.toAbsolutePath().resolveSibling("."))) {
        for (Path file : files) {
          String name = FileNames.encoded(file);
          if (!name.startsWith(".")
              && FileNames.extension(file).matches("tiff?|btf|tf[28]|ome|xml")) {
            listed.add(FileNames.sibling(opened, name));
          }
        }
      }
      Collections.sort(listed);
    }
    return listed;
  }

  private String uuid(Path file) {
    return uuids.computeIfAbsent(file, Siblings::read);
  }

  /** Empty if the file has none. One that cannot be read is reported when its pixels are wanted. */
  private static String read(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      Matcher uuid =
          OWN_UUID.matcher(
              OmeSet.isCompanion(file)
                  ? OmeSet.companion(file)
                  : TiffFile.isTiff(channel)
                      ? new TiffFile(channel).pages.get(0).description()
                      : "");
      return uuid.find() ? uuid.group(1).trim() : "";
    } catch (IOException | RuntimeException e) {
      return "";
    }
  }
}
