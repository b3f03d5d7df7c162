package shearlet.parts.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.IntStream;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.parts.flaws.Flaws;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;

/**
 * One picture made ready for a method: a grey plane or several colours, with flaws set aside and
 * missing pixels filled in, and the selection.
 */
public final class PreparedImage {
  private static final int ROWS_FOR_ROUNDING = 16;
  private static final int FEW_LEVELS = 4;

  private final List<FilledPlane> given;

  /** Without their flaws; under padding, their raw planes are missing. */
  public final List<FilledPlane> channels;

  public final Region region;

  /** What 1 in a {@link #normalised} channel is in the image's values. */
  public final float unit;

  /** The number of pixels that were set aside. */
  public final long flawed;

  /**
   * The channels to search: all, or one if RGB holds a grey picture in one colour or in several.
   */
  public final int[] colours;

  private PreparedImage(
      List<FilledPlane> given,
      List<FilledPlane> channels,
      Region region,
      long flawed,
      int[] colours) {
    this.colours = colours;
    this.given = given;
    this.channels = Collections.unmodifiableList(channels);
    this.region = region;
    this.flawed = flawed;
    unit = FilledPlane.unit(channels.stream());
  }

  public static PreparedImage of(
      List<? extends Plane> planes, Region region, Estimation estimation, Job all) {
    List<FilledPlane> given = new ArrayList<>();
    List<FilledPlane> channels = new ArrayList<>();
    long flawed = 0;
    for (Plane plane : planes) {
      Job job = all.part(0.5 / planes.size());
      FilledPlane whole = FilledPlane.of(plane, job);
      Flaws flaws = estimation.keepsFlaws ? Flaws.none(plane) : Flaws.find(whole, job);
      given.add(whole);
      channels.add(
          flaws.screened.equals(plane) ? whole : FilledPlane.of(flaws.screened, job.part(0)));
      flawed = Math.max(flawed, flaws.outliers + flaws.padding);
    }
    return new PreparedImage(given, channels, region, flawed, colours(channels));
  }

  private static int[] colours(List<FilledPlane> channels) {
    int[] varying =
        IntStream.range(0, channels.size()).filter(i -> channels.get(i).varies()).toArray();
    boolean grey =
        varying.length > 0
            && Arrays.stream(varying)
                .skip(1)
                .allMatch(i -> areEqual(channels.get(varying[0]), channels.get(i)));
    return grey ? new int[] {varying[0]} : IntStream.range(0, channels.size()).toArray();
  }

  private static boolean areEqual(Plane one, Plane other) {
    return IntStream.range(0, one.bounds().height)
        .allMatch(y -> Arrays.equals(one.readRow(y), other.readRow(y)));
  }

  public Box bounds() {
    return channels.get(0).bounds();
  }

  /** A channel as it was given, with its flaws. */
  public Plane given(int channel) {
    return given.get(channel).raw;
  }

  /**
   * A channel moved to start at 0 and divided by the unit, so that rounding and squares stay small.
   */
  public Plane normalised(int channel) {
    return channels.get(channel).rescaled(channels.get(channel).min, 1 / unit);
  }

  /** The sum of the colours, in the image's values. */
  public Plane grey() {
    return Plane.sum(channels);
  }

  /** The mean of the {@link #normalised} colours that are searched. */
  public Plane brightness() {
    Plane sum = Plane.sum(Lists.map(colours, this::normalised));
    return colours.length == 1 ? sum : sum.rescaled(0, 1f / colours.length);
  }

  /**
   * What rounding to whole numbers leaves out, in the image's values; 0 if the values are not
   * whole. An image of a few levels, such as a mask, has real steps of 1, and so gets less.
   */
  public double greyLevel() {
    FilledPlane channel = channels.get(colours[0]);
    for (int y : Sampling.spread(bounds().height, ROWS_FOR_ROUNDING)) {
      for (float value : channel.raw.readRow(y)) {
        if (Float.isFinite(value) && value != Math.rint(value)) {
          return 0;
        }
      }
    }
    return Math.min(1, ((double) channel.max - channel.min) / FEW_LEVELS);
  }

  /** The variance of a normalised channel's noise, were it {@code strength} times as large. */
  public VarianceTable variances(int channel, NoiseModel noise, double strength) {
    return new VarianceTable(noise, channels.get(channel).min, unit, strength);
  }

