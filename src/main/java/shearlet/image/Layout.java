package shearlet.image;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Encoding;

/** Everything about a stack but its pixels. Immutable. */
public final class Layout implements Cloneable {
  private Axes axes;
  private Encoding encoding;
  private int colours = 1;
  private StackCalibration calibration = StackCalibration.NONE;
  private Display display = Display.PLAIN;
  private IntFunction<String> labels = plane -> "";
  private String info = "";
  private String name = "";
  private String title = "";
  private OptionalInt shown = OptionalInt.empty();
  private double[] emissions = {};
  private ImageJMetadata metadata = ImageJMetadata.NONE;

  public Layout(Axes axes, Encoding encoding) {
    this.axes = axes;
    this.encoding = encoding;
  }

  public Axes axes() {
    return axes;
  }

  /** How a result is stored; for an input, the encoding that would hold its values. */
  public Encoding encoding() {
    return encoding;
  }

  /** How many consecutive channels make one picture: 3 for RGB, one more with alpha, or else 1. */
  public int colours() {
    return colours;
  }

  public StackCalibration calibration() {
    return calibration;
  }

  public Display display() {
    return display;
  }

  public ImageJMetadata metadata() {
    return metadata;
  }

  /** A plane's slice label; empty if it has none. */
  public String label(int plane) {
    return labels.apply(plane);
  }

  /** The text of ImageJ's Show Info. */
  public String info() {
    return info;
  }

  public String title() {
    return title;
  }

  /** The plane that a host shows, or of RGB its red; empty without a host that shows one. */
  public OptionalInt shown() {
    return shown;
  }

  /** Whether it has three, and they are not yet the colours of RGB. */
  public boolean hasThreeChannels() {
    return colours == 1 && axes.channels == 3;
  }

  /** What the source file calls this image, such as its well; mostly empty. */
  public String name() {
    return name;
  }

  /** A channel's emission wavelength in nm; NaN if it is not known. */
  public double emission(int channel) {
    return emissions.length == axes.channels ? emissions[channel] : Double.NaN;
  }

  public long bytes() {
    return axes.bounds().area() * stored().axes.planes() * encoding.bytes;
  }

  /** This layout as it is held in memory or in a file, where RGB's three colours share a plane. */
  public Layout stored() {
    return isPacked() ? coloursJoined().withDisplay(Display.PLAIN.withRange(0, 0xff)) : this;
  }

  /** Whether each three planes are the bytes of one stored RGB plane. */
  public boolean isPacked() {
    return encoding == Encoding.RGB && colours == 3;
  }

  /** A channel's display range as ImageJ holds it, which is higher for signed 16-bit values. */
  public double[] storedRange(int channel) {
    return Arrays.stream(display.range(channel)).map(end -> end + encoding.offset()).toArray();
  }

  /** This layout for floats that are not the image's values, and so need another display range. */
  public Layout forOtherValues() {
    return withEncoding(Encoding.FLOAT).withDisplay(display.withoutRange());
  }

  /** This layout with a grey channel of floats for each of some measures of each channel. */
  public Layout ofMeasures(List<String> names) {
    int count = names.size();
    int channels = axes.channels;
    return withAxes(axes.withChannels(channels * count))
        .withEncoding(Encoding.FLOAT)
        .withDisplay(
            Display.of(
                Collections.nCopies(channels * count, Display.ramp(Display.WHITE)), "grayscale"))
        .withLabels(
            plane ->
                names.get(plane % count)
                    + (channels > 1 ? "_C" + (1 + plane / count % channels) : ""));
  }

  /** This stack on a finer grid, with every calibrated position where it was. */
  public Layout enlarged(Enlargement grid) {
    Axes finer =
        new Axes(grid.x.enlarged, grid.y.enlarged, axes.channels, grid.z.enlarged, axes.frames);
    StackCalibration old = grid.y.isIdentity() ? calibration : calibration.anchored(axes.height);
    // ImageJ puts slice 0 at the origin, where a pixel has its centre half a step further.
    AxisScale z = old.z.with(old.z.step / grid.z.factor, grid.z.toOutput(old.z.origin));
    return withAxes(finer)
        .withCalibration(
            old.withPlane(
                    old.x.refined(grid.x.factor, grid.x.first),
                    old.y.refined(grid.y.factor, grid.y.first))
                .withSeries(z, old.t))
        .withLabels(
            plane ->
                label(
                    axes.plane(
                        finer.channel(plane),
                        (int) (finer.slice(plane) / grid.z.factor),
                        finer.frame(plane))));
  }

