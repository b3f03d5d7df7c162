package shearlet.running;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.InfoText;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.Sheet;
import shearlet.image.Table;
import shearlet.kernel.geometry.Enlargement;
import shearlet.options.OptionLine;
import shearlet.options.Values;

/** What a command produced, but for the pixels. */
public final class Outcome {
  /** The role of the table of directions, which hosts also plot. */
  public static final String HISTOGRAM = "histogram";

  /** The role of the table of energies, which hosts also plot. */
  public static final String BANDS = "bands";

  /**
   * Where a host shows the outlines, whose planes are numbered as the input's pictures or the
   * result's.
   */
  public enum Destination {
    NONE,
    /** On the result. */
    OVERLAY,
    MANAGER,
    /** On the image that the command was run on. */
    SOURCE
  }

  /** Whether the main image is a mask of 0 and 255. */
  public boolean isMask;

  /** The main result in a few words, for a place with little room; often empty. */
  public String headline = "";

  /** How the main image lies on the selection's bounding box, if it is that enlarged. */
  public Optional<Enlargement> enlargement = Optional.empty();

  private final Map<String, Layout> images = new LinkedHashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final Map<String, String> format = new LinkedHashMap<>();
  public final Figures figures = new Figures();
  private final List<Outline> outlines = new ArrayList<>();
  private Destination destination = Destination.NONE;
  private boolean namesShown;

  private boolean plotted;
  private boolean appended;
  private String report = "";

  private final @Nullable Hyperstack input;

  Outcome(@Nullable Hyperstack input) {
    this.input = input;
  }

  /** The planes that the command worked on, if it took an image. */
  public Optional<Hyperstack> input() {
    return Optional.ofNullable(input);
  }

  /** Changes how a result is shown, once its values are known. */
  public void display(String role, Display display) {
    images.computeIfPresent(role, (key, layout) -> layout.withDisplay(display));
  }

  /** The result images by role, with their finished Info text. */
  public Map<String, Layout> images() {
    return Collections.unmodifiableMap(images);
  }

  public Map<String, Table> tables() {
    return Collections.unmodifiableMap(tables);
  }

  /** The drawings by role. */
  public Map<String, Sheet> sheets() {
    return Collections.unmodifiableMap(sheets);
  }

  public List<Outline> outlines() {
    return Collections.unmodifiableList(outlines);
  }

  public Destination destination() {
    return destination;
  }

  /** Whether the outlines are captions, whose names should be drawn. */
  public boolean namesShown() {
    return namesShown;
  }

  /** The table of which the user wants a plot. */
  public Optional<Table> plotted() {
    return Optional.ofNullable(
        plotted ? tables.get(tables.containsKey(BANDS) ? BANDS : HISTOGRAM) : null);
  }

  /** Whether the tables' rows should join those of earlier runs; a histogram's never do. */
  public boolean appended() {
    return appended;
  }

  /** Text for the user; often empty. */
  public String report() {
    return (report + " " + figures.warnings()).trim();
  }

  void addImage(String role, Layout layout) {
    images.put(role, layout);
  }

  public void addTable(String role, Table table) {
    tables.put(role, table);
  }

  public void addSheet(String role, Sheet sheet) {
    sheets.put(role, sheet);
  }

  public void addFormat(Map<String, String> entries) {
    format.putAll(entries);
  }

  /** Adds outlines, which all go to one place. */
  public void addOutlines(List<Outline> more, Destination where, boolean named) {
    outlines.addAll(more);
    destination = where;
    namesShown = named;
  }

  public void present(boolean plot, boolean append) {
    plotted = plot;
    appended = append;
  }

  public void say(String text) {
    report = text;
  }

  void record(Command command, Values values) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("version", Version.current());
    entries.put("command", command.name);
    if (input != null) {
      entries.put(InfoText.SOURCE, input.title());
    }
    entries.put("options", OptionLine.format(values.all()));
    entries.putAll(figures.texts());
    entries.putAll(format);
    images.replaceAll((role, layout) -> InfoText.record(entries, layout));
  }
}
