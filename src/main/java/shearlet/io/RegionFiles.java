package shearlet.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shearlet.image.Hyperstack;
import shearlet.image.RegionSet;
import shearlet.image.RegionSource;
import shearlet.io.files.FileNames;
import shearlet.io.rois.Rois;
import shearlet.io.source.Source;
import shearlet.io.source.Titles;
import shearlet.kernel.lists.Lists;

/**
 * What an option names beside the input: a label image, ImageJ's ROIs or an image to measure, or a
 * folder with one of them for each input. They can be read until this is closed.
 */
public final class RegionFiles implements RegionSource, Closeable {
  private static final List<String> IMAGES =
      Arrays.asList(
          ".tif", ".ome.tif", ".tiff", ".png", ".ome.tiff", ".jpg", ".jpeg", ".btf", ".stk");

  /** The stem of a result that came from a series. */
  private static final Pattern OF_SERIES = Pattern.compile("(?s)(.+)-series(\\d{1,9})");

  private final List<Source> open = new ArrayList<>();

  /** The files that were opened, which no result may replace. */
  public final List<Path> read = new ArrayList<>();

  @Override
  public RegionSet open(String name, Hyperstack input) throws IOException {
    Path file = existing(name, "regions");
    if (Files.isDirectory(file)) {
      List<String> endings =
          Lists.concat(IMAGES.subList(0, 4), Arrays.asList(".zip", "-rois.zip", ".roi"));
      file = first(file, Lists.map(endings, Titles.stem(input.title())::concat), "regions");
    }
    if (FileNames.extension(file).matches("zip|roi")) {
      read.add(file);
      return Rois.regions(Rois.read(file), input);
    }
    return RegionSet.ofLabels(source(file).asLabels().stack(), input);
  }

  /** In a folder, the file that has the input's name, or that the input was made from. */
  @Override
  public Hyperstack image(String name, Hyperstack input) throws IOException {
    Path file = existing(name, "redirect");
    String stem = Titles.stem(input.title());
    Matcher ofSeries = OF_SERIES.matcher(stem);
    if (Files.isDirectory(file)) {
      List<String> names = new ArrayList<>();
      names.add(Titles.fileName(input.title()));
      names.addAll(Lists.map(IMAGES, stem::concat));
      // As a folder's results are named after two files with one stem, and after a series.
      names.add(stem.replaceFirst("_(\\w+)$", ".$1"));
      if (ofSeries.matches()) {
        names.addAll(Lists.map(IMAGES, ofSeries.group(1)::concat));
      }
      file = first(file, names, "redirect");
    }
    Source source = source(file);
    int number =
        Titles.series(input.title())
            .orElse(ofSeries.matches() ? Integer.parseInt(ofSeries.group(2)) : -1);
    return source.seriesCount() > 1 && number >= 0
        ? source.stack(Math.max(0, number - 1))
        : source.stack();
  }

  private Source source(Path file) throws IOException {
    Source source = ImageFiles.open(file);
    open.add(source);
    read.add(file);
    read.addAll(source.parts());
    return source;
  }

  private static Path existing(String name, String option) throws IOException {
    Path file = Paths.get(name);
    if (!Files.exists(file)) {
      throw new IOException(
          "There is no open image, file or folder " + name + " for " + option + ".");
    }
    return file;
  }

  private static Path first(Path folder, List<String> names, String option) throws IOException {
    for (String name : names) {
      Path file = FileNames.sibling(folder.resolve("any"), FileNames.encode(name));
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    throw new IOException(
        String.format(
            "The folder of %s %s has none of %s.",
            option, folder, String.join(", ", new LinkedHashSet<>(names))));
  }

  @Override
  public void close() throws IOException {
    for (Source source : open) {
      source.close();
    }
  }
}
