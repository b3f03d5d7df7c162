package shearlet.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import shearlet.api.Shearlets;
import shearlet.api.UpsampleOptions;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.DisplayRanges;
import shearlet.image.Hyperstack;
import shearlet.image.LabelCheck;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.kernel.filters.Interpolation;
import shearlet.kernel.filters.Resampler;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.text.Numbers;
import shearlet.options.Values;
import shearlet.settings.UpsampleSettings;

/**
 * A small part of an image as Upsample gives it, beside plain interpolation, with the size of the
 * whole result. Across Z it is seen from the side.
 */
final class UpsamplePreview {
  private static final int SIDE = 192;
  private static final int TEXT = 12;
  private static final int LINE = 18;
  private static final int GAP = 8;

  /** Screen pixels for each input pixel, at least. */
  private static final int ZOOM = 6;

  /** Rows to either side of a side view that are enlarged with it, for the shears to use. */
  private static final int MARGIN = 6;

  /** Pixels around a part in the plane that are enlarged with it, for the noise to be measured. */
  private static final int SURROUND = 32;

  private static final int MOST_SLICES = 16;
  private static final int PLACES_A_SIDE = 7;

  private final Hyperstack input;
  private final Values values;
  private final UpsampleSettings settings;
  private final Enlargement whole;
  private final int position;

  /** Screen pixels for each output pixel. */
  private final int zoom;

  private final Box shown;
  private final Box part;
  private final int firstSlice;
  private final Enlargement grid;

  UpsamplePreview(Hyperstack input, Values values, Enlargement whole) {
    this.input = input;
    this.values = values;
    settings = new UpsampleSettings(values);
    this.whole = whole;
    position = input.typicalPosition();
    double factor = settings.acrossZ ? 1 : whole.x.factor;
    zoom = (int) Math.ceil((settings.acrossZ ? ZOOM / 2.0 : ZOOM) / factor);
    int side = (int) Math.ceil(SIDE / factor / zoom);
    shown = busiest(Box.ofSize(side, settings.acrossZ ? 2 * MARGIN + 1 : side));
    part = settings.acrossZ ? shown : shown.grow(SURROUND).intersect(input.bounds());
    int slices =
        settings.acrossZ
            ? Math.min(Math.min(whole.z.size, MOST_SLICES), (int) Math.ceil(side / whole.z.factor))
            : 1;
    firstSlice =
        Math.max(0, Math.min(whole.z.size - slices, input.axes().slice(position) - slices / 2));
    grid = settings.grid(part, slices, input.shape(), warning -> {});
  }

  /** Of some places for a box, the one where the first channel varies most. */
  private Box busiest(Box size) {
    Box bounds = input.bounds();
    Box fitting = size.intersect(bounds);
    Plane plane = input.plane(position);
    Box best = fitting;
    double most = 0;
    for (int y : Sampling.spread(bounds.height - fitting.height + 1, PLACES_A_SIDE)) {
      for (int x : Sampling.spread(bounds.width - fitting.width + 1, PLACES_A_SIDE)) {
        Box box = fitting.shift(x, y);
        double variation = variation(plane.read(box));
        if (variation > most) {
          most = variation;
          best = box;
        }
      }
    }
    return best;
  }

  private static double variation(Patch patch) {
    Box box = patch.bounds();
    double sum = 0;
    for (int y = box.y; y + 1 < box.bottom(); y++) {
      for (int x = box.x; x + 1 < box.right(); x++) {
        double change = patch.get(x + 1, y + 1) - patch.get(x, y);
        sum += Double.isFinite(change) ? Math.abs(change) : 0;
      }
    }
    return sum;
  }

