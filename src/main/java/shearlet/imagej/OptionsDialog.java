package shearlet.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.Checkbox;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FontMetrics;
import java.awt.Label;
import java.awt.TextField;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Sheet;
import shearlet.kernel.lists.Lists;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Failures;
import shearlet.running.PlaneChoice;

/**
 * The dialog for some declared options. It remembers its values, refuses OK while one is wrong, and
 * keeps those that few users need folded away while they are at their defaults.
 */
final class OptionsDialog {

  private static final String MORE = "More options";

  private final String label;
  private final String summary;
  private final String preferences;
  private final List<Option<?>> options;
  private final Map<String, String> presets = new HashMap<>();

  /** For options of free text that are offered as a list: the text of each entry. */
  private final Map<String, Map<String, String>> lists = new HashMap<>();

  private final Map<Option<?>, Controls> controls = new LinkedHashMap<>();
  private final List<Component> folded = new ArrayList<>();
  private final List<Label> status = new ArrayList<>();
  private final GenericDialog dialog;
  private Function<Values, Optional<Sheet>> diagram = values -> Optional.empty();
  private @Nullable SheetPanel panel;
  private Supplier<String> remark = () -> "";

  OptionsDialog(String label, String name, String summary, List<Option<?>> options) {
    this.label = label.replace("...", "");
    this.summary = summary;
    this.options = new ArrayList<>(options);
    preferences = "shearlet." + name + ".";
    dialog = new GenericDialog(this.label);
  }

  /** Leaves out what the image has no axis for, and starts at what the user is looking at. */
  void fitTo(ImagePlus image, boolean oneChannel) {
    boolean slices = image.getNSlices() > 1;
    boolean frames = image.getNFrames() > 1;
    boolean channels = image.getNChannels() > 1 || image.getBitDepth() == 24;
    options.removeIf(
        option ->
            (option.equals(PlaneChoice.CHANNELS) && !channels)
                || (option.equals(PlaneChoice.SLICES) && !slices)
                || (option.equals(PlaneChoice.FRAMES) && !frames)
                || (option.key.equals("across")
                    && !slices
                    && !(frames && option.choices().contains("time"))));
    // Chosen planes are not remembered, since they belong to one image.
    PlaneChoice.OPTIONS.forEach(option -> presets.put(option.key, option.defaultText));
    lists.put(OpenRegions.KEY, OpenRegions.offered(image, true));
    lists.put("redirect", OpenRegions.offered(image, false));
    if (OpenRegions.severalAreSelected()) {
      presets.put(OpenRegions.KEY, OpenRegions.MANAGER);
    }
    if (oneChannel && image.getNChannels() > 1) {
      presets.put(PlaneChoice.CHANNELS.key, String.valueOf(image.getC()));
    }
  }

  /** Starts at the entries of an earlier try. */
  void startAt(Map<String, String> texts) {
    presets.putAll(texts);
  }

  /** Has the dialog show a drawing of its values, where there is one. */
  void drawWith(Function<Values, Optional<Sheet>> drawing, Values defaults) {
    diagram = drawing;
    panel = drawing.apply(defaults).map(SheetPanel::new).orElse(null);
  }

  /** Has the dialog show a sentence on the values just checked, unless it draws them. */
  void remarkWith(Supplier<String> sentence) {
    remark = sentence;
  }

