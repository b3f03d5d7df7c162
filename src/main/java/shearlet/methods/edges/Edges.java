package shearlet.methods.edges;

import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.StepMap;
import shearlet.methods.edges.texture.TextureEstimate;
import shearlet.methods.edges.texture.TextureMap;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.CurveSettings.Kind;
import shearlet.parts.curves.Curves;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;

/** The entry point of edges in planes. */
public final class Edges {
  private Edges() {}

  /** Finds the curves of one picture, with what was estimated for it. */
  private interface Method {
    CurveFinder finder(PreparedImage prepared, int picture, Job job);
  }

  public static <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation estimation,
      PixelShape shape,
      Curves.Step<R> step,
      Job all) {
    // Outlines do their work when a result is asked for; the others do most of it at once.
    double first = settings.kind == Kind.STEPS || settings.kind == Kind.TEXTURE ? 0.7 : 0;
    return Preparation.map(
        series,
        estimation,
        (sample, job) -> method(sample, settings, estimation, shape, job),
        (picture, prepared, method, job) -> {
          CurveFinder finder = method.finder(prepared, picture, job.part(first));
          R result = step.run(picture, finder, job.part(1 - first));
          finder.report(estimation.listener, picture, job.part(0));
          return result;
        },
        all);
  }

  /** Refuses what the kind of edge does not have. */
  public static CurveSettings checked(CurveSettings settings) {
    if (settings.kind == Kind.TEXTURE && !Double.isNaN(settings.elongation())) {
      throw new IllegalArgumentException(
          "Texture is measured in all directions alike. Leave the elongation at auto.");
    }
    return settings;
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
