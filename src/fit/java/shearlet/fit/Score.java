package shearlet.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shearlet.commands.Catalogue;
import shearlet.image.Hyperstack;
import shearlet.image.PlaneArrays;
import shearlet.image.RegionSource;
import shearlet.image.Storage;
import shearlet.io.ImageFiles;
import shearlet.io.source.Source;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.OptionLine;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.MemoryStorage;
import shearlet.running.Outcome;
import shearlet.running.Run;

/**
 * Scores Edges or Objects on a folder in which each image {@code NAME.png} or {@code NAME.tif} has
 * its labels in {@code NAME-truth} of the same type.
 */
public final class Score {
  private static final String TRUTH = "-truth";

  private Score() {}

  /** Takes edges or objects, the folder, and any of that command's options as in a macro. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2 || !arguments[0].matches("edges|objects")) {
      throw new IllegalArgumentException(
          "Give edges or objects, a folder, and any options, such as kind=dark.");
    }
    boolean edges = arguments[0].equals("edges");
    Command command =
        Catalogue.commands().stream()
            .filter(each -> each.name.equals(arguments[0]))
            .findFirst()
            .orElseThrow();
    String options = String.join(" ", Arrays.asList(arguments).subList(2, arguments.length));
    Values values =
        command.values(Host.FILES, OptionLine.parse(options + (edges ? " output=mask" : "")));
    Matches all = new Matches(0, 0, 0);
    for (Path truth : truths(Path.of(arguments[1]))) {
      String name = truth.getFileName().toString().replace(TRUTH + ".", ".");
      try (Source image = ImageFiles.open(truth.resolveSibling(name));
          Source labels = ImageFiles.open(truth)) {
        int[] found = pixels(run(command, values, image.stack()));
        int[] wanted = pixels(labels.stack());
        int width = labels.stack().axes().width;
        if (found.length != wanted.length || width != image.stack().axes().width) {
          throw new IOException(name + " and its labels differ in size.");
        }
        Matches matches =
            edges ? Matches.ofOutlines(found, wanted, width) : Matches.ofObjects(found, wanted);
        System.out.println(matches + "  " + name);
        all = all.plus(matches);
      }
    }
    System.out.println(all + "  all");
  }

  private static List<Path> truths(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found =
          files
              .filter(file -> file.getFileName().toString().contains(TRUTH + "."))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new IOException(
            folder + " has no labels, which are named as in a" + TRUTH + ".png for a.png.");
      }
      return found;
    }
  }

  private static Hyperstack run(Command command, Values values, Hyperstack input) {
    MemoryStorage storage = new MemoryStorage();
    Job job = Job.unwatched(Runtime.getRuntime().availableProcessors());
    Outcome outcome = Run.execute(command, values, input, RegionSource.NONE, storage, job);
    return PlaneArrays.wrap(outcome.images.get(Storage.MAIN), storage.arrays(Storage.MAIN));
  }

  /** Of all planes, row by row. */
  private static int[] pixels(Hyperstack stack) {
    IntStream.Builder values = IntStream.builder();
    for (int i = 0; i < stack.axes().planes(); i++) {
      Patch plane = stack.plane(i).read(stack.axes().bounds());
      plane.bounds().forEach((x, y) -> values.add((int) plane.get(x, y)));
    }
    return values.build().toArray();
  }
}
