package shearlet.methods.edges;

import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.StepMap;
import shearlet.methods.edges.texture.TextureEstimate;
import shearlet.methods.edges.texture.TextureMap;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Kind;

/** Finds edges in planes. */
public final class Edges {
  private Edges() {}

  public static CurveFinder.Factory estimate(
      EstimationSample sample, CurveSettings settings, PixelShape shape, Job job) {
    Estimation estimation = sample.estimation;
    if (settings.kind == Kind.STEPS) {
      StepEstimate estimate = StepEstimate.of(sample, settings, estimation.shared, job);
      return (prepared, picture, each) -> {
        StepMap steps = new StepMap(prepared, estimate, each);
        steps.usual.report(estimation.listener, picture);
        return new StepFinder(prepared, steps, settings, shape);
      };
    }
    if (settings.kind == Kind.TEXTURE) {
      TextureEstimate estimate = new TextureEstimate(sample, settings, estimation.shared, job);
      return (prepared, picture, each) -> {
        TextureMap texture = new TextureMap(prepared, estimate, each);
        texture.report(estimation.listener, picture);
        return new TextureFinder(prepared, texture, settings, shape);
      };
    }
    OutlineEstimate estimate = new OutlineEstimate(sample, settings, job);
    return (prepared, picture, each) -> {
      estimate.detector.report(estimation.listener, picture);
      return new EdgeFinder(prepared, estimate, shape);
    };
  }
}
