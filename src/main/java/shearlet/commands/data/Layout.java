package shearlet.commands.data;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import shearlet.kernel.Encoding;

/** Everything about a stack but its pixels. Immutable. */
public final class Layout {
  private Axes axes;
  private Encoding encoding;
  private int colours = 1;
  private Rulers rulers = Rulers.NONE;
  private Look look = Look.PLAIN;
  private IntFunction<String> labels = plane -> "";
  private String info = "";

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

  /**
   * How many consecutive channels are the colours of one picture: 3 for RGB, otherwise mostly 1.
   */
  public int colours() {
    return colours;
  }

  public Rulers rulers() {
    return rulers;
  }

  public Look look() {
    return look;
  }

  /** A plane's slice label; empty if it has none. */
  public String label(int plane) {
    return labels.apply(plane);
  }

  /** The text of ImageJ's Show Info. */
  public String info() {
    return info;
  }

  public long bytes() {
    return axes.bounds().area() * axes.planes() * encoding.bytes();
  }

  public Layout withAxes(Axes value) {
    return with(copy -> copy.axes = value);
  }

  public Layout withEncoding(Encoding value) {
    return with(copy -> copy.encoding = value);
  }

  public Layout withRulers(Rulers value) {
    return with(copy -> copy.rulers = value);
  }

  public Layout withLook(Look value) {
    return with(copy -> copy.look = value);
  }

  public Layout withLabels(IntFunction<String> value) {
    return with(copy -> copy.labels = value);
  }

  public Layout withInfo(String value) {
    return with(copy -> copy.info = value);
  }

  /** This stack with each plane taken apart into that many colours, as channels. */
  public Layout inColours(int count) {
    return count == 1
        ? this
        : with(
            copy -> {
              copy.colours = count;
              copy.axes = axes.withChannels(axes.channels * count);
              copy.look = count >= 3 && axes.channels == 1 ? Look.RGB : Look.PLAIN;
              copy.labels = plane -> label(plane / count);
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
              copy.look = Look.PLAIN;
              copy.labels = plane -> label(plane * colours);
            });
  }

  private Layout with(Consumer<Layout> change) {
    Layout copy = new Layout(axes, encoding);
    copy.colours = colours;
    copy.rulers = rulers;
    copy.look = look;
    copy.labels = labels;
    copy.info = info;
    change.accept(copy);
    return copy;
  }
}
