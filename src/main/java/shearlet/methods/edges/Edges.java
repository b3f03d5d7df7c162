package shearlet.methods.edges;

import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.StepMap;
import shearlet.methods.edges.texture.TextureEstimate;
import shearlet.methods.edges.texture.TextureMap;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Kind;

/** Finds edges in planes. */
public final class Edges {
  private Edges() {}

  /** Finds the curves of one picture, with what was estimated for it. */
  private interface Method {
    CurveFinder finder(PreparedImage prepared, int picture, Job job);
  }

  public static void find(
      Hyperstack image,
      CurveSettings settings,
      Estimation estimation,
      CurveFinder.Step step,
      Job all) {
    // Outlines do their work when a result is asked for; the others do most of it at once.
    double first = settings.kind == Kind.STEPS || settings.kind == Kind.TEXTURE ? 0.7 : 0;
    Preparation.map(
        image,
        estimation,
        (sample, job) -> method(sample, settings, estimation, image.shape(), job),
        (picture, prepared, method, job) -> {
          CurveFinder finder = method.finder(prepared, picture, job.part(first));
          step.run(picture, finder, job.part(1 - first));
          return picture;
        },
        all);
  }

  private static Method method(
      EstimationSample sample,
      CurveSettings settings,
      Estimation estimation,
      PixelShape shape,
      Job job) {
    if (settings.kind == Kind.STEPS) {
      StepEstimate estimate =
          estimation.shared
              ? StepEstimate.shared(sample, settings, job)
              : StepEstimate.of(sample, settings);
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
