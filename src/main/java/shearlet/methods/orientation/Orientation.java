package shearlet.methods.orientation;

import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Limits;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;

/** The entry point of orientation, and what can be asked of one picture. */
public final class Orientation {
  public static final double LEAST_WINDOW = 1;
  public static final double MOST_WINDOW = 64;

  /** The window that is used unless one is given, in atom widths. */
  private static final double USUAL_WINDOW = 5;

  private final PreparedImage prepared;
  private final DirectionEstimator estimator;
  private final PixelShape shape;

  /** Takes from one picture the results that the caller wants. */
  public interface Step<R> {
    R run(int picture, Orientation orientation, Job job);
  }

  private Orientation(PreparedImage prepared, DirectionEstimator estimator, PixelShape shape) {
    this.prepared = prepared;
    this.estimator = estimator;
    this.shape = shape;
  }

  /** Looks at each picture, at a scale in pixels that is estimated if it is NaN. */
  public static <R> List<R> measure(
      Series series, double scale, Estimation estimation, PixelShape shape, Step<R> step, Job job) {
    Limits.check("scale", scale, Limits.LEAST_SCALE, Limits.MOST_SCALE);
    return Preparation.map(
        series,
        estimation,
        (sample, each) -> DirectionEstimator.of(sample, scale, each),
        (picture, prepared, estimator, each) -> {
          estimation.listener.note("scale", picture, estimator.scale);
          return step.run(picture, new Orientation(prepared, estimator, shape), each);
        },
        job);
  }

  /** The directions in the selection. */
  public DirectionHistogram directions(Job job) {
    return estimator.count(prepared.selected(job), shape, job).histogram();
  }

  /** The directions in each of some regions, from the pixels inside it alone. */
  public List<DirectionHistogram> directions(List<Region> regions, Job job) {
    long largest = regions.stream().mapToLong(region -> region.box().area()).max().orElse(0);
    return job.mapPlanes(
        regions.size(),
        largest,
        (each, i) ->
            estimator.count(prepared.within(regions.get(i), each), shape, each).histogram());
  }

  /**
   * The directions around each pixel, in a window of that standard deviation, or NaN for the usual
   * one.
   */
  public DirectionMap map(double window) {
    Limits.check("window", window, LEAST_WINDOW, MOST_WINDOW);
    return new DirectionMap(
        prepared, estimator, shape, Limits.orElse(window, USUAL_WINDOW * estimator.scale));
  }
}
