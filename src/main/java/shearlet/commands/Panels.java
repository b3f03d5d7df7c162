package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import shearlet.image.Amplitude;
import shearlet.image.Display;
import shearlet.image.DisplayRanges;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StoredBand;
import shearlet.image.Thumbnail;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/** Small colour pictures of one position's channels, and of their bands. */
final class Panels {
  private static final int LONGEST_SIDE = 256;
  private static final int MID_GREY = 128;

  /** The size of a panel, which has the image's physical shape. */
  final Box size;

  private final Layout layout;
  private final List<StoredBand> bands;
  private final int firstPlane;
  private final List<byte[]> luts = new ArrayList<>();
  private final List<Thumbnail> sources = new ArrayList<>();
  private final Map<StoredBand, List<Thumbnail>> thumbnails = new HashMap<>();
  private final Map<List<Integer>, Double> amplitudes = new HashMap<>();

  /** For the channels that start at that plane, and some of their bands. */
  Panels(Hyperstack input, int firstPlane, List<StoredBand> bands, Job job) {
    layout = input.layout;
    this.bands = bands;
    this.firstPlane = firstPlane;
    PixelShape shape = layout.calibration().shape();
    Box bounds = input.bounds();
    double aspect = bounds.width * shape.width / (bounds.height * shape.height);
    size =
        Box.ofSize(
            Math.max(1, (int) Math.round(LONGEST_SIDE * Math.min(1, aspect))),
            Math.max(1, (int) Math.round(LONGEST_SIDE / Math.max(1, aspect))));
    int channels = input.axes().channels;
    for (int channel = 0; channel < Math.min(channels, Display.MOST_MIXED); channel++) {
      luts.add(layout.display().lut(channel, channels));
      sources.add(new Thumbnail(bounds, size));
      Tiling.copy(input.plane(firstPlane + channel), bounds, sources.get(channel), job);
      for (StoredBand band : bands) {
        thumbnails
            .computeIfAbsent(band, key -> new ArrayList<>())
            .add(new Thumbnail(band.box, size));
      }
    }
  }

  /**
   * The sink of one slice of a plane's coefficients, which is listened to if the plane is drawn.
   */
  Sink tap(int plane, int slice, Sink sink) {
    int channel = plane - firstPlane;
    Sink tapped = sink;
    for (int i = 0; channel >= 0 && channel < sources.size() && i < bands.size(); i++) {
      tapped = bands.get(i).tap(slice, tapped, channels(bands.get(i)).get(channel));
    }
    return tapped;
  }

  int[] source() {
    return asImage(sources);
  }

  /** A smooth band as the image is shown; details about mid-grey, in their channels' colours. */
  int[] of(StoredBand band) {
    if (band.smooth) {
      return asImage(channels(band));
    }
    double[][] sums = new double[3][size.width * size.height];
    for (int channel = 0; channel < luts.size(); channel++) {
      double[] values = channels(band).get(channel).extremes();
      double amplitude = amplitude(band.scale, channel);
      for (int colour = 0; colour < 3; colour++) {
        double weight =
            luts.size() == 1 ? 1 : (luts.get(channel)[256 * colour + 255] & 0xff) / 255.0;
        for (int i = 0; i < values.length; i++) {
          sums[colour][i] +=
              Double.isNaN(values[i]) ? 0 : MID_GREY * weight * values[i] / amplitude;
        }
      }
    }
    return packed(sums, MID_GREY);
  }

  /** One contrast for all directions of a scale, so that they can be compared. */
  private double amplitude(int scale, int channel) {
    return amplitudes.computeIfAbsent(
        Arrays.asList(scale, channel),
        key -> {
          Amplitude amplitude = new Amplitude();
          bands.stream()
              .filter(band -> band.scale == scale)
              .forEach(
                  band ->
                      Arrays.stream(channels(band).get(channel).extremes())
                          .forEach(amplitude::add));
          return amplitude.range()[1];
        });
  }

  private List<Thumbnail> channels(StoredBand band) {
    return Objects.requireNonNull(thumbnails.get(band));
  }

  private int[] asImage(List<Thumbnail> channels) {
    List<double[]> ranges =
        Lists.generate(
            channels.size(),
            i -> DisplayRanges.range(layout.display(), i, Arrays.stream(sources.get(i).middles())));
    return mixed(layout, Lists.map(channels, Thumbnail::middles), ranges);
  }

  /** The colours of the first channels of a stack, each through its range and its LUT. */
  static int[] mixed(Layout layout, List<double[]> channels, List<double[]> ranges) {
    double[][] sums = new double[3][channels.get(0).length];
    for (int channel = 0; channel < channels.size(); channel++) {
      double[] values = channels.get(channel);
      double[] range = ranges.get(channel);
      byte[] lut = layout.display().lut(channel, layout.axes().channels);
      for (int i = 0; i < values.length; i++) {
        int level =
            Encoding.clip((float) (255 * (values[i] - range[0]) / (range[1] - range[0])), 255);
        for (int colour = 0; colour < 3; colour++) {
          sums[colour][i] += lut[256 * colour + level] & 0xff;
        }
      }
    }
    return packed(sums, 0);
  }

  private static int[] packed(double[][] colours, int offset) {
    int[] packed = new int[colours[0].length];
    for (double[] colour : colours) {
      Arrays.setAll(packed, i -> packed[i] << 8 | Encoding.clip((float) (offset + colour[i]), 255));
    }
    return packed;
  }
}
