package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.Across;
import shearlet.kernel.BitPlane;
import shearlet.kernel.Box;
import shearlet.kernel.Column;
import shearlet.kernel.Dyadic;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Quantiles;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Scenes;

/** The entry point of objects. */
public final class Segmentation {
  /**
   * The side of a window's core on the working grid. It is fixed, so that the cut never depends on
   * the threads.
   */
  private static final int CORE = 1024;

  /** The most memory that a voxel of a window takes while it is segmented. */
  private static final int BYTES_A_VOXEL = 40;

  /** A float holds whole numbers up to this. */
  private static final int MOST_OBJECTS = 1 << 24;

  private final Series series;
  private final ObjectSettings settings;
  private final Estimation how;
  private final PixelShape shape;
  private final IntFunction<List<Plane>> measured;
  private final IntFunction<Sink> labels;

  private Segmentation(
      Series series,
      ObjectSettings settings,
      Estimation how,
      PixelShape shape,
      IntFunction<List<Plane>> measured,
      IntFunction<Sink> labels) {
    this.series = series;
    this.settings = settings;
    this.how = how;
    this.shape = shape;
    this.measured = measured;
    this.labels = labels;
  }

  /**
   * Writes the labels, and gives the objects of each of {@link Series#stacks} in their labels'
   * order.
   *
   * @param measured for each picture, the planes whose values are summed over its objects
   */
  public static List<List<Particle>> find(
      Series series,
      ObjectSettings settings,
      Estimation how,
      PixelShape shape,
      IntFunction<List<Plane>> measured,
      IntFunction<Sink> labels,
      Job all) {
    Segmentation work = new Segmentation(series, settings, how, shape, measured, labels);
    if (settings.across == Across.NONE) {
      return Scenes.map(
          series,
          how,
          (survey, job) -> new ObjectScale(survey, settings, job),
          (picture, scene, size, job) -> work.segment(new int[] {picture}, z -> scene, size, job),
          all);
    }
    checkFits(series.selection.box().area() * series.stacks(settings.across).get(0).length);
    return Scenes.mapStacks(
        series,
        settings.across,
        how,
        (survey, job) -> new ObjectScale(survey, settings, job),
        (pictures, survey, size, job) ->
            work.segment(
                pictures,
                z -> {
                  Scene scene = Scenes.scene(series, pictures[z], how, job.part(0));
                  survey.report(how, pictures[z], scene.flawed());
                  return scene;
                },
                size,
                job),
        all);
  }

