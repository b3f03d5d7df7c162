package shearlet.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import shearlet.image.InfoText;
import shearlet.io.ImageFiles;
import shearlet.io.files.FileNames;
import shearlet.io.reports.CsvReader;
import shearlet.io.source.Source;
import shearlet.io.source.Titles;

/** Which input a result on the disk was made from, by its Info text or its column Image. */
final class Provenance {
  private Provenance() {}

  /** The name of the result's source, if that is another file with the input's stem. */
  static Optional<String> namesake(Path result, Path input) {
    String own = plain(FileNames.name(input));
    String source = Titles.fileName(source(result));
    boolean other =
        Titles.stem(plain(source)).equalsIgnoreCase(Titles.stem(own)) && !plain(source).equals(own);
    return other ? Optional.of(source) : Optional.empty();
  }

  /** The record has single spaces. */
  private static String plain(String name) {
    return name.replaceAll("\\s+", " ").trim();
  }

  /** Empty if the result is missing, has no record, or cannot be read. */
  private static String source(Path result) {
    if (!Files.isRegularFile(result)) {
      return "";
    }
    try {
      if (FileNames.extension(result).equals("csv")) {
        try (CsvReader table = new CsvReader(result)) {
          List<String> row = table.next();
          return row.isEmpty() ? "" : CsvReader.text(row.get(0));
        }
      }
      try (Source image = ImageFiles.open(result)) {
        return InfoText.read(image.stack().layout.info()).getOrDefault(InfoText.SOURCE, "");
      }
    } catch (IOException | IllegalArgumentException e) {
      return "";
    }
  }
}
