package shearlet.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import shearlet.commands.Catalogue;
import shearlet.options.Option;
import shearlet.running.Command;
import shearlet.running.Resources;

/** The command line's grammar and help, made from the declarations of the commands. */
final class Specs {
  static final String INSTALL = "install";
  static final String IMAGEJ = "imagej";

  private Specs() {}

  static CommandSpec root() {
    CommandSpec root =
        spec(
            "shearlet",
            "Shearlet MRA: shearlet decomposition, directional upsampling and edge maps for microscopy images, and tools built on them.");
    root.version("Shearlet MRA " + Resources.version())
        .addOption(
            OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
    root.usageMessage().footer("%nExit status: 0 done, 1 an input failed, 2 wrong usage.");
    Catalogue.commands().forEach(command -> root.addSubcommand(command.name, of(command)));
    root.addSubcommand(
        INSTALL,
        spec(INSTALL, "Copies the plugin into Fiji or ImageJ.")
            .addPositional(positional(0, "FOLDER", "The Fiji, Fiji.app or ImageJ folder.")));
    return root.addSubcommand(
        IMAGEJ, spec(IMAGEJ, "Starts ImageJ with the plugin; further arguments are ImageJ's own."));
  }

  /** What could have been written instead. */
  static String choices(CommandSpec spec) {
    return spec.subcommands().isEmpty()
        ? spec.options().stream()
            .map(OptionSpec::longestName)
            .collect(Collectors.joining(", ", "The options are ", "."))
        : "The commands are " + String.join(", ", spec.subcommands().keySet()) + ".";
  }

  private static CommandSpec of(Command command) {
    CommandSpec spec = spec(command.name, command.summary);

    if (command.takesImage()) {
      spec.addPositional(positional(0, "INPUT", "A TIFF, PNG or JPEG file, or a folder of them."));
      spec.addPositional(
          positional(
              1,
              "OUTPUT",
              "A "
                  + (command.kind == Command.Kind.IMAGE_TO_TABLE ? ".csv" : ".tif")
                  + " file, or a folder, which is made if it is missing."));

    } else if (command.kind == Command.Kind.NEW_IMAGE) {
      spec.addPositional(positional(0, "OUTPUT", "A .tif file."));
    }
    Flags.of(command).forEach(option -> spec.addOption(flag(option)));
    return spec;
  }

  private static OptionSpec flag(Option<?> option) {
    OptionSpec.Builder flag = OptionSpec.builder("--" + option.key);
    if (option.control() == Option.Control.CHECKBOX) {
      return flag.type(boolean.class).arity("0").description(option.help()).build();
    }
    return flag.type(String.class)
        .paramLabel(option.key.toUpperCase(Locale.ROOT))
        .description(
            option.help(), "Takes " + option.accepts() + ". Default: " + option.defaultText + ".")
        .build();
  }

  private static CommandSpec spec(String name, String summary) {
    CommandSpec spec =
        CommandSpec.create()
            .name(name)
            .addOption(
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Shows this help.")
                    .build());
    spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true);
    return spec;
  }

  private static PositionalParamSpec positional(int index, String label, String help) {
    return PositionalParamSpec.builder()
        .index(String.valueOf(index))
        .arity("1")
        .required(true)
        .type(String.class)
        .paramLabel(label)
        .description(help)
        .build();
  }
}
