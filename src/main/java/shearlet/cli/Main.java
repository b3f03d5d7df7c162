package shearlet.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import shearlet.batch.Batch;
import shearlet.batch.FileCall;
import shearlet.commands.Catalogue;
import shearlet.io.ImageFiles;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.tiles.Job;
import shearlet.options.UsageException;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Failures;
import shearlet.running.Platform;

/** The command line. */
public final class Main {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(arguments, writer(System.out, "stdout"), writer(System.err, "stderr")));
  }

  /** Runs one command line, and gives its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      Optional<Arguments> plain = Arguments.plain(arguments);
      return plain.isPresent() ? dispatch(plain.get(), out, err) : parse(arguments, out, err);
    } catch (IOException | RuntimeException | Error e) {
      err.println("shearlet: " + Failures.explain(e));
      return e instanceof UsageException ? WRONG_USAGE : FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int parse(String[] arguments, PrintWriter out, PrintWriter err)
      throws IOException {
    CommandLine parser =
        new CommandLine(Specs.root()).setOut(out).setErr(err).setExpandAtFiles(false);
    try {
      ParseResult parsed = parser.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        parser.usage(err);
        return WRONG_USAGE;
      }
      return dispatch(Arguments.of(parsed.subcommand()), out, err);
    } catch (CommandLine.ParameterException e) {
      CommandSpec spec = e.getCommandLine().getCommandSpec();
      err.println(
          String.format(
              "shearlet: %s. %s See %s --help.",
              e.getMessage(), Specs.choices(spec), spec.qualifiedName()));
      return WRONG_USAGE;
    }
  }

  private static int dispatch(Arguments arguments, PrintWriter out, PrintWriter err)
      throws IOException {
    String name = arguments.name;
    List<Path> paths = Lists.map(arguments.paths, Paths::get);
    if (name.equals(Specs.INSTALL)) {
      new Installer(Installer.zipBesideThisJar()).install(paths.get(0), out::println);
      return 0;
    }
    if (name.equals(Specs.IMAGEJ)) {
      throw new UsageException(
          "Only the ./shearlet script can start ImageJ. Install the plugin into your own instead.");
    }
    Command command = Catalogue.named(name);
    Map<String, String> texts = arguments.texts;
    int threads =
        Values.takeFrom(texts, Collections.singletonList(Flags.THREADS)).get(Flags.THREADS);
    Job job = Job.unwatched(threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
    Path input = command.takesImage() ? paths.get(0) : Paths.get("");
    Path output = paths.isEmpty() ? input : paths.get(paths.size() - 1);
    try {
      Batch.Listener printer = (line, failed) -> (failed ? err : out).println(line);
      int failures =
          new FileCall(command, texts, ImageFiles::open).run(input, output, job, printer);
      return failures > 0 ? FAILED : 0;
    } catch (UsageException e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      err.println("shearlet: " + (command.takesImage() ? input + ": " : "") + Failures.explain(e));
      return FAILED;
    }
  }

  private static PrintWriter writer(OutputStream stream, String name) {
    return new PrintWriter(new OutputStreamWriter(stream, Platform.outputEncoding(name)), true);
  }
}
