package shearlet.io.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;

/**
 * The JSON in which Python's tifffile gives an array's shape, and often the letters of its axes.
 */
final class ShapeDescription {
  private static final Pattern SHAPE =
      Pattern.compile("^(?:\\{.*?\"shape\": *\\[|shape=\\()([\\d, ]+)[\\])]", Pattern.DOTALL);
  private static final Pattern AXES = Pattern.compile("\"axes\": *\"([A-Za-z]+)\"");

  private final long[] shape;
  private final String letters;
  private final TiffPage page;

  private ShapeDescription(TiffPage page, long[] shape, String letters) {
    this.page = page;
    this.shape = shape;
    this.letters = letters;
  }

  /** Empty if the page has none, or one that a later program has made stale. */
  static Optional<ShapeDescription> of(TiffPage page) {
    Matcher shape = SHAPE.matcher(page.description());
    if (!shape.find()) {
      return Optional.empty();
    }
    long[] sizes =
        Arrays.stream(shape.group(1).split("[, ]+"))
            .filter(size -> !size.isEmpty())
            .mapToLong(Long::parseLong)
            .toArray();
    Matcher axes = AXES.matcher(page.description());
    ShapeDescription found =
        new ShapeDescription(
            page,
            sizes,
            axes.find() && axes.group(1).length() == sizes.length
                ? axes.group(1).toUpperCase(Locale.ROOT)
                : "");
    return found.slices() >= 1 && found.slices() % page.depth() == 0
        ? Optional.of(found)
        : Optional.empty();
  }

  /** The number of slices, each with all its samples. */
  double slices() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b)
        / ((double) page.width() * page.height() * page.samples());
  }

  /** Whether only the first slice has a directory. */
  boolean isTruncated() {
    return Pattern.compile("\"truncated\": *true").matcher(page.description()).find();
  }

  Hyperstack stack(TiffImage image) {
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, letters.length())
        .filter(i -> shape[i] > 1 && "XY".indexOf(letters.charAt(i)) < 0)
        .forEach(order::add);
    double planes = order.stream().mapToDouble(i -> shape[i]).reduce(1, (a, b) -> a * b);
    Layout layout = image.layout();
    if (order.isEmpty()
        || planes != slices() * page.samples()
        || (page.isPlanar() && page.depth() > 1)) {
      return image.stack(layout);
    }
    // Unless they are named otherwise, the samples stay the colours of one picture.
    boolean colours = page.samples() > 1 && letters.charAt(order.get(order.size() - 1)) == 'S';
    List<Integer> axes = order.subList(0, order.size() - (colours ? 1 : 0));
    long[] sizes = {1, 1, 1};
    axes.forEach(i -> sizes[role(i)] *= shape[i]);
    Axes whole = new Axes(page.width(), page.height(), sizes[0], sizes[1], sizes[2]);
    IntUnaryOperator place =
        plane ->
            place(axes, new long[] {whole.channel(plane), whole.slice(plane), whole.frame(plane)});
    return colours
        ? image.stack(layout.withAxes(whole), place)
        : image.stackOfSamples(layout.withAxes(whole), place);
  }

  /**
   * 0 for channels, 1 for slices and 2 for frames. Axes that ImageJ lacks take Z if it is free, or
   * else T.
   */
  private int role(int axis) {
    char letter = letters.charAt(axis);
    return letter == 'C' || letter == 'S'
        ? 0
        : letter == 'Z' || (letter != 'T' && letters.indexOf('Z') < 0) ? 1 : 2;
  }

  private int place(List<Integer> axes, long[] position) {
    long place = 0;
    long stride = 1;
    for (int k = axes.size() - 1; k >= 0; k--) {
      int axis = axes.get(k);
      place += position[role(axis)] % shape[axis] * stride;
      position[role(axis)] /= shape[axis];
      stride *= shape[axis];
    }
    return (int) place;
  }
}
