package shearlet.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import ij.util.Tools;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FontMetrics;
import java.awt.Label;
import java.awt.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shearlet.running.Failures;
import shearlet.running.options.Option;
import shearlet.running.options.UsageException;
import shearlet.running.options.Values;

/**
 * The dialog for some declared options. It remembers its values, and refuses OK while one is wrong.
 */
final class OptionsDialog {
  private static final int COLUMNS = 12;
  private static final int WIDE_COLUMNS = 26;

  private final GenericDialog dialog;
  private final String preferences;
  private final Map<Option<?>, Component> controls = new LinkedHashMap<>();
  private final Label[] status = new Label[3];

  OptionsDialog(String label, String name, String summary, List<Option<?>> options) {
    dialog = new GenericDialog(label.replace("...", ""));
    preferences = "shearlet." + name + ".";
    dialog.setInsets(0, 0, 10);
    dialog.addMessage(Caller.wrapped(summary));
    options.forEach(
        option ->
            controls.put(
                option, add(option, Prefs.get(preferences + option.key(), option.defaultText()))));
    dialog.addHelp(help(label, summary, options));
  }

  /** Shows the dialog; Cancel throws a {@link CancellationException}. */
  Values ask(Function<Map<String, String>, Values> check, @Nullable Preview preview) {
    Checkbox previewing = preview == null ? null : addCheckbox("Preview", false);
    for (int i = 0; i < status.length; i++) {
      dialog.setInsets(0, 0, 0);
      dialog.addMessage(" ");
      status[i] = (Label) dialog.getMessage();
      // A label cannot grow after the layout, so its room is reserved.
      FontMetrics font =
          dialog.getFontMetrics(dialog.getFont() != null ? dialog.getFont() : ImageJ.SansSerif12);
      status[i].setPreferredSize(
          new Dimension(
              Caller.LINE_LENGTH * font.charWidth('s') + font.getHeight(), font.getHeight()));
    }
    dialog.addDialogListener(
        (source, event) -> {
          Values values = checked(check);
          if (preview != null && previewing != null && event != null) {
            preview.show(previewing.getState() ? values : null);
          }
          return values != null;
        });
    checked(check);
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    // Esc may have closed the help window, and must not cancel the work.
    IJ.resetEscape();
    Values values = check.apply(texts());
    controls.forEach((option, control) -> Prefs.set(preferences + option.key(), text(control)));
    return values;
  }

  /** Shows three lines at most under the options; may be called from any thread. */
  void showStatus(String text) {
    String[] lines = (Caller.wrapped(text) + "\n\n").split("\n", -1);
    EventQueue.invokeLater(
        () -> {
          for (int i = 0; i < status.length; i++) {
            status[i].setText(lines[i]);
          }
        });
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

  private @Nullable Values checked(Function<Map<String, String>, Values> check) {
    Map<String, String> texts = texts();
    controls.forEach((option, control) -> enable(control, texts.containsKey(option.key())));
    try {
      Values values = check.apply(texts);
      showStatus("");
      return values;
    } catch (UsageException e) {
      showStatus(Failures.explain(e));
      return null;
    }
  }

  private static void enable(Component control, boolean enabled) {
    control.setEnabled(enabled);
    // On Linux a text field that is only disabled looks as before.
    if (control instanceof TextField) {
      control.setForeground(enabled ? Color.BLACK : Color.LIGHT_GRAY);
    }
  }

  /** The texts of the options that apply. */
  private Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    controls.forEach(
        (option, control) -> {
          if (option.applies(texts)) {
            texts.put(option.key(), text(control));
          }
        });
    return texts;
  }

  private static String text(Component control) {
    if (control instanceof Choice) {
      return ((Choice) control).getSelectedItem();
    }
    return control instanceof Checkbox
        ? String.valueOf(((Checkbox) control).getState())
        : ((TextField) control).getText();
  }

  private Component add(Option<?> option, String text) {
    switch (option.control()) {
      case CHOICE:
        dialog.addChoice(option.label(), option.choices().toArray(new String[0]), text);
        return (Component) dialog.getChoices().lastElement();
      case CHECKBOX:
        return addCheckbox(option.label(), Boolean.parseBoolean(text));
      case SLIDER:
        dialog.addSlider(option.label(), 0, option.sliderEnd(), Tools.parseDouble(text, 1), 0.05);
        return (Component) dialog.getNumericFields().lastElement();
      case FOLDER:
        dialog.addDirectoryField(option.label(), text, WIDE_COLUMNS);
        return (Component) dialog.getStringFields().lastElement();
      default:
        dialog.addStringField(
            option.label(),
            text,
            option.defaultText().length() > COLUMNS / 2 ? WIDE_COLUMNS : COLUMNS);
        return (Component) dialog.getStringFields().lastElement();
    }
  }

  private Checkbox addCheckbox(String label, boolean state) {
    dialog.addCheckbox(label, state);
    return (Checkbox) dialog.getCheckboxes().lastElement();
  }

  private static String help(String label, String summary, List<Option<?>> options) {
    StringBuilder html =
        new StringBuilder(
            "<html><body style='width:440px'><h3>"
                + label.replace("...", "")
                + "</h3><p>"
                + summary
                + "</p><dl>");
    for (Option<?> option : options) {
      html.append("<dt><b>")
          .append(option.label())
          .append("</b> (in macros <code>")
          .append(option.key())
          .append('=')
          .append(option.defaultText())
          .append("</code>)</dt><dd>")
          .append(option.help())
          .append(" Takes ")
          .append(option.accepts())
          .append(".</dd>");
    }
    return html.append("</dl></body></html>").toString();
  }
}
