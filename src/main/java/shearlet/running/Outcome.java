package shearlet.running;

import java.util.ArrayList;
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
import shearlet.options.UsageException;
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

  /** By role. The images get their finished Info text when the command ends. */
  public final Map<String, Layout> images = new LinkedHashMap<>();

  public final Map<String, Table> tables = new LinkedHashMap<>();
  public final Map<String, Sheet> sheets = new LinkedHashMap<>();

  /** Entries for the Info text, beside the options and the figures. */
  public final Map<String, String> format = new LinkedHashMap<>();

  public final Figures figures = new Figures();
  public final List<Outline> outlines = new ArrayList<>();
  public Destination destination = Destination.NONE;

  /** Whether the outlines are captions, whose names should be drawn. */
  public boolean namesShown;

  /** The table of which the user wants a plot. */
  public Optional<Table> plotted = Optional.empty();

  /** Whether the tables' rows should join those of earlier runs; a histogram's never do. */
  public boolean appended;

  private String report = "";

  private final @Nullable Hyperstack input;

  Outcome(@Nullable Hyperstack input) {
    this.input = input;
  }

  /** The planes that the command works on. */
  public Hyperstack input() {
    if (input == null) {
      throw new UsageException("This command needs an image; open one first.");
    }
    return input;
  }

  /** Changes how a result is shown, once its values are known. */
  public void display(String role, Display display) {
    images.computeIfPresent(role, (key, layout) -> layout.withDisplay(display));
  }

  /** Text for the user; often empty. */
  public String report() {
    return (report + " " + figures.warnings()).trim();
  }

  public void plot(String role) {
    plotted = Optional.ofNullable(tables.get(role));
  }

  public void say(String text) {
    report = text;
  }

  void record(Command command, Values values) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("version", Resources.version());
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