  void onceOpen(Runnable action) {
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            action.run();
          }
        });
  }

  /** Shows the dialog; Cancel throws a {@link CancellationException}. */
  Values ask(Function<Map<String, String>, Values> check, @Nullable Preview preview) {
    Checkbox more = addOptions();

    Checkbox previewing = preview == null ? null : Controls.checkbox(dialog, "Preview", false);
    addStatus();
    dialog.addHelp(help());
    dialog.addDialogListener(
        (source, event) -> {
          if (more != null && event != null && more.equals(event.getSource())) {
            unfold(more.getState());
            dialog.pack();
            return dialog.getButtons()[0].isEnabled();
          }
          Values values = checked(check);
          if (preview != null && previewing != null && event != null) {
            preview.show(previewing.getState() ? values : null);
          }
          return values != null;
        });
    // A remembered value may not suit this image.
    dialog.getButtons()[0].setEnabled(checked(check) != null);
    if (preview == null || previewing == null) {
      dialog.showDialog();
    } else {
      showBeside(preview, () -> preview.show(previewing.getState() ? checked(check) : null));
    }
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    // Esc may have closed the help window, and must not cancel the work.
    IJ.resetEscape();
    Values values = check.apply(texts());
    controls.forEach((option, control) -> Prefs.set(preferences + option.key, control.text()));
    return values;
  }

  /** Shows the dialog while the preview's image can be moved through. */
  private void showBeside(Preview preview, Runnable refresh) {
    Controls channels = controls.get(PlaneChoice.CHANNELS);
    PlaneFollower follower =
        new PlaneFollower(
            preview.image, channels == null ? null : (TextField) channels.parts.get(0), refresh);
    try {
      dialog.showDialog();
    } finally {
      follower.close();
    }
  }

  /** Shows three lines at most under the options; may be called from any thread. */
  void showStatus(String text) {
    String[] lines = (Caller.wrapped(text) + "\n\n").split("\n", -1);
    EventQueue.invokeLater(
        () -> IntStream.range(0, status.size()).forEach(i -> status.get(i).setText(lines[i])));
  }

  /** Gives the Recorder the first option and those that differ from their defaults. */
  static void record(Values values) {
    if (Recorder.record) {
      values.notable().forEach((key, text) -> Recorder.recordOption(key, recordable(text)));
    }
  }

  /** The Recorder puts a value between quotes as it is, and adds brackets if it has a space. */
  private static String recordable(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return escaped.startsWith("[") && !escaped.contains(" ") ? "[" + escaped + "]" : escaped;
  }

  /** Gives the box that unfolds the further options, if there are any. */
  private @Nullable Checkbox addOptions() {
    dialog.setInsets(0, 0, 6);
    dialog.addMessage(Caller.wrapped(summary));
    options.stream().filter(option -> !option.isAdvanced()).forEach(this::add);
    SecondColumn beside = new SecondColumn(dialog);
    if (panel != null) {
      beside.addPicture(panel);
    }
    List<Option<?>> further = Lists.filter(options, Option::isAdvanced);
    if (further.isEmpty()) {
      return null;
    }
    // A remembered value that could not be seen would change results unnoticed.
    Checkbox more =
        Controls.checkbox(
            dialog,
            MORE,
            further.stream().anyMatch(option -> !first(option).equals(option.defaultText)));
    int shown = dialog.getComponentCount();
    further.forEach(this::add);
    folded.addAll(Arrays.asList(dialog.getComponents()).subList(shown, dialog.getComponentCount()));
    beside.move(folded);
    unfold(more.getState());
    return more;
  }

  private void unfold(boolean open) {
    folded.forEach(component -> component.setVisible(open));
  }

  private void addStatus() {
    FontMetrics font =
        dialog.getFontMetrics(dialog.getFont() != null ? dialog.getFont() : ImageJ.SansSerif12);
    for (int i = 0; i < 3; i++) {
      dialog.setInsets(0, 0, 0);
      dialog.addMessage(" ");
      Label line = (Label) dialog.getMessage();
      // A label cannot grow after the layout, so its room is reserved.
      int width = Caller.LINE_LENGTH * font.charWidth('s') + font.getHeight();
      line.setPreferredSize(new Dimension(width, font.getHeight()));
      status.add(line);
    }
  }

  private @Nullable Values checked(Function<Map<String, String>, Values> check) {
    Map<String, String> texts = texts();
    controls.forEach((option, control) -> control.enable(texts.containsKey(option.key)));
    try {
      Values values = check.apply(texts);
      if (panel != null) {
        diagram.apply(values).ifPresent(panel::display);
      }
      // Work across planes is new to most users, so the dialog says what it does.
      showStatus(
          options.stream()
              .filter(option -> option.key.equals("across"))
              .map(Option::help)
              .findFirst()
              .orElseGet(panel == null ? remark : () -> ""));
      return values;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      showStatus(Option.inLabels(Failures.explain(e), options));
      return null;
    }
  }

  /** The texts of the options that apply. */
  private Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    controls.forEach(
        (option, control) -> {
          if (option.applies(texts)) {
            texts.put(option.key, control.text());
          }
        });
    return texts;
  }

  /** The text that an option starts with. */
  private String first(Option<?> option) {
    return presets.getOrDefault(
        option.key, Prefs.get(preferences + option.key, option.openingText()));
  }

  private void add(Option<?> option) {
    controls.put(
        option,
        new Controls(
            dialog, option, first(option), lists.getOrDefault(option.key, Collections.emptyMap())));
  }

  private String help() {
    StringBuilder html =
        new StringBuilder(
            "<html><body style='width:440px'><h3>" + label + "</h3><p>" + summary + "</p><dl>");
    for (Option<?> option : options) {
      html.append(
          String.format(
              "<dt><b>%s</b> (in macros <code>%s=%s</code>)</dt><dd>%s Takes %s.</dd>",
              option.label(), option.key, option.defaultText, option.help(), option.accepts()));
    }
    return html.append("</dl></body></html>").toString();
  }
}
