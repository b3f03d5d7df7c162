package shearlet.batch;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shearlet.image.Layout;
import shearlet.image.Sheet;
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
import shearlet.kernel.pixels.Sink;
import shearlet.running.Failures;
import shearlet.running.Outcome;
import shearlet.running.Storage;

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
              "-map",
              "-objects",
              "-rois",
              "-histogram",
              "-bands",
              "-overview",
              "-plot"));

  private final Path main;
  private final boolean allOme;
  private final Predicate<Path> isInput;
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

  @Override
  public IntFunction<Sink> allocate(String role, Layout layout) {
    try {
      Path target = claim(role, allOme ? ".ome.tif" : ".tif");
      PendingFile file = new PendingFile(target, layout.bytes());
      pending.put(role, file);
      TiffWriter writer =
          new TiffWriter(
              file.channel(), layout, ImageFiles.isOme(target) ? OmeDescription::of : null);
      writers.put(role, writer);
      return writer::sink;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void commit(Outcome outcome, @Nullable Source source) throws IOException {
    for (Map.Entry<String, Layout> image : outcome.images().entrySet()) {
      Objects.requireNonNull(writers.get(image.getKey())).finish(image.getValue());
    }
    if (source != null && outcome.enlargement().isPresent()) {
      carryRois(source, outcome);
    }
    for (Map.Entry<String, Table> table : outcome.tables().entrySet()) {
      pending.put(
          table.getKey(),
          PendingFile.of(claim(table.getKey(), ".csv"), Csv.bytes(table.getValue())));
    }
    Optional<Table> plotted = outcome.plotted();
    if (plotted.isPresent()) {
      addPicture("plot", () -> Plots.of("", plotted.get()).getProcessor().getBufferedImage());
    }
    for (Map.Entry<String, Sheet> sheet : outcome.sheets().entrySet()) {
      addPicture(sheet.getKey(), () -> Pictures.of(sheet.getValue()));
    }
    if (outcome.destination() == Outcome.Destination.MANAGER && outcome.input().isPresent()) {
      pending.put(
          "rois",
          PendingFile.of(
              claim("rois", ".zip"),
              Rois.zip(Rois.onSource(outcome.outlines(), outcome.input().get()))));
    }
    // The main file sorts last, so a rerun that finds it knows that all are there.
    for (PendingFile file : pending.values()) {
      file.commit(existing != OverwritePolicy.REFUSE);
    }
  }

  /** ROIs that cannot be read or kept give a warning, and the pixels are still written. */
  private void carryRois(Source source, Outcome outcome) throws IOException {
    Optional<ImageRois> carried;
    try {
      carried =
          source
              .rois()
              .map(new EnlargedRois(outcome.input().get(), outcome.enlargement().get())::carry);
    } catch (IOException | RuntimeException e) {
      outcome.figures().warn(NO_ROIS + Failures.explain(e));
      return;
    }
    Layout layout = Objects.requireNonNull(outcome.images().get(MAIN));
    if (carried.isPresent()
        && !Objects.requireNonNull(writers.get(MAIN)).add(layout, carried.get())) {
      outcome.figures().warn(NO_ROIS + "Only a plain TIFF of up to 2 GB keeps them.");
    }
  }

  private void addPicture(String role, Supplier<BufferedImage> drawing) throws IOException {
    pending.put(role, PendingFile.of(claim(role, ".png"), Pictures.png(drawing)));
  }

  /** The file of a role; throws if it may not be written. */
  Path claim(String role, String extension) throws IOException {
    Path file =
        role.equals(MAIN)
            ? main
            : FileNames.sibling(
                main,
                FileNames.stem(main).replaceFirst(allOme ? "(?i)\\.ome$" : "^", "")
                    + "-"
                    + role
                    + extension);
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
