package shearlet.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;
import shearlet.transforms.subdivision.TypedList;

/**
 * One option of a command: its key, its meaning, its default, and how its text becomes a value. The
 * methods that return the option itself change it, and are only for its declaration.
 */
public final class Option<T> {
  public static final String AUTO = "auto";

  /** The control that a dialog shows. */
  public enum Control {
    CHOICE,
    CHECKBOX,
    SLIDER,
    TEXT,
    FOLDER
  }

  public final String key;
  public final String defaultText;
  private final Function<String, T> parser;
  private Control control = Control.TEXT;
  private Class<?> type = String.class;
  private String accepts;
  private String label;
  private String help = "";
  private List<String> choices = Collections.emptyList();
  private List<String> sliderLabels = Collections.emptyList();
  private double sliderEnd;
  private boolean advanced;
  private boolean decimals;
  private @Nullable Host onlyHost;
  private @Nullable Option<?> master;
  private String masterText = "";
  private @Nullable String openingText;

  private Option(String key, String defaultText, String accepts, Function<String, T> parser) {
    this.key = key;
    this.defaultText = defaultText;
    this.accepts = accepts;
    this.parser = parser;
    label = key;
  }

  /** Free text; the parser throws an IllegalArgumentException that says what it accepts. */
  public static <T> Option<T> text(
      String key, String defaultText, String accepts, Function<String, T> parser) {
    return new Option<>(key, defaultText, accepts, parser);
  }

  /** Text that may be left at the word {@code absent}, or empty. */
  public static <T> Option<Optional<T>> optional(
      String key, String absent, String accepts, Function<String, T> parser) {
    return text(key, absent, accepts, parser.andThen(Optional::<T>of))
        .orElse(absent, Optional.empty());
  }

  /** One of some values, each written as its lower-case name; the first is the default. */
  public static <T> Option<T> choice(String key, List<T> values) {
    List<String> names = Lists.map(values, Option::textOf);
    String accepts = String.join(", ", names);
    Option<T> option =
        new Option<>(
            key,
            names.get(0),
            accepts,
            text -> {
              int index =
                  names.indexOf(
                      text.toLowerCase(Locale.ROOT)
                          .replaceFirst("^color$", "colour")
                          .replaceFirst("^center$", "centre"));
              if (index < 0) {
                throw new IllegalArgumentException("Choose from " + accepts + ".");
              }
              return values.get(index);
            });
    option.control = Control.CHOICE;
    option.choices = names;
    return option;
  }

