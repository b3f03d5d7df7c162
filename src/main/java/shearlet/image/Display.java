package shearlet.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import shearlet.kernel.colour.Hues;
import shearlet.kernel.lists.Lists;

/** How a stack is displayed, which never changes its values. */
public final class Display {
  public static final Display PLAIN =
      new Display(Collections.emptyList(), "composite", new double[0]);
  public static final Display RGB =
      new Display(
          Arrays.asList(ramp(0xff0000), ramp(0x00ff00), ramp(0x0000ff), ramp(0)),
          "composite",
          new double[] {0, 0xff});

  public static final int WHITE = 0xffffff;

  /** ImageJ's names for how channels are shown, in its order. */
  public static final List<String> MODES =
      Collections.unmodifiableList(Arrays.asList("composite", "color", "grayscale"));

  /** The colours that ImageJ gives channels without a LUT. It mixes no more channels than these. */
  private static final int[] COLOURS = {
    0xff0000, 0x00ff00, 0x0000ff, WHITE, 0x00ffff, 0xff00ff, 0xffff00, WHITE
  };

  public static final int MOST_MIXED = COLOURS.length;

  /** 256 reds, then greens, then blues. */
  public static final int LUT_BYTES = 768;

  private final List<byte[]> luts;

  /** One of {@link #MODES}. */
  public final String mode;

  /** The low and the high end for each channel, or one pair for all, or none. */
  private final double[] ranges;

  private Display(List<byte[]> luts, String mode, double[] ranges) {
    this.luts = luts;
    this.mode = mode;
    this.ranges = ranges;
  }

  /** A display with a LUT for each channel. */
  public static Display of(List<byte[]> luts, String mode) {
    return new Display(new ArrayList<>(luts), mode, new double[0]);
  }

  /** One channel in the colours 0xRRGGBB of its levels from 0 to 255. */
  public static Display ofPalette(IntUnaryOperator colour) {
    return of(Collections.singletonList(lut(colour)), PLAIN.mode);
  }

  /** The LUT from black to a colour. */
  public static byte[] ramp(int rgb) {
    return lut(
        level -> {
          int colour = 0;
          for (int shift = 0; shift <= 16; shift += 8) {
            colour |= (((rgb >> shift) & 0xff) * level / 255) << shift;
          }
          return colour;
        });
  }

  /** The LUT that gives each level from 0 to 255 a colour 0xRRGGBB. */
  public static byte[] lut(IntUnaryOperator colour) {
    byte[] lut = new byte[LUT_BYTES];
    for (int i = 0; i < LUT_BYTES; i++) {
      lut[i] = (byte) (colour.applyAsInt(i % 256) >> (16 - 8 * (i / 256)));
    }
    return lut;
  }

  /** The colour of a LUT's last level, as 0xRRGGBB. */
  public static int brightest(byte[] lut) {
    return ((lut[255] & 0xff) << 16) | ((lut[511] & 0xff) << 8) | (lut[767] & 0xff);
  }

  /** The LUTs of that many channels, or none if they are not all known. */
  public List<byte[]> luts(int channels) {
    return luts.size() < channels
        ? Collections.emptyList()
        : Collections.unmodifiableList(luts.subList(0, channels));
  }

  /** The LUT of one of that many channels, or else ImageJ's default for it. */
  public byte[] lut(int channel, int channels) {
    if (luts.size() >= channels) {
      return luts.get(channel).clone();
    }
    return ramp(channels == 1 || channel >= MOST_MIXED ? WHITE : COLOURS[channel]);
  }

  /** Whether that many channels are seen together. */
  public boolean mixes(int channels) {
    return mode.equals(MODES.get(0)) && channels <= MOST_MIXED;
  }

  /** Without one, what is shown follows the data. */
  public boolean hasRange() {
    return ranges.length > 0;
  }

  /** The lowest and highest value to show in a channel, if there is a range. */
  public double[] range(int channel) {
    int at = 2 * channel < ranges.length ? 2 * channel : 0;
    return Arrays.copyOfRange(ranges, at, Math.min(ranges.length, at + 2));
  }

  /** The display of some of that many channels. */
  public Display only(int[] channels, int count) {
    return new Display(
        luts.size() < count ? Collections.emptyList() : Lists.map(channels, luts::get),
        mode,
        Arrays.stream(channels).mapToObj(this::range).flatMapToDouble(Arrays::stream).toArray());
  }

  /** For labels up to a number: 0 is black, and close numbers get colours far apart. */
  public static Display ofLabels(int channels, int highest) {
    // The golden angle, so that any few steps lead to another hue.
    byte[] lut =
        lut(level -> level == 0 ? 0 : Hues.packed(level * 68.754, 0.8, 1 - level % 3 * 0.15));
    // ImageJ rounds to the nearest level, so the first level must end between labels 0 and 1.
    double step = Math.max(1, highest / 254.0);
    double low = 0.5 - step / 2;
    return new Display(
        Collections.nCopies(channels, lut), "color", new double[] {low, low + 255 * step});
  }

  public Display withRange(double low, double high) {
    return new Display(luts, mode, new double[] {low, high});
  }

  /** With a pair of ends for each channel; with no range, unless all are sound. */
  public Display withRanges(double... ends) {
    boolean sound =
        ends.length % 2 == 0
            && Arrays.stream(ends).allMatch(Double::isFinite)
            && IntStream.range(0, ends.length / 2).allMatch(i -> ends[2 * i] <= ends[2 * i + 1])
            && Arrays.stream(ends).distinct().count() > 1;
    return sound ? new Display(luts, mode, ends.clone()) : withoutRange();
  }

  public Display withoutRange() {
    return new Display(luts, mode, new double[0]);
  }
}