  /** The layout is the result's, but with the input's size. */
  Sheet draw(Layout result) {
    Sheet sheet = new Sheet(2 * SIDE + 3 * GAP, SIDE + 3 * LINE + GAP, TEXT);
    int channels = Math.min(input.axes().channels, Display.MOST_MIXED);
    List<Patch> plain = new ArrayList<>();
    List<Patch> directional = new ArrayList<>();
    List<double[]> ranges = new ArrayList<>();
    for (int channel = 0; channel < channels; channel++) {
      Hyperstack sample = sample(channel);
      plain.add(plain(sample));
      directional.add(directional(sample));
      DoubleStream seen = DisplayRanges.sample(plain.get(channel));
      ranges.add(DisplayRanges.range(input.layout.display(), channel, seen));
    }
    String view = settings.acrossZ ? ", from the side" : "";
    panel(sheet, GAP, (settings.labels ? "Nearest" : "Bicubic") + view, plain, ranges);
    panel(sheet, SIDE + 2 * GAP, "Directional" + view, directional, ranges);
    sheet.text(describe(result), sheet.width / 2, SIDE + 2 * LINE, Sheet.Anchor.MIDDLE);
    if (!settings.labels && LabelCheck.looksLikeLabels(input.plane(position))) {
      sheet.text(
          "This looks like labels or a mask. If so, choose labels above.",
          sheet.width / 2,
          SIDE + 3 * LINE,
          Sheet.Anchor.MIDDLE);
    }
    return sheet;
  }

  /** Also of a result that is too large to be made, so that the dialog still opens. */
  private String describe(Layout result) {
    Axes axes = result.stored().axes();
    double growth =
        (double) whole.bounds().area() / axes.bounds().area() * whole.z.enlarged / axes.slices;
    return "Result: "
        + whole.x.enlarged
        + " x "
        + whole.y.enlarged
        + (axes.slices > 1 ? " x " + whole.z.enlarged : "")
        + (axes.channels > 1 ? ", " + axes.channels + " channels" : "")
        + (axes.frames > 1 ? ", " + axes.frames + " frames" : "")
        + ", "
        + Numbers.bytes(growth * (double) result.bytes());
  }

  /** The part of one channel, in memory. */
  private Hyperstack sample(int channel) {
    Axes axes = input.axes();
    List<Plane> slices =
        Lists.generate(
            grid.z.size,
            z ->
                input
                    .plane(axes.plane(channel, firstSlice + z, axes.frame(position)))
                    .crop(part)
                    .read(Box.ofSize(part.width, part.height)));
    return Hyperstack.reading(
        new Layout(new Axes(part.width, part.height, 1, slices.size(), 1), Encoding.FLOAT)
            .withCalibration(input.layout.calibration()),
        slices::get);
  }

  private Patch plain(Hyperstack sample) {
    Interpolation interpolation = settings.labels ? Interpolation.NEAREST : Interpolation.CUBIC;
    AxisMap rows = settings.acrossZ ? grid.z : grid.y;
    Box box = shownResult();
    return new Resampler(grid.x, rows, interpolation)
        .resample(view(sample), box)
        .shift(-box.x, -box.y);
  }

  private Box shownResult() {
    return settings.acrossZ
        ? Box.ofSize(grid.x.enlarged, grid.z.enlarged)
        : grid.covering(shown.shift(-part.x, -part.y));
  }

  private Patch directional(Hyperstack sample) {
    Plane view =
        view(
            Shearlets.create()
                .withThreads(1)
                .withFlawsKept()
                .upsample(sample, new UpsampleOptions(values.with(UpsampleSettings.MAP, false))));
    Box box = shownResult();
    return view.read(box).shift(-box.x, -box.y);
  }

  /** The one slice, or across Z the middle row of each. */
  private Plane view(RandomAccessibleInterval<?> slices) {
    return ImgPlanes.plane(
        settings.acrossZ
            ? Views.hyperSlice(Views.hyperSlice(slices, 2, 0), 1, part.height / 2)
            : slices,
        0);
  }

  private void panel(
      Sheet sheet, int left, String title, List<Patch> channels, List<double[]> ranges) {
    Box size = channels.get(0).bounds().scaled(zoom, zoom).intersect(Box.ofSize(SIDE, SIDE));
    List<double[]> pictures = new ArrayList<>();
    for (Patch channel : channels) {
      double[] zoomed = new double[size.width * size.height];
      size.forEach((x, y) -> zoomed[y * size.width + x] = channel.get(x / zoom, y / zoom));
      pictures.add(zoomed);
    }
    sheet.text(title, left + SIDE / 2, LINE - TEXT / 3, Sheet.Anchor.MIDDLE);
    sheet.picture(
        size.shift(left + (SIDE - size.width) / 2, LINE + (SIDE - size.height) / 2),
        Panels.mixed(input.layout, pictures, ranges));
  }
}
