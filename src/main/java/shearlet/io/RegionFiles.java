package shearlet.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shearlet.image.RegionSet;
import shearlet.image.Stack;
import shearlet.io.files.FileNames;
import shearlet.io.rois.Rois;
import shearlet.io.source.Source;

/**
 * Regions in files: a label image or ImageJ's ROIs, or a folder with one of them for each input.
 */
public final class RegionFiles implements Closeable {
  private final List<Source> open = new ArrayList<>();

  /** The regions can be read until this is closed. */
  public RegionSet open(String name, Stack input) throws IOException {
    Path file = Paths.get(name);
    if (Files.isDirectory(file)) {
      file = namesake(file, input.title());
    }
    if (!Files.exists(file)) {
      throw new IOException("There is no open image, file or folder " + name + " for regions.");
    }
    if (FileNames.extension(file).matches("zip|roi")) {
      return Rois.regions(Rois.read(file), input);
    }
    Source labels = ImageFiles.open(file);
    open.add(labels);
    return RegionSet.ofLabels(labels.stack(), input);
  }

  private static Path namesake(Path folder, String title) throws IOException {
    // A series has its number and name after the name of its file.
    String stem =
        title
            .replaceFirst("(?s)(\\.\\w+) #\\d+( .*)?$", "$1")
            .replaceFirst("(?i)(?<=.)(\\.ome)?\\.[^.]*$", "");
    List<String> names =
        Stream.of(".tif", ".ome.tif", ".tiff", ".png", ".zip", "-rois.zip", ".roi")
            .map(stem::concat)
            .collect(Collectors.toList());
    return names.stream()
        .map(folder::resolve)
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    String.format(
                        "The folder of regions %s has none of %s.",
                        folder, String.join(", ", names))));
  }

  @Override
  public void close() throws IOException {
    for (Source source : open) {
      source.close();
    }
  }
}
