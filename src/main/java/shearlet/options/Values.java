package shearlet.options;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shearlet.kernel.lists.Lists;

/** The values of some options. An option that was left out has its declared default. */
public final class Values {
  public static final Values DEFAULTS = new Values(Collections.emptyList(), Collections.emptyMap());

  private final List<Option<?>> options;
  private final Map<String, String> texts;

  /** Checks every text; throws a {@link UsageException} for an unknown key or a bad value. */
  public Values(List<Option<?>> options, Map<String, String> texts) {
    this.options = options;
    this.texts = new LinkedHashMap<>(texts);
    List<String> keys = Lists.map(options, each -> each.key);
    for (String key : texts.keySet()) {
      if (!keys.contains(key)) {
        throw new UsageException(
            "Unknown option '" + key + "'. The options are " + String.join(", ", keys) + ".");
      }
    }
    options.forEach(option -> option.parse(text(option)));
    for (Option<?> option : options) {
      if (!option.applies(texts) && !isDefault(option)) {
        throw new UsageException(
            "The option " + option.key + " works only with " + option.condition() + ".");
      }
    }
  }

  private Values(Values first, List<Option<?>> more, Map<String, String> moreTexts) {
    options = Lists.concat(first.options, more);
    texts = new LinkedHashMap<>(first.texts);
    texts.putAll(moreTexts);
  }

  /** These values and one more, which is checked when it is read. NaN asks for an estimate. */
  public <T> Values with(Option<T> option, T value) {
    return withText(option, Option.textOf(value));
  }

  /** The same where nothing is estimated, and NaN asks for the default. */
  public Values withOrDefault(Option<Double> option, double value) {
    return Double.isNaN(value) ? withText(option, option.defaultText) : with(option, value);
  }

  public Values withText(Option<?> option, String text) {
    return new Values(
        this, Collections.singletonList(option), Collections.singletonMap(option.key, text));
  }

  /** These values with one more item in a list. */
  public Values withItem(Option<?> list, String item) {
    return withText(list, isDefault(list) ? item : text(list) + "," + item);
  }

  /** These values, after their texts have been checked. */
  public Values checked() {
    return new Values(options, texts);
  }

  /** These values and others, which take precedence. */
  public Values plus(Values others) {
    return new Values(this, others.options, others.texts);
  }

  /** Removes the texts of some options from a mixed lot, and checks them. */
  public static Values takeFrom(Map<String, String> mixed, List<Option<?>> options) {
    Map<String, String> taken = new LinkedHashMap<>(mixed);
    taken.keySet().retainAll(options.stream().map(each -> each.key).collect(Collectors.toSet()));
    mixed.keySet().removeAll(taken.keySet());
    return new Values(options, taken);
  }

  /** These values with some options back at their defaults. */
  public Values without(Collection<String> keys) {
    Map<String, String> rest = new LinkedHashMap<>(texts);
    rest.keySet().removeAll(keys);
    return new Values(options, rest);
  }

  /** Whether this host has the option at all. */
  public boolean has(Option<?> option) {
    return options.contains(option);
  }

  public <T> T get(Option<T> option) {
    return option.parse(text(option));
  }

  public boolean isDefault(Option<?> option) {
    return text(option).isEmpty() || text(option).equalsIgnoreCase(option.defaultText);
  }

  /** Every option that has an effect, with its text. */
  public Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    options.stream()
        .filter(option -> option.applies(texts))
        .forEach(
            option -> all.put(option.key, isDefault(option) ? option.defaultText : text(option)));
    return all;
  }

  /** The first option and those that differ from their defaults: enough to say the same again. */
  public Map<String, String> notable() {
    Map<String, String> notable = all();
    options.stream().skip(1).filter(this::isDefault).forEach(option -> notable.remove(option.key));
    return notable;
  }

  /** A sentence for each list whose commas could be meant in two ways. */
  public List<String> readings() {
    List<String> sentences = new ArrayList<>();
    options.forEach(option -> option.reading(text(option)).ifPresent(sentences::add));
    return sentences;
  }

  private String text(Option<?> option) {
    return (has(option) ? texts.getOrDefault(option.key, option.defaultText) : option.defaultText)
        .trim();
  }
}
