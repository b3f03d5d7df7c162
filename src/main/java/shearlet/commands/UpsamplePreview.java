package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Numbers;
import shearlet.image.Sheet;
import shearlet.image.Stack;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.methods.bands.DisplayRanges;
import shearlet.methods.upsample.Interpolation;
import shearlet.methods.upsample.LabelCheck;
import shearlet.methods.upsample.Resampler;
import shearlet.methods.upsample.UpsampleSettings;
import shearlet.methods.upsample.Upsampling;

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

  private static final int MOST_SLICES = 16;
  private static final int PLACES_A_SIDE = 7;

  private final Stack input;
  private final UpsampleSettings settings;
  private final Enlargement whole;
  private final int position;

  /** Screen pixels for each output pixel. */
  private final int zoom;

  private final Box part;
  private final int firstSlice;
  private final Enlargement grid;

  UpsamplePreview(Stack input, UpsampleSettings settings, Enlargement whole) {
    this.input = input;
    this.settings = settings;
    this.whole = whole;
    position = input.typicalPosition();
    double factor = settings.acrossZ ? 1 : whole.x.factor;
    zoom = (int) Math.ceil((settings.acrossZ ? ZOOM / 2.0 : ZOOM) / factor);
    int side = (int) Math.ceil(SIDE / factor / zoom);
    part = busiest(Box.ofSize(side, settings.acrossZ ? 2 * MARGIN + 1 : side));
    int slices =
        settings.acrossZ
            ? Math.min(Math.min(whole.z.size, MOST_SLICES), (int) Math.ceil(side / whole.z.factor))
            : 1;
    firstSlice =
        Math.max(0, Math.min(whole.z.size - slices, input.axes().slice(position) - slices / 2));
    grid =
        new Enlargement(cut(whole.x, part.width), cut(whole.y, part.height), cut(whole.z, slices));
  }

  private static AxisMap cut(AxisMap whole, int size) {
    return new AxisMap(size, (int) Math.round(size * whole.factor), whole.factor, whole.first);
  }

  /** Of some places for a box, the one where the first channel varies most. */
  private Box busiest(Box size) {
    Box bounds = input.axes().bounds();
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
      Series series = series(channel);
      plain.add(plain(series));
      directional.add(directional(series));
      Display display = input.layout().display();
      ranges.add(
          display.hasRange()
              ? display.range(channel)
              : DisplayRanges.range(DisplayRanges.sample(plain.get(channel))));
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
  private Series series(int channel) {
    Axes axes = input.axes();
    Box size = Box.ofSize(part.width, part.height);
    List<Plane> slices = new ArrayList<>();
    for (int z = firstSlice; z < firstSlice + grid.z.size; z++) {
      slices.add(input.plane(axes.plane(channel, z, axes.frame(position))).crop(part).read(size));
    }
    return new Series(
        size, slices.size(), 1, slices.size(), Region.of(size), z -> slices.subList(z, z + 1));
  }

  private Patch plain(Series series) {
    Interpolation interpolation = settings.labels ? Interpolation.NEAREST : Interpolation.CUBIC;
    AxisMap rows = settings.acrossZ ? grid.z : grid.y;
    return new Resampler(grid.x, rows, interpolation)
        .resample(view(series::plane, series.count), Box.ofSize(grid.x.enlarged, rows.enlarged));
  }

  private Patch directional(Series series) {
    Patch[] slices = new Patch[grid.z.enlarged];
    Arrays.setAll(slices, z -> new Patch(grid.bounds()));
    Upsampling.upsample(series, settings, grid, true, z -> slices[z], Job.unwatched(1));
    Plane view = view(z -> slices[z], slices.length);
    return view.read(view.bounds());
  }

  /** The one slice, or across Z the middle row of each. */
  private Plane view(IntFunction<Plane> slices, int count) {
    if (!settings.acrossZ) {
      return slices.apply(0);
    }
    Patch side = new Patch(Box.ofSize(part.width, count));
    Box row = new Box(0, part.height / 2, part.width, 1);
    for (int z = 0; z < count; z++) {
      slices.apply(z).read(row, side.shift(0, row.y - z));
    }
    return side;
  }

  private void panel(
      Sheet sheet, int left, String title, List<Patch> channels, List<double[]> ranges) {
    Box size = channels.get(0).bounds().scaled(zoom, zoom).intersect(Box.ofSize(SIDE, SIDE));
    List<double[]> values = new ArrayList<>();
    for (Patch channel : channels) {
      double[] zoomed = new double[size.width * size.height];
      size.forEach((x, y) -> zoomed[y * size.width + x] = channel.get(x / zoom, y / zoom));
      values.add(zoomed);
    }
    sheet.text(title, left + SIDE / 2, LINE - TEXT / 3, Sheet.Anchor.MIDDLE);
    sheet.picture(
        size.shift(left + (SIDE - size.width) / 2, LINE + (SIDE - size.height) / 2),
        Panels.mixed(input.layout(), values, ranges));
  }
}
