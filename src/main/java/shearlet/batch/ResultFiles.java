package shearlet.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.image.Storage;
import shearlet.image.Table;
import shearlet.io.ImageFiles;
import shearlet.io.files.FileNames;
import shearlet.io.files.PendingFile;
import shearlet.io.ome.OmeDescription;
import shearlet.io.reports.Csv;
import shearlet.io.reports.Pictures;
import shearlet.io.reports.Plots;
import shearlet.io.rois.EnlargedRois;
import shearlet.io.rois.ImageRois;
import shearlet.io.rois.Rois;
import shearlet.io.source.Source;
import shearlet.io.tiff.TiffWriter;
import shearlet.running.Failures;
import shearlet.running.Figures;
import shearlet.running.Outcome;

/** The files that one input gives. They get their names together, once all of them are whole. */
final class ResultFiles implements Storage, Closeable {
  private static final String NO_ROIS = "The result has no overlay or selection. ";

  /** The endings that a result's further files add to its stem. */
  static final List<String> SUFFIXES =
      Collections.unmodifiableList(
          Arrays.asList(
              "-residual",
              "-curves",
              "-network",
              "-coverage",
              "-map",
              "-objects",
              "-rois",
              "-histogram",
              "-bands",
              "-overview",
              "-plot"));

  private final Path main;
  private final boolean allOme;
  private Predicate<Path> isInput;
  private final OverwritePolicy existing;
  private final Map<String, PendingFile> pending = new TreeMap<>(Comparator.reverseOrder());
  private final Map<String, TiffWriter> writers = new HashMap<>();

  /**
   * The further files of {@code NAME.ome.tif} are OME-TIFF too and start with NAME, if {@code
   * allOme}.
   */
  ResultFiles(Path main, boolean allOme, Predicate<Path> isInput, OverwritePolicy existing) {
    this.allOme = allOme;
    this.main = main;
    this.isInput = isInput;
    this.existing = existing;
  }

  /** Counts more files as inputs. */
  void protect(Predicate<Path> more) {
    isInput = isInput.or(more);
  }

  @Override
  public Hyperstack allocate(String role, Layout layout) {
    try {
      Path target = claim(role, allOme ? ".ome.tif" : ".tif");
      PendingFile file = new PendingFile(target, layout.bytes());
      pending.put(role, file);
      TiffWriter writer =
          new TiffWriter(file, layout, ImageFiles.isOme(target) ? OmeDescription::of : null);
      writers.put(role, writer);
      return Hyperstack.writing(layout, writer::sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes the roles of all the tables that the command can give. */
  void commit(Outcome outcome, @Nullable Source source, List<String> tables) throws IOException {
    for (Map.Entry<String, Layout> image : outcome.images.entrySet()) {
      Objects.requireNonNull(writers.get(image.getKey())).finish(image.getValue());
    }
    Layout layout = outcome.images.get(MAIN);
    if (layout != null && layout.metadata().density.isPresent() && ImageFiles.isOme(main)) {
      outcome.figures.warn("An OME-TIFF holds no density calibration. Only a plain TIFF keeps it.");
    }
    if (source != null && outcome.enlargement.isPresent()) {
      carryRois(source, outcome);
    }
    for (Map.Entry<String, Table> table : outcome.tables.entrySet()) {
      add(table.getKey(), ".csv", Csv.bytes(table.getValue()));
    }
    if (outcome.plotted.isPresent()) {
      Table table = outcome.plotted.get();
      add("plot", ".png", Pictures.png(() -> Plots.picture(table)));
    }
    for (Map.Entry<String, Sheet> sheet : outcome.sheets.entrySet()) {
      add(sheet.getKey(), ".png", Pictures.png(() -> Pictures.of(sheet.getValue())));
    }
    if (outcome.destination == Outcome.Destination.MANAGER) {
      add("rois", ".zip", Rois.zip(Rois.onSource(outcome.outlines, outcome.input())));
    }
    boolean replaces =
        existing == OverwritePolicy.OVERWRITE && pending.containsKey(MAIN) && Files.exists(main);
    nameAll();
    if (replaces) {
      clearLeftovers(tables, outcome.figures);
    }
  }

  /** The main file sorts last, so a rerun that finds it knows that all are there. */
  private void nameAll() throws IOException {
    Iterator<PendingFile> files = pending.values().iterator();
    try {
      while (files.hasNext()) {
        files.next().commit(existing != OverwritePolicy.REFUSE);
      }
    } catch (PendingFile.KeptAside e) {
      StringBuilder message = new StringBuilder(Failures.explain(e));
      while (files.hasNext()) {
        message.append(" So was ").append(FileNames.name(files.next().keepAside())).append('.');
      }
      throw new IOException(message.toString(), e);
    }
  }

  /**
   * Files of an earlier run no longer match the result. The command's own tables are removed, since
   * a folder's table would take them in; other files may be the user's, and are named.
   */
  private void clearLeftovers(List<String> tables, Figures figures) {
    for (String suffix : SUFFIXES) {
      String role = suffix.substring(1);
      for (String extension : Arrays.asList(".csv", ".zip", ".png", allOme ? ".ome.tif" : ".tif")) {
        Path old = file(role, extension);
        if (!pending.containsKey(role) && Files.isRegularFile(old) && !isInput.test(old)) {
          boolean removed = extension.equals(".csv") && tables.contains(role) && remove(old);
          figures.warn(
              FileNames.name(old)
                  + (removed
                      ? " was from an earlier run, and was removed."
                      : " is from an earlier run."));
        }
      }
    }
  }

  private static boolean remove(Path file) {
    try {
      return Files.deleteIfExists(file);
    } catch (IOException e) {
      return false;
    }
  }

  /** ROIs that cannot be read or kept give a warning, and the pixels are still written. */
  private void carryRois(Source source, Outcome outcome) throws IOException {
    Optional<ImageRois> carried;
    try {
      carried =
          source.rois().map(new EnlargedRois(outcome.input(), outcome.enlargement.get())::carry);
    } catch (IOException | RuntimeException e) {
      outcome.figures.warn(NO_ROIS + Failures.explain(e));
      return;
    }
    Layout layout = Objects.requireNonNull(outcome.images.get(MAIN));
    if (carried.isPresent()
        && !Objects.requireNonNull(writers.get(MAIN)).add(layout, carried.get())) {
      outcome.figures.warn(NO_ROIS + "Only a plain TIFF of up to 2 GB keeps them.");
    }
  }

  private void add(String role, String extension, byte[] contents) throws IOException {
    pending.put(role, PendingFile.of(claim(role, extension), contents));
  }

  private Path file(String role, String extension) {
    return role.equals(MAIN)
        ? main
        : FileNames.sibling(
            main,
            FileNames.stem(main).replaceFirst(allOme ? "(?i)\\.ome$" : "^", "")
                + "-"
                + role
                + extension);
  }

  /** The file of a role; throws if it may not be written. */
  Path claim(String role, String extension) throws IOException {
    Path file = file(role, extension);
    if (Files.exists(file)) {
      String name = FileNames.name(file);
      if (isInput.test(file)) {
        throw new IOException(
            "The result " + name + " would replace an input. Choose another output.");
      }
      if (Files.isDirectory(file)) {
        throw new IOException(
            "The result " + name + " would replace a folder. Give the name of a file.");
      }
      if (existing == OverwritePolicy.REFUSE) {
        throw new IOException(
            "The result "
                + name
                + " exists. Use the option overwrite to replace it, or resume to skip it.");
      }
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    for (PendingFile file : pending.values()) {
      file.close();
    }
  }
}