  /**
   * A sink that writes {@code mark} where data is missing, and 0 on padding and outside the
   * selection.
   */
  public Sink masking(Sink sink, float mark) {
    Sink masked = region.clip(sink, Patch::new);
    for (FilledPlane channel : given) {
      masked = channel.keepMissing(masked, mark);
    }
    for (int i = 0; i < channels.size(); i++) {
      masked =
          channels.get(i).equals(given.get(i)) ? masked : channels.get(i).keepMissing(masked, 0);
    }
    return masked;
  }

  public boolean hasMissing() {
    return channels.stream().anyMatch(FilledPlane::hasMissing);
  }

  /**
   * Tells which pixels of a box inside the bounds are selected, and neither missing nor padding.
   */
  public Region.Shape usable(Box box) {
    Region.Shape usable = region::contains;
    for (FilledPlane channel : channels) {
      if (channel.hasMissing()) {
        Region.Shape before = usable;
        Patch raw = channel.raw.read(box);
        usable = (x, y) -> before.contains(x, y) && Float.isFinite(raw.get(x, y));
      }
    }
    return usable;
  }

  /** The number of {@link #usable} pixels. */
  public long measuredPixels(Job job) {
    Box area = region.box;
    return region.isAll(area) && !hasMissing() ? area.area() : count((x, y) -> true, job);
  }

  /** The number of those whose bits are set. */
  public long measuredPixels(BitPlane among, Job job) {
    return region.isAll(bounds()) && !hasMissing() ? among.count() : count(among::get, job);
  }

  private long count(Region.Shape among, Job job) {
    Box area = region.box;
    LongAdder count = new LongAdder();
    job.forEach(
        area.height,
        i -> {
          int y = area.y + i;
          Region.Shape usable = usable(new Box(area.x, y, area.width, 1));
          count.add(
              IntStream.range(area.x, area.right())
                  .filter(x -> among.contains(x, y) && usable.contains(x, y))
                  .count());
        });
    return count.sum();
  }

  /** 1 on the {@link #usable} pixels, and 0 on the others. */
  public Plane coverage() {
    return Plane.of(
        bounds(),
        (box, into) -> {
          Region.Shape usable = usable(box);
          for (int y = box.y; y < box.bottom(); y++) {
            for (int x = box.x; x < box.right(); x++) {
              into.set(x, y, usable.contains(x, y) ? 1 : 0);
            }
          }
        });
  }

  /** The share of {@link #usable} pixels around each pixel of a coarse level. */
  public CoarseMap measured(int level, Job job) {
    if (hasMissing() || !region.isAll(bounds())) {
      return new CoarseMap(level, Dyadic.reduced(coverage(), level, job));
    }
    return new CoarseMap(level, new Patch(Dyadic.half(bounds(), level))).constant(1);
  }

  /** The selection alone: its box, with the pixels outside its shape missing. */
  public PreparedImage selected(Job job) {
    return region.isAll(bounds()) ? this : within(region, job);
  }

  /** The same for any part. */
  public PreparedImage within(Region part, Job job) {
    return derived(channel -> part.isolate(channel.raw), job);
  }

  /**
   * With only those pixels selected that a shape also holds, counted from the selection's corner.
   */
  PreparedImage narrowed(Region.Shape kept) {
    Box area = region.box;
    Region less =
        new Region(area, (x, y) -> region.contains(x, y) && kept.contains(x - area.x, y - area.y));
    return new PreparedImage(given, channels, less, flawed, colours);
  }

  /** Without every second row and column of the selection, so many times over. */
  public PreparedImage decimated(int halvings, Job job) {
    return halvings == 0
        ? this
        : derived(channel -> Dyadic.decimated(region.isolate(channel.raw), halvings), job);
  }

  /** A part of the selection's box, in memory. */
  PreparedImage copy(Box part, Job job) {
    Box inSelection = part.shift(-region.box.x, -region.box.y);
    return derived(
        channel ->
            region.isolate(channel.raw).read(inSelection).shift(-inSelection.x, -inSelection.y),
        job);
  }

  /** An image of other planes, each made from one channel; all of it is selected. */
  public PreparedImage derived(Function<FilledPlane, Plane> change, Job job) {
    List<FilledPlane> parts =
        Lists.map(channels, channel -> FilledPlane.of(change.apply(channel), job.part(0)));
    return new PreparedImage(parts, parts, Region.of(parts.get(0).bounds()), 0, colours);
  }
}
