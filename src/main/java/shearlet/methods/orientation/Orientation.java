package shearlet.methods.orientation;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.NamedRegion;
import shearlet.image.Outline;
import shearlet.image.RegionSet;
import shearlet.image.Work;
import shearlet.kernel.colour.Hues;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Job;
import shearlet.methods.estimation.Preparation;
import shearlet.options.Values;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.CommonSettings;
import shearlet.settings.OrientationSettings;
import shearlet.settings.OrientationSettings.MapKind;

/** The entry point of orientation. */
public final class Orientation {
  /** The role of the map. */
  private static final String MAP = "map";

  /** The window that is used unless one is given, in atom widths. */
  private static final double USUAL_WINDOW = 5;

  /** Null unless the options ask for one. */
  public final @Nullable Hyperstack map;

  /** For each picture, those of its regions or of its selection. */
  public final List<List<DirectionHistogram>> directions;

  /** By picture, lines along the local direction, if the options ask for a grid. */
  public final SortedMap<Integer, List<Outline>> lines = new ConcurrentSkipListMap<>();

  private final Values values;
  private final Estimation.Listener listener;
  private final PixelShape shape;
  private final @Nullable RegionSet regions;

  /** Measures each of some regions from the pixels inside it alone, or else the selection. */
  public Orientation(Hyperstack image, @Nullable RegionSet regions, Work work) {
    values = work.values;
    listener = work.listener;
    this.regions = regions;
    shape = image.shape();
    double scale = values.get(OrientationSettings.SCALE);
    MapKind kind = values.get(OrientationSettings.MAP);
    map =
        kind == MapKind.NONE
            ? null
            : work.storage.allocate(MAP, mapLayout(image.layout.coloursJoined(), kind));
    directions =
        new Preparation(image, work.estimation(), work.job)
            .map((sample, job) -> DirectionEstimator.of(sample, scale, job), this::measure);
  }

  private List<DirectionHistogram> measure(
      int picture, PreparedImage prepared, DirectionEstimator estimator, Job all) {
    listener.note("scale", picture, estimator.scale);
    int grid = values.get(OrientationSettings.GRID);
    Job job = all.part(1.0 / (1 + (map == null ? 0 : 1) + (grid > 0 ? 1 : 0)));
    DirectionMap local =
        new DirectionMap(
            prepared,
            estimator,
            shape,
            CommonSettings.orElse(
                values.get(OrientationSettings.WINDOW), USUAL_WINDOW * estimator.scale));
    if (map != null) {
      listener.note("window", picture, local.window);
      local.write(values, map.sink(picture), job);
    }
    if (grid > 0) {
      lines.put(picture, local.lines(picture, grid, job));
    }
    if (regions == null) {
      return Collections.singletonList(
          estimator.count(prepared.selected(job), shape, job).histogram(""));
    }
    List<NamedRegion> named = regions.in(picture);
    long largest = named.stream().mapToLong(each -> each.region.box.area()).max().orElse(0);
    return job.mapPlanes(
        named.size(),
        largest,
        (each, i) ->
            estimator
                .count(prepared.within(named.get(i).region, each), shape, each)
                .histogram(named.get(i).name));
  }

  private static Layout mapLayout(Layout input, MapKind kind) {
    if (kind == MapKind.COLOUR) {
      return input.withDisplay(Display.PLAIN).withEncoding(Encoding.RGB);
    }
    Display hues =
        Display.of(
            Collections.nCopies(
                input.axes().channels,
                Display.lut(level -> Hues.packed(level * 180.0 / 255 - 90, 1, 1))),
            "color");
    return input
        .withEncoding(Encoding.FLOAT)
        .withDisplay(
            kind == MapKind.ANGLE ? hues.withRange(-90, 90) : Display.PLAIN.withRange(0, 1));
  }
}
