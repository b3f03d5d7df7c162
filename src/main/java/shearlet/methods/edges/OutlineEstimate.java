package shearlet.methods.edges;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.StepMap;
import shearlet.options.Values;
import shearlet.parts.curves.Detector;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Contrast;
import shearlet.settings.CurveSettings;

/** What is estimated for outlines. What few results need is estimated when it is first needed. */
final class OutlineEstimate {
  final Detector detector;
  private final EstimationSample sample;
  private final Crops crops;
  private @Nullable Contrast contrast;
  private long stepPixels = -1;

  OutlineEstimate(EstimationSample sample, CurveSettings settings, Job job) {
    this.sample = sample;
    crops = sample.crops(job);
    detector = EdgeEstimate.of(sample, crops, settings, job);
  }

  synchronized Contrast contrast(Job job) {
    if (contrast == null) {
      contrast = Contrast.of(sample, job);
    }
    return contrast;
  }

  /** Without a frame or a field stop; the same image if it has none. */
  PreparedImage inView(PreparedImage image) {
    return sample.estimation.inView(image, 0);
  }

  /** The number of pixels that steps would mark in the crops. */
  synchronized long stepPixels(Job job) {
    if (stepPixels < 0) {
      CurveSettings settings =
          new CurveSettings(Values.DEFAULTS.with(CurveSettings.FIND, CurveSettings.Kind.STEPS));
      StepEstimate estimate = StepEstimate.of(sample, settings, false, job);
      stepPixels =
          crops
              .map(
                  (crop, each) ->
                      new StepFinder(
                              crop,
                              new StepMap(crop, estimate, each.part(0)),
                              settings,
                              PixelShape.SQUARE)
                          .curvePixels(each.part(0)),
                  job)
              .stream()
              .mapToLong(Long::longValue)
              .sum();
    }
    return stepPixels;
  }
}
