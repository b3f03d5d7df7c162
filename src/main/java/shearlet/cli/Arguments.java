package shearlet.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import shearlet.commands.Catalogue;
import shearlet.options.Option;
import shearlet.running.Command;

/** A command line taken apart: the command's name, its paths and the texts of its options. */
final class Arguments {
  final String name;
  final List<String> paths = new ArrayList<>();
  final Map<String, String> texts = new LinkedHashMap<>();

  private Arguments(String name) {
    this.name = name;
  }

  static Arguments of(ParseResult parsed) {
    Arguments arguments = new Arguments(parsed.commandSpec().name());
    parsed.matchedPositionals().forEach(path -> arguments.paths.add(path.getValue()));
    for (OptionSpec option : parsed.matchedOptions()) {
      arguments.texts.put(
          option.longestName().substring(2), String.valueOf(option.<Object>getValue()));
    }
    return arguments;
  }

  /**
   * Reads a correct call from file to file, whose options are written as {@code --key=value} or
   * {@code --flag}. Picocli is slow to load, so it gets only the other lines.
   */
  static Optional<Arguments> plain(String[] words) {
    Command command = words.length == 0 ? null : Catalogue.find(words[0]).orElse(null);
    if (command == null || !command.takesImage() || !command.name.equals(words[0])) {
      return Optional.empty();
    }
    Arguments arguments = new Arguments(words[0]);
    List<Option<?>> options = Flags.of(command);
    for (String word : Arrays.asList(words).subList(1, words.length)) {
      if (!word.startsWith("-")) {
        arguments.paths.add(word);
      } else if (!arguments.addOption(word, options)) {
        return Optional.empty();
      }
    }
    return arguments.paths.size() == 2 ? Optional.of(arguments) : Optional.empty();
  }

  private boolean addOption(String word, List<Option<?>> options) {
    for (Option<?> option : options) {
      String flag = "--" + option.key;
      if (option.control() == Option.Control.CHECKBOX) {
        if (word.equals(flag)) {
          return texts.put(option.key, "true") == null;
        }
      } else if (word.startsWith(flag + "=")) {
        String value = word.substring(flag.length() + 1);
        return !value.isEmpty() && texts.put(option.key, value) == null;
      }
    }
    return false;
  }
}
