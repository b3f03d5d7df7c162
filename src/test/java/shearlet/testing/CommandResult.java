package shearlet.testing;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.commands.Catalogue;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.PlaneArrays;
import shearlet.image.RegionSet;
import shearlet.image.RegionSource;
import shearlet.image.Storage;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.OptionLine;
import shearlet.running.Command;
import shearlet.running.MemoryStorage;
import shearlet.running.Outcome;
import shearlet.running.Run;

/** A command that has run in memory, as a host would run it. */
public record CommandResult(Outcome outcome, MemoryStorage storage) {
  /** Runs a line such as {@code edges output=mask}. */
  public static CommandResult of(String line, Hyperstack input) {
    return of(line, input, Job.unwatched(2));
  }

  public static CommandResult of(String line, Hyperstack input, Job job) {
    return of(line, input, RegionSource.NONE, job);
  }

  /** With a label image that any name in the option {@code regions} stands for. */
  public static CommandResult of(String line, Hyperstack input, Hyperstack labels) {
    return of(line, input, (name, chosen) -> RegionSet.ofLabels(labels, chosen), Job.unwatched(2));
  }

  private static CommandResult of(String line, Hyperstack input, RegionSource regions, Job job) {
    String[] words = (line + " ").split(" ", 2);
    Command command = Catalogue.named(words[0]);
    MemoryStorage storage = new MemoryStorage();
    return new CommandResult(
        Run.execute(
            command,
            command.values(Host.WINDOWS, OptionLine.parse(words[1])),
            input,
            regions,
            storage,
            job),
        storage);
  }

  public static Hyperstack stack(Img<FloatType> image) {
    float[] pixels = Pixels.of(image);
    int area = (int) (image.dimension(0) * image.dimension(1));
    return stack(
        "test",
        new Layout(
            new Axes(image.dimension(0), image.dimension(1), 1, pixels.length / area, 1),
            Encoding.FLOAT),
        plane -> Arrays.copyOfRange(pixels, plane * area, (plane + 1) * area));
  }

  /** Arrays as ImageJ holds them; RGB becomes three channels. */
  public static Hyperstack stack(String title, Layout stored, IntFunction<Object> arrays) {
    return PlaneArrays.lazily(
        stored.withTitle(title).inColours(stored.encoding() == Encoding.RGB ? 3 : 1), arrays);
  }

  /** One plane, stored in an encoding. */
  public static Hyperstack as(Encoding encoding, Img<FloatType> image) {
    Axes axes = new Axes(image.dimension(0), image.dimension(1), 1, 1, 1);
    Object array = encoding.newArray((int) image.size());
    encoding.store(Pixels.of(image), 0, (int) image.size(), array, 0);
    return stack("typed", new Layout(axes, encoding), plane -> array);
  }

  public static Hyperstack withLayout(Hyperstack stack, Layout layout) {
    return Hyperstack.reading(layout.withTitle(stack.title()), stack::plane);
  }

  public boolean hasImage() {
    return !outcome.images.isEmpty();
  }

  public Layout layout() {
    return outcome.images.get(Storage.MAIN);
  }

  public Hyperstack image() {
    return image(Storage.MAIN);
  }

  public Hyperstack image(String role) {
    return stack("result", outcome.images.get(role), storage.arrays(role)::get);
  }

  public float[] plane(int index) {
    return Pixels.of(image().plane(index));
  }

  public double[] column(String table, String name) {
    return outcome.tables.get(table).column(name);
  }

  /** Every pixel of the main image, or without one the histograms, or else the main table. */
  public double[] numbers() {
    if (!hasImage() && !outcome.tables.containsKey(Outcome.HISTOGRAM)) {
      return outcome.tables.get(Storage.MAIN).rows.stream()
          .flatMapToDouble(row -> row.stream().mapToDouble(cell -> cell.number))
          .toArray();
    }
    return hasImage() ? pixels(image()) : column(Outcome.HISTOGRAM, "Share");
  }

  public static double[] pixels(Hyperstack stack) {
    return IntStream.range(0, stack.axes().planes())
        .mapToObj(index -> Pixels.of(stack.plane(index)))
        .flatMapToDouble(Pixels::stream)
        .toArray();
  }
}
