package shearlet.testing;

import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.commands.Catalogue;
import shearlet.commands.Command;
import shearlet.commands.Outcome;
import shearlet.commands.Run;
import shearlet.commands.data.Axes;
import shearlet.commands.data.Layout;
import shearlet.commands.data.MemoryStorage;
import shearlet.commands.data.Stack;
import shearlet.commands.data.Storage;
import shearlet.commands.options.Host;
import shearlet.commands.options.OptionLine;
import shearlet.kernel.Encoding;
import shearlet.kernel.Job;

/** A command that has run in memory, as a host would run it. */
public record Ran(Outcome outcome, MemoryStorage storage) {
  /** Runs a line such as {@code edges output=mask}. */
  public static Ran of(String line, Stack input) {
    return of(line, input, Job.unwatched(2));
  }

  public static Ran of(String line, Stack input, Job job) {
    String[] words = (line + " ").split(" ", 2);
    Command command = Catalogue.named(words[0]);
    MemoryStorage storage = new MemoryStorage();
    return new Ran(
        Run.execute(
            command, command.values(Host.WINDOWS, OptionLine.parse(words[1])), input, storage, job),
        storage);
  }

  public static Stack stack(Img<FloatType> image) {
    float[] pixels = Pixels.of(image);
    return Stack.ofArrays(
        "test",
        new Layout(new Axes(image.dimension(0), image.dimension(1), 1, 1, 1), Encoding.FLOAT),
        plane -> pixels);
  }

  public static Stack withLayout(Stack stack, Layout layout) {
    return new Stack(stack.title(), layout, stack::plane);
  }

  public boolean hasImage() {
    return !outcome.images().isEmpty();
  }

  public Layout layout() {
    return outcome.images().get(Storage.MAIN);
  }

  public Stack image() {
    return image(Storage.MAIN);
  }

  public Stack image(String role) {
    return Stack.ofArrays("result", outcome.images().get(role), storage.arrays(role)::get);
  }

  public float[] plane(int index) {
    return Pixels.of(image().plane(index));
  }

  public double[] column(String table, String name) {
    return outcome.tables().get(table).column(name);
  }

  /** Every pixel of the main image, or without one the histograms. */
  public double[] numbers() {
    return hasImage()
        ? IntStream.range(0, image().axes().planes())
            .mapToObj(this::plane)
            .flatMapToDouble(Pixels::stream)
            .toArray()
        : column(Outcome.HISTOGRAM, "Share");
  }
}
