package shearlet.methods.edges;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.Curves;
import shearlet.parts.curves.Detector;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.readout.Contrast;

/** The entry point of edges in planes. */
public final class Edges {
  final Detector detector;
  private final EstimationSample sample;
  private final Crops crops;
  private @Nullable Contrast contrast;

  private Edges(EstimationSample sample, CurveSettings settings, Job job) {
    this.sample = sample;
    crops = sample.crops(job);
    detector = EdgeEstimate.of(sample, crops, settings, job);
  }

  public static <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation estimation,
      PixelShape shape,
      Curves.Step<R> step,
      Job job) {
    return Preparation.map(
        series,
        estimation,
        (sample, each) -> new Edges(sample, settings, each),
        (picture, prepared, edges, each) -> {
          edges.detector.report(estimation.listener, picture);
          return step.run(
              picture, new EdgeFinder(prepared, edges.detector, edges::contrast, shape), each);
        },
        job);
  }

  /** Estimated when it is first needed, since only the readout needs it. */
  private synchronized Contrast contrast(Job job) {
    if (contrast == null) {
      contrast = Contrast.of(crops, sample.noiseOrGrain(crops, job), job);
    }
    return contrast;
  }
}
