package shearlet.methods.ridges;

import java.util.List;
import java.util.function.Consumer;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.Detector;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Crest;
import shearlet.parts.linking.LinkRules;
import shearlet.parts.linking.Skeleton;
import shearlet.settings.CurveSettings;

/** Ridges are the crests of their strength, and have a width. */
public final class RidgeFinder extends CurveFinder {
  /** In atom widths: how near the border a crest along it may be a reflection. */
  private static final double MIRROR_REACH = 1.2;

  private final Detector detector;

  RidgeFinder(PreparedImage prepared, Detector detector, PixelShape shape) {
    super(prepared, detector.scan(prepared), detector.typical, shape);
    this.detector = detector;
  }

  public static Factory estimate(
      EstimationSample sample, CurveSettings settings, PixelShape shape, Job job) {
    Detector detector = RidgeEstimate.of(sample, settings, job);
    return (prepared, picture, each) -> {
      detector.report(sample.estimation.listener, picture);
      return new RidgeFinder(prepared, detector, shape);
    };
  }

  @Override
  protected Skeleton link(Job job) {
    CurveSettings settings = detector.settings;
    LinkRules rules =
        LinkRules.forRidges(
            !Thresholds.of(settings).areGiven(), settings.minLength, detector.elongation);
    // Brightness that rises to the border meets its reflection there, and looks like a line.
    return link(
        scan,
        prepared.unit,
        rules,
        crest -> !crest.runsAlong(prepared.bounds(), MIRROR_REACH * crest.scale),
        job);
  }

  @Override
  protected Consumer<List<Crest>> gauge(Skeleton skeleton, Job job) {
    return chain -> {
      double scale = Quantiles.median(Lists.doubles(chain, crest -> crest.scale));
      new LineWidth(prepared, detector.settings.inverted(), scale, shape).measure(chain);
    };
  }
}
