package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Correction;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Scenes;

/** The entry point of removing stripes. */
public final class Destriping {
  /** The bands at which stripes are looked for: fine ones, and ones too broad to show in those. */
  private static final int[] FIRST_BANDS = {0, 2};

  private final StripeSettings settings;
  private final Estimation how;
  private final PixelShape shape;
  private final IntFunction<Sink> results;
  private final @Nullable IntFunction<Sink> removed;

  /** What was found, in the image's values over a unit. */
  private static final class Found {
    final StripePattern pattern;
    final Plane stripes;
    final Lean lean;
    final double length;
    final float unit;

    Found(StripePattern pattern, Lean lean, double length, float unit) {
      this.pattern = pattern;
      stripes = pattern.stripes();
      this.lean = lean;
      this.length = length;
      this.unit = unit;
    }
  }

  private Destriping(
      StripeSettings settings,
      Estimation how,
      PixelShape shape,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> removed) {
    this.settings = settings;
    this.how = how;
    this.shape = shape;
    this.results = results;
    this.removed = removed;
  }

  /** Writes each plane without its stripes and, if it is wanted, what was removed. */
  public static void destripe(
      Series series,
      StripeSettings settings,
      Estimation how,
      PixelShape shape,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> removed,
      Job all) {
    Destriping work = new Destriping(settings, how, shape, results, removed);
    List<Optional<Found>> fixed = new ArrayList<>();
    int count = series.count / series.channels;
    for (int channel = 0; settings.fixed && channel < series.channels; channel++) {
      int first = channel;
      fixed.add(
          work.find(
              count,
              i -> Scenes.scene(series, first + i * series.channels, how, all.part(0)),
              all.part(0)));
    }
    long clean =
        series
            .map(
                all,
                (job, plane) -> {
                  Scene scene = Scenes.scene(series, plane, how, job.part(0.1));
                  Optional<Found> found =
                      settings.fixed
                          ? fixed.get(plane % series.channels)
                          : work.find(1, only -> scene, job.part(0));
                  work.remove(plane, scene, found.orElse(null), job.part(0.9));
                  return found.isPresent();
                })
            .stream()
            .filter(found -> !found)
            .count();
    if (clean > 0) {
      how.listener.warn(
          clean == series.count
              ? "No stripes were found, and the image is unchanged."
              : "No stripes were found in "
                  + clean
                  + " of "
                  + series.count
                  + " planes, which are unchanged.");
    }
  }

  private Optional<Found> find(int count, IntFunction<Scene> scenes, Job job) {
    int[] taken = Crops.spread(count);
    List<Scene> some =
        Arrays.stream(taken)
            .mapToObj(i -> scenes.apply(i).selected(job))
            .collect(Collectors.toList());
    float unit = (float) some.stream().mapToDouble(Scene::unit).max().orElse(1);
    Plane mean =
        Plane.sum(some.stream().map(Scene::grey).collect(Collectors.toList()))
            .rescaled(0, 1 / (unit * taken.length));
    boolean given = !Double.isNaN(settings.angle);
    List<Lanes> candidates =
        (given
                ? Collections.singletonList(Lean.of(settings.angle, shape))
                : LeanSearch.candidates(mean, job))
            .stream().map(lean -> new Lanes(mean.bounds(), lean)).collect(Collectors.toList());
    for (int i = 0; i < count; i++) {
      Scene scene = count == taken.length ? some.get(i) : scenes.apply(i).selected(job);
      candidates.forEach(
          lanes ->
              lanes.add(
                  scene.grey().rescaled(0, 1 / unit),
                  scene.hasMissing() ? scene.coverage() : null,
                  1f / count,
                  job));
    }
    for (int firstBand : FIRST_BANDS) {
      List<Persistence> tried =
          job.map(candidates.size(), i -> new Persistence(candidates.get(i), firstBand));
      int best =
          IntStream.range(0, tried.size())
              .boxed()
              .max(Comparator.comparingDouble(i -> tried.get(i).merit()))
              .orElse(0);
      Persistence persistence = tried.get(best);
      // With its direction and its length given, a stripe is taken on trust.
      if (persistence.showsStripes() || (given && !Double.isNaN(settings.length))) {
        if (!given && persistence.isLineLike()) {
          how.listener.warn(
              "Long, parallel, bright lines were taken for fibres, and kept. If they are stripes, give their angle.");
          return Optional.empty();
        }
        Lanes lanes = candidates.get(best);
        double length = Double.isNaN(settings.length) ? persistence.length() : settings.length;
        double used = length >= lanes.length() ? Double.POSITIVE_INFINITY : length;
        return Optional.of(
            new Found(
                StripePattern.of(lanes, settings, used, firstBand, job),
                lanes.lean,
                Math.min(length, lanes.length()),
                unit));
      }
    }
    return Optional.empty();
  }

  private void remove(int plane, Scene scene, @Nullable Found found, Job job) {
    report(plane, scene, found);
    Correction output =
        new Correction(
            scene, results.apply(plane), removed == null ? null : removed.apply(plane), false);
    output.copyUnselected(job.part(0));
    if (found == null) {
      output.copySelected(job);
      return;
    }
    Plane image = scene.grey().crop(scene.region().box()).rescaled(0, 1 / found.unit);
    new Tiling(0, 4)
        .run(
            image.bounds(),
            job,
            (tile, box) -> {
              Patch values = tile.load(image, box);
              Patch stripes = tile.load(found.stripes, box);
              box.forEach(
                  (x, y) ->
                      stripes.set(
                          x,
                          y,
                          values.get(x, y)
                              - found.pattern.corrected(values.get(x, y), stripes.get(x, y))));
              output.write(tile, box, stripes, found.unit);
            });
  }

  private void report(int plane, Scene scene, @Nullable Found found) {
    boolean adds = found == null || Float.isNaN(found.pattern.dark);
    how.listener.note("angle", plane, found == null ? Double.NaN : found.lean.angle(shape));
    how.listener.note("length", plane, found == null ? Double.NaN : found.length);
    how.listener.note("width", plane, found == null ? Double.NaN : found.pattern.width);
    how.listener.note("multiply", plane, found == null ? Double.NaN : adds ? 0 : 1);
    how.listener.note(
        "amplitude", plane, found == null ? 0 : found.pattern.size() * (adds ? found.unit : 1));
    how.listener.note("set_aside", plane, (double) scene.flawed());
  }
}
