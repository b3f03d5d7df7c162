package shearlet.methods.edges;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Curves;
import shearlet.methods.curves.Detector;
import shearlet.methods.readout.Contrast;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scenes;
import shearlet.methods.scene.Survey;

/** The entry point of edges in planes. */
public final class Edges {
  final Detector detector;
  private final Survey survey;
  private final Crops crops;
  private @Nullable Contrast contrast;

  private Edges(Survey survey, CurveSettings settings, Job job) {
    this.survey = survey;
    crops = survey.crops(job);
    detector = EdgeEstimate.of(survey, crops, settings, job);
  }

  public static <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation how,
      PixelShape shape,
      Curves.Step<R> step,
      Job job) {
    return Scenes.map(
        series,
        how,
        (survey, each) -> new Edges(survey, settings, each),
        (picture, scene, edges, each) -> {
          edges.detector.report(how.listener, picture);
          return step.run(
              picture, new EdgeFinder(scene, edges.detector, edges::contrast, shape), each);
        },
        job);
  }

  /** Estimated when it is first needed, since only the readout needs it. */
  private synchronized Contrast contrast(Job job) {
    if (contrast == null) {
      contrast = Contrast.of(crops, survey.noiseOrGrain(crops, job), job);
    }
    return contrast;
  }
}