  /** A box of every plane, calibrated where it was. */
  Layout cropped(Box box) {
    StackCalibration old = calibration.anchored(axes.height);
    return withAxes(axes.resized(box.width, box.height))
        .withCalibration(old.withPlane(old.x.from(box.x), old.y.from(box.y)));
  }

  /** Some channels, slices and frames. */
  Layout only(int[] channels, int[] slices, int[] frames) {
    Axes few = new Axes(axes.width, axes.height, channels.length, slices.length, frames.length);
    Layout part =
        channels.length == axes.channels
            ? this
            : coloursApart().withDisplay(display.only(channels, axes.channels));
    return part.withAxes(few)
        .with(copy -> copy.shown = OptionalInt.empty())
        .withLabels(
            i ->
                label(
                    axes.plane(
                        channels[few.channel(i)], slices[few.slice(i)], frames[few.frame(i)])))
        .withEmissions(Arrays.stream(channels).mapToDouble(this::emission))
        .withCalibration(
            calibration.withSeries(thinned(calibration.z, slices), thinned(calibration.t, frames)));
  }

  private static AxisScale thinned(AxisScale scale, int[] taken) {
    int spacing = Math.max(1, spacing(taken));
    return scale.with(scale.step * spacing, (scale.origin - taken[0]) / spacing);
  }

  /** 0 if it is uneven. */
  static int spacing(int[] taken) {
    int spacing = taken.length > 1 ? taken[1] - taken[0] : 1;
    return IntStream.range(0, taken.length).allMatch(i -> taken[i] == taken[0] + i * spacing)
        ? spacing
        : 0;
  }

  public Layout withTitle(String value) {
    return with(copy -> copy.title = value);
  }

  /** As a host shows it, at one of its pictures. */
  public Layout showing(int picture) {
    return with(copy -> copy.shown = OptionalInt.of(picture * colours));
  }

  public Layout withAxes(Axes value) {
    return with(copy -> copy.axes = value);
  }

  /** Without the {@link #metadata}, since the values may be others. */
  public Layout withEncoding(Encoding value) {
    return with(copy -> copy.encoding = value).withMetadata(ImageJMetadata.NONE);
  }

  public Layout withMetadata(ImageJMetadata value) {
    return with(copy -> copy.metadata = value);
  }

  public Layout withCalibration(StackCalibration value) {
    return with(copy -> copy.calibration = value);
  }

  public Layout withDisplay(Display value) {
    return with(copy -> copy.display = value);
  }

  public Layout withLabels(IntFunction<String> value) {
    return with(copy -> copy.labels = value);
  }

  public Layout withInfo(String value) {
    return with(copy -> copy.info = value);
  }

  public Layout withName(String value) {
    return with(copy -> copy.name = value);
  }

  public Layout withEmissions(DoubleStream nanometres) {
    return with(copy -> copy.emissions = nanometres.toArray());
  }

  /** This stack with each plane taken apart into that many colours, as channels. */
  public Layout inColours(int count) {
    return count == 1
        ? this
        : with(
            copy -> {
              copy.colours = count;
              copy.axes = axes.withChannels(axes.channels * count);
              copy.display =
                  count < 3 || axes.channels > 1
                      ? Display.PLAIN
                      : encoding.bytes == 1 || encoding == Encoding.RGB
                          ? Display.RGB
                          : Display.RGB.withoutRange();
              copy.labels = plane -> label(plane / count);
            });
  }

  /** This stack with its three channels as the colours of RGB. */
  Layout channelsAsColours() {
    return with(copy -> copy.colours = axes.channels);
  }

  /** This stack with its colours as channels like any others. */
  public Layout coloursApart() {
    return with(
        copy -> {
          copy.colours = 1;
          copy.encoding = encoding == Encoding.RGB ? Encoding.BYTE : encoding;
        });
  }

  /** This stack with one plane for each picture, whatever its colours. */
  public Layout coloursJoined() {
    return colours == 1
        ? this
        : with(
            copy -> {
              copy.colours = 1;
              copy.axes = axes.withChannels(axes.channels / colours);
              copy.display = Display.PLAIN;
              copy.labels = plane -> label(plane * colours);
            });
  }

  private Layout with(Consumer<Layout> change) {
    try {
      Layout copy = (Layout) super.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
