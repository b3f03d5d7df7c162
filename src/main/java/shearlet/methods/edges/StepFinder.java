package shearlet.methods.edges;

import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.methods.edges.steps.StepMap;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.LinkRules;
import shearlet.parts.linking.Skeleton;
import shearlet.settings.CurveSettings;

/** Steps are the crests of the strength of the atoms that each neighbourhood chose. */
final class StepFinder extends CurveFinder {
  private final LinkRules rules;

  StepFinder(PreparedImage prepared, StepMap steps, CurveSettings settings, PixelShape shape) {
    super(prepared, steps, steps.usual.strength, shape);
    rules = LinkRules.forSteps(!Thresholds.of(settings).areGiven(), settings.minLength);
  }

  @Override
  protected Skeleton link(Job job) {
    // On the last row or column the mirror makes a maximum of any strength that rises to it.
    return link(scan, prepared.unit, rules, crest -> !crest.runsAlong(prepared.region.box, 1), job);
  }
}