  private static void checkFits(long voxels) {
    long most = Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / BYTES_A_VOXEL);
    if (voxels > most) {
      throw new IllegalArgumentException(
          "Objects across Z holds a whole stack in memory, at "
              + BYTES_A_VOXEL
              + " bytes a voxel. This one has "
              + voxels
              + " voxels, and the limit is now "
              + most
              + ". Select a part or fewer slices, or give Java more memory.");
    }
  }

  private List<Particle> segment(
      int[] pictures, IntFunction<Scene> scenes, ObjectScale size, Job job) {
    List<Particle> found = new ArrayList<>();
    if (size.contrast > 0) {
      found.addAll(
          inWindows(pictures.length, scenes, new Segmenter(size, settings, shape), job.part(0.9)));
    } else {
      // There is nothing to find, but making each scene reports its noise.
      job.part(0.9).forEach(pictures.length, i -> Objects.requireNonNull(scenes.apply(i)));
    }
    if (found.size() > MOST_OBJECTS) {
      throw new IllegalArgumentException(
          "There are over "
              + MOST_OBJECTS
              + " objects, which labels cannot number. Select a part.");
    }
    found.sort(Particle::compare);
    for (int z = 0; z < pictures.length; z++) {
      List<Plane> channels = measured.apply(pictures[z]);
      if (z == 0) {
        found.forEach(particle -> particle.expectChannels(channels.size()));
      }
      LabelRows rows = new LabelRows(series.bounds, found, z);
      rows.paint(labels.apply(pictures[z]), job.part(0.1 / pictures.length));
      rows.measure(channels, job.part(0));
      how.listener.note(
          "size", pictures[z], settings.hasWalls() ? diameter(found) : 2 * size.radius);
      how.listener.note("objects", pictures[z], found.size());
    }
    return found;
  }

  /** Of cells in walls, whose size the method does not need: as given, or their median. */
  private double diameter(List<Particle> cells) {
    double area =
        Quantiles.median(
            cells.stream()
                .mapToDouble(cell -> cell.pixels() / (1.0 + cell.lastSlice() - cell.firstSlice()))
                .toArray());
    return Double.isNaN(settings.size) ? 2 * Math.sqrt(area / Math.PI) : settings.size;
  }

  private List<Particle> inWindows(
      int depth, IntFunction<Scene> scenes, Segmenter segmenter, Job job) {
    Box area = series.selection.box();
    Box grid =
        Box.ofSize(
            Tiling.divideUp(area.width, segmenter.factor),
            Tiling.divideUp(area.height, segmenter.factor));
    if (depth > 1) {
      Window whole = new Window(Column.cover(grid, Integer.MAX_VALUE, 0, grid).get(0), depth);
      job.part(0.3)
          .forEachPlane(
              depth,
              area.area(),
              (each, z) -> slice(scenes.apply(z), segmenter, each).accept(whole, z));
      return job.part(0.7)
          .map(1, only -> whole.segment(segmenter, settings.dropsBorder, area, shape, job))
          .get(0);
    }
    ObjIntConsumer<Window> loader = slice(scenes.apply(0), segmenter, job.part(0));
    List<Column> parts = Column.cover(grid, CORE, segmenter.margin(), grid);
    return withoutOverlaps(
        job.withRoomFor(
                BYTES_A_VOXEL * parts.stream().mapToLong(part -> part.box.area()).max().orElse(0))
            .map(
                parts.size(),
                i -> {
                  Window window = new Window(parts.get(i), 1);
                  loader.accept(window, 0);
                  return window.segment(segmenter, settings.dropsBorder, area, shape, job);
                }));
  }

  /** Brings a scene to the working grid, and gives what loads it into a slice of a window. */
  private static ObjIntConsumer<Window> slice(Scene whole, Segmenter segmenter, Job job) {
    Scene scene = whole.selected(job);
    Plane grey = reduced(scene.grey(), segmenter.factor, job);
    Plane coverage = scene.hasMissing() ? reduced(scene.coverage(), segmenter.factor, job) : null;
    return (window, z) -> window.load(z, grey, coverage, segmenter.gain());
  }

  private static Plane reduced(Plane plane, int factor, Job job) {
    return factor == 1 ? plane : reduced(Dyadic.halved(plane, job.part(0)), factor / 2, job);
  }

  /**
   * Two windows may draw the line between two objects a little differently; the earlier one
   * decides.
   */
  private List<Particle> withoutOverlaps(List<List<Particle>> windows) {
    if (windows.size() == 1) {
      return windows.get(0);
    }
    BitPlane taken = new BitPlane(series.bounds);
    List<Particle> kept = new ArrayList<>();
    for (Particle particle : windows.stream().flatMap(List::stream).collect(Collectors.toList())) {
      IntStream.Builder free = IntStream.builder();
      particle.forEachRun(
          (z, y, from, to) -> {
            for (int x = from; x < to; x++) {
              int start = x;
              for (; x < to && !taken.get(x, y); x++) {
                taken.set(x, y, true);
              }
              if (x > start) {
                free.add(z).add(y).add(start).add(x);
              }
            }
          });
      Particle rest = new Particle(free.build().toArray(), shape);
      if (2 * rest.pixels() > particle.pixels()) {
        kept.add(rest);
      }
    }
    return kept;
  }
}