  /** A number, a flag or a choice as a user would write it. */
  public static String textOf(Object value) {
    if (value instanceof Double && Double.isFinite((Double) value)) {
      return BigDecimal.valueOf((Double) value).stripTrailingZeros().toPlainString();
    }
    return value.equals(Double.NaN)
        ? AUTO
        : value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <T extends Enum<T>> Option<T> choice(String key, Class<T> type) {
    return choice(key, Arrays.asList(type.getEnumConstants()));
  }

  public static Option<Boolean> flag(String key, boolean byDefault) {
    Option<Boolean> option = choice(key, Arrays.asList(byDefault, !byDefault));
    option.control = Control.CHECKBOX;
    option.type = Boolean.class;
    return option;
  }

  public static Option<Double> number(String key, String defaultText, double least, double most) {
    return ranged(key, defaultText, Double.class, least, most, value -> value);
  }

  public static Option<Double> slider(String key, String defaultText, double most) {
    return number(key, defaultText, 0, most).asSliders(Collections.emptyList(), most);
  }

  public static Option<Integer> integer(String key, String defaultText, int least, int most) {
    return ranged(
        key,
        defaultText,
        Integer.class,
        least,
        most,
        value -> value == Math.rint(value) ? (Integer) value.intValue() : null);
  }

  /** A number that is NaN when it is left to be estimated. */
  public static Option<Double> estimated(String key, double least, double most) {
    return number(key, AUTO, least, most).orElse(AUTO, Double.NaN);
  }

  public static List<Option<?>> list(Option<?>... options) {
    return Collections.unmodifiableList(Arrays.asList(options));
  }

  public static Option<Path> folder(String key) {
    Option<Path> option =
        new Option<>(
            key,
            "",
            "a folder",
            text -> {
              if (text.isEmpty()) {
                throw new IllegalArgumentException("Give a folder.");
              }
              return Paths.get(text);
            });
    option.control = Control.FOLDER;
    return option;
  }

  private static <T> Option<T> ranged(
      String key,
      String defaultText,
      Class<T> type,
      double least,
      double most,
      Function<Double, @Nullable T> convert) {
    String accepts =
        (type == Integer.class ? "a whole number" : "a number")
            + (most >= Integer.MAX_VALUE
                ? ", " + Numbers.text(least) + " or more"
                : " from " + Numbers.text(least) + " to " + Numbers.text(most));
    Option<T> option =
        new Option<>(
            key,
            defaultText,
            accepts,
            text -> {
              double value = Numbers.parse(text);
              T converted = value >= least && value <= most ? convert.apply(value) : null;
              if (converted == null) {
                throw new IllegalArgumentException(
                    "Give " + accepts + (text.contains(",") ? ", with a decimal point." : "."));
              }
              return converted;
            });
    option.type = type;
    return option;
  }

  /** This option with a word, which an empty text also means, for one more value. */
  public Option<T> orElse(String word, T value) {
    Option<T> option =
        new Option<>(
            key,
            defaultText,
            word + ", or " + accepts,
            text -> text.isEmpty() || text.equalsIgnoreCase(word) ? value : parser.apply(text));
    option.type = type;
    return option;
  }

  /** Sets the dialog's label and the sentence of help. */
  public Option<T> described(String newLabel, String newHelp) {
    label = newLabel;
    help = newHelp;
    return this;
  }

  /** Marks it as one that few users need, so that dialogs can keep it aside. */
  public Option<T> advanced() {
    advanced = true;
    return this;
  }

  /**
   * Gives each item of a list a slider from 0, with the default for those left out; without labels
   * there is one slider.
   */
  public Option<T> asSliders(List<String> labels, double end) {
    control = Control.SLIDER;
    sliderLabels = labels;
    sliderEnd = end;
    return this;
  }

  /** Has a dialog start at another value than the default, which macros and scripts rely on. */
  public Option<T> openingOn(String text) {
    openingText = text;
    return this;
  }

  /** What a dialog starts at, until it remembers a value. */
  public String openingText() {
    return openingText == null ? defaultText : openingText;
  }

  /** Marks a list whose numbers may have decimals. */
  public Option<T> ofDecimals() {
    decimals = true;
    return this;
  }

  /** How a list was understood, if its commas could be meant in two ways; else empty. */
  Optional<String> reading(String text) {
    if (!decimals || !text.contains(",") || text.contains(".")) {
      return Optional.empty();
    }
    String items = String.join(" and ", TypedList.split(text));
    String advice = text.contains(";") ? "" : " For decimal commas, put ; after each number.";
    return Optional.of("The option " + key + " was read as " + items + "." + advice);
  }

  public boolean isAdvanced() {
    return advanced;
  }

  /** A message about options in a dialog's words: with their labels, where it had their keys. */
  public static String inLabels(String message, List<Option<?>> options) {
    String text = message;
    for (Option<?> option : options) {
      text =
          text.replaceAll(
              "\\b([Tt]he option|for|or) " + option.key + "\\b(?!=)",
              "$1 " + Matcher.quoteReplacement('"' + option.label + '"'));
    }
    return text;
  }

  /** Offers the option in one kind of host only. */
  public Option<T> onlyIn(Host host) {
    onlyHost = host;
    return this;
  }

  /** Makes the option apply only while another has that value. */
  public Option<T> onlyWith(Option<?> other, String text) {
    master = other;
    masterText = text;
    return this;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help + (master == null ? "" : " Only with " + condition() + ".");
  }

  public String accepts() {
    return accepts;
  }

  /** The type of a parameter that stands for it: a number, a Boolean or a String. */
  public Class<?> type() {
    return type;
  }

  public Control control() {
    return control;
  }

  public List<String> choices() {
    return choices;
  }

  public List<String> sliderLabels() {
    return sliderLabels.isEmpty() ? Collections.singletonList(label) : sliderLabels;
  }

  public double sliderEnd() {
    return sliderEnd;
  }

  public boolean isIn(Host host) {
    return onlyHost == null || onlyHost == host;
  }

  /** Whether the option has any effect, given the texts of the others. */
  public boolean applies(Map<String, String> texts) {
    return master == null
        || texts.getOrDefault(master.key, master.defaultText).trim().equalsIgnoreCase(masterText);
  }

  String condition() {
    return master == null ? "" : master.key + "=" + masterText;
  }

  T parse(String text) {
    try {
      return parser.apply(text.trim());
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          (text.isEmpty() ? "No value" : "Bad value '" + text + "'")
              + String.format(" for %s. %s", key, e.getMessage()));
    }
  }
}
