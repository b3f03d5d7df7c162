package shearlet.methods.edges;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.Detector;
import shearlet.parts.curves.Scan;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Crest;
import shearlet.parts.linking.LinkRules;
import shearlet.parts.linking.Skeleton;
import shearlet.settings.CurveSettings;

/**
 * Outlines are the crests of the readout's probability. With given thresholds, or for the tree,
 * they are the crests of the strength.
 */
final class EdgeFinder extends CurveFinder {
  /** In sides of the image: fewer pixels of outline are few. */
  private static final double FEW = 1.5;

  /** Steps are clear if they have so many pixels, and so many times those of the outlines. */
  private static final int CLEAR_STEPS = 100;

  private static final int FAR_MORE = 5;

  private final OutlineEstimate estimate;
  private final Detector detector;
  private final Thresholds thresholds;
  private final boolean readsOut;
  private @Nullable OutlineProbability probability;

  EdgeFinder(PreparedImage prepared, OutlineEstimate estimate, PixelShape shape) {
    super(prepared, estimate.detector.scan(prepared), estimate.detector.typical, shape);
    this.estimate = estimate;
    detector = estimate.detector;
    thresholds = Thresholds.of(detector.settings);
    readsOut = !thresholds.areGiven() && detector.settings.kind == CurveSettings.Kind.OUTLINES;
  }

  @Override
  public void probability(Sink sink, Job job) {
    OutlineProbability map = readOut(job.part(0.9));
    Sink masked = prepared.masking(sink, Float.NaN);
    new Tiling(prepared.region.box, map.reach, OutlineProbability.PATCHES, job.part(0.1))
        .run((tile, box) -> masked.write(box, map.compute(tile, box)));
  }

  @Override
  protected Skeleton link(Job job) {
    LinkRules rules = LinkRules.forEdges(!thresholds.areGiven(), detector.settings.minLength);
    if (!readsOut) {
      return link(scan, prepared.unit, rules, crest -> true, job);
    }
    Scan crests = new OutlineScan(prepared, readOut(job.part(0.8)), thresholds.factor);
    return link(crests, 1, rules, crest -> true, job.part(0.2));
  }

  /** A curve's strength is the height of its step, whichever map it is a crest of. */
  @Override
  protected Consumer<List<Crest>> gauge(Skeleton skeleton, Job job) {
    if (readsOut) {
      scan.run(
          job,
          found -> {
            Patch heights = found.shown();
            skeleton.forEach(
                found.box, crest -> crest.strength = prepared.unit * heights.get(crest.x, crest.y));
          });
    }
    return chain -> {};
  }

  @Override
  public void report(Estimation.Listener listener, int picture, Job job) {
    super.report(listener, picture, job);
    if (readsOut && knowsInside()) {
      long pixels = curvePixels(job);
      if (pixels < FEW * Math.sqrt((double) prepared.region.box.area())
          && estimate.stepPixels(job) >= Math.max(CLEAR_STEPS, FAR_MORE * pixels)) {
        listener.warn(
            "Few outlines of cells were found, but there are clear edges. To get those, use find=steps.");
      }
    }
  }

  private OutlineProbability readOut(Job job) {
    if (probability == null) {
      probability =
          new OutlineProbability(
              prepared, estimate.inView(prepared), detector, estimate.contrast(job), job);
    }
    return probability;
  }
}
