package shearlet.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import shearlet.kernel.Hues;

/** How a stack is displayed, which never changes its values. */
public final class Display {
  public static final Display PLAIN =
      new Display(Collections.emptyList(), "composite", new double[0]);
  public static final Display RGB =
      new Display(
          Arrays.asList(ramp(0xff0000), ramp(0x00ff00), ramp(0x0000ff), ramp(0)),
          "composite",
          new double[0]);

  /** 256 reds, then greens, then blues. */
  public static final int LUT_BYTES = 768;

  private final List<byte[]> luts;

  /** ImageJ's name for how channels are shown: composite, color or grayscale. */
  public final String mode;

  private final double[] range;

  private Display(List<byte[]> luts, String mode, double[] range) {
    this.luts = luts;
    this.mode = mode;
    this.range = range;
  }

  /** A display with a LUT for each channel. */
  public static Display of(List<byte[]> luts, String mode) {
    return new Display(new ArrayList<>(luts), mode, new double[0]);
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

  /** The LUTs of that many channels, or none if they are not all known. */
  public List<byte[]> luts(int channels) {
    return luts.size() < channels
        ? Collections.emptyList()
        : Collections.unmodifiableList(luts.subList(0, channels));
  }

  /** The lowest and highest value to show, or nothing if they should follow the data. */
  public double[] range() {
    return range.clone();
  }

  /** The display of some of that many channels. */
  Display only(int[] channels, int count) {
    return new Display(
        luts.size() < count
            ? Collections.emptyList()
            : Arrays.stream(channels).mapToObj(luts::get).collect(Collectors.toList()),
        mode,
        range);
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
}
