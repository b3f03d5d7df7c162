package shearlet.imagej;

import ij.gui.GenericDialog;
import ij.util.Tools;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.TextField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;
import shearlet.options.Option;
import shearlet.transforms.subdivision.TypedList;

/** The controls of one option in a dialog, and the text that they stand for. */
final class Controls {
  private static final int COLUMNS = 12;
  private static final int WIDE_COLUMNS = 26;

  /** One control, or the fields of several sliders. */
  final List<Component> parts = new ArrayList<>();

  private final Option<?> option;

  /** The text that each entry of a list stands for. */
  private final Map<String, String> entries = new LinkedHashMap<>();

  /** Adds the controls to a dialog, starting at a text. Entries make a list of any option. */
  Controls(GenericDialog dialog, Option<?> option, String text, Map<String, String> offered) {
    this.option = option;
    option.choices().forEach(choice -> entries.put(choice, choice));
    entries.putAll(offered);
    switch (offered.isEmpty() ? option.control() : Option.Control.CHOICE) {
      case CHOICE:
        dialog.setInsets(0, 0, 2);
        String[] shown = entries.keySet().toArray(new String[0]);
        dialog.addChoice(
            option.label(),
            shown,
            Arrays.stream(shown)
                .filter(entry -> text.equals(entries.get(entry)))
                .findFirst()
                .orElse(shown[0]));
        parts.add((Component) dialog.getChoices().lastElement());
        break;
      case CHECKBOX:
        parts.add(checkbox(dialog, option.label(), Boolean.parseBoolean(text)));
        break;
      case SLIDER:
        List<String> items = TypedList.split(text);
        for (String label : option.sliderLabels()) {
          addSlider(
              dialog,
              label,
              parts.size() < items.size() ? items.get(parts.size()) : option.defaultText);
        }
        break;
      case FOLDER:
        dialog.addDirectoryField(option.label(), text, WIDE_COLUMNS);
        parts.add((Component) dialog.getStringFields().lastElement());
        break;
      default:
        dialog.setInsets(0, 0, 2);
        dialog.addStringField(
            option.label(),
            text,
            option.defaultText.length() > COLUMNS / 2 ? WIDE_COLUMNS : COLUMNS);
        parts.add((Component) dialog.getStringFields().lastElement());
    }
  }

  static Checkbox checkbox(GenericDialog dialog, String label, boolean state) {
    dialog.setInsets(0, 20, 0);
    dialog.addCheckbox(label, state);
    return (Checkbox) dialog.getCheckboxes().lastElement();
  }

  private void addSlider(GenericDialog dialog, String label, String text) {
    double value = Tools.parseDouble(text, 1);
    dialog.addSlider(label, 0, option.sliderEnd(), value, option.sliderEnd() > 10 ? 1 : 0.05);
    TextField field = (TextField) dialog.getNumericFields().lastElement();
    if (value > option.sliderEnd()) {
      field.setText(text);
    }
    parts.add(field);
  }

  String text() {
    Component first = parts.get(0);
    if (first instanceof Choice) {
      return Objects.requireNonNull(entries.get(((Choice) first).getSelectedItem()));
    }
    if (first instanceof Checkbox) {
      return String.valueOf(((Checkbox) first).getState());
    }
    if (option.control() != Option.Control.SLIDER) {
      return ((TextField) first).getText();
    }
    List<String> items = Lists.map(parts, Controls::number);
    while (items.size() > 1 && items.get(items.size() - 1).equals(option.defaultText)) {
      items.remove(items.size() - 1);
    }
    return String.join(",", items);
  }

  /** Without the zeros that a slider adds. A decimal comma must not part a list of sliders. */
  private static String number(Component field) {
    String typed = ((TextField) field).getText().trim().replace(',', '.');
    double value = Numbers.parse(typed);
    return Double.isNaN(value) ? typed.replace(' ', '_') : Numbers.text(value);
  }

  void enable(boolean enabled) {
    for (Component part : parts) {
      part.setEnabled(enabled);
      // On Linux a text field that is only disabled looks as before.
      if (part instanceof TextField) {
        part.setForeground(enabled ? Color.BLACK : Color.LIGHT_GRAY);
      }
    }
  }
}
