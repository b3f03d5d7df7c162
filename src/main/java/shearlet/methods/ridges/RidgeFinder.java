package shearlet.methods.ridges;

import java.util.List;
import java.util.function.Consumer;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Quantiles;
import shearlet.kernel.Sink;
import shearlet.methods.curves.CurveFinder;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Detector;
import shearlet.methods.curves.Thresholds;
import shearlet.methods.linking.Crest;
import shearlet.methods.linking.LinkRules;
import shearlet.methods.linking.Skeleton;
import shearlet.methods.scene.Scene;

/** Ridges are the crests of their strength, and have a width. */
final class RidgeFinder extends CurveFinder {
  RidgeFinder(Scene scene, Detector detector, PixelShape shape) {
    super(scene, detector, shape);
  }

  @Override
  public void probability(Sink sink, Job job) {
    throw new UnsupportedOperationException(
        "Only edges have a probability; ridges have a strength.");
  }

  @Override
  protected Skeleton link(Job job) {
    CurveSettings settings = detector.settings;
    LinkRules rules =
        LinkRules.forRidges(
            !Thresholds.of(settings).areGiven(), settings.minLength(), detector.elongation);
    return link(scan, scene.unit(), rules, crest -> !isMirrored(crest), job);
  }

  @Override
  protected Consumer<List<Crest>> gauge(Skeleton skeleton, Job job) {
    return chain -> {
      double scale = Quantiles.median(chain.stream().mapToDouble(crest -> crest.scale).toArray());
      new LineWidth(scene, detector.settings.inverted(), scale, shape).measure(chain);
    };
  }

  /** Brightness that rises to the border meets its reflection there, and looks like a line. */
  private boolean isMirrored(Crest crest) {
    double reach = 1.2 * crest.scale;
    return !scene.bounds().grow(-(int) Math.ceil(reach)).contains(crest.x, crest.y)
        && !scene
            .bounds()
            .grow(
                -(int) (reach * Math.abs(crest.tangentY()) + 0.3),
                -(int) (reach * Math.abs(crest.tangentX()) + 0.3))
            .contains(crest.x, crest.y);
  }
}
