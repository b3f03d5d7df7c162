package shearlet.methods.edges;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.Detector;
import shearlet.parts.curves.Scan;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Crest;
import shearlet.parts.linking.LinkRules;
import shearlet.parts.linking.Skeleton;
import shearlet.parts.readout.Contrast;

/**
 * Outlines are the crests of the readout's probability. With given thresholds, or for the tree,
 * they are the crests of the strength.
 */
final class EdgeFinder extends CurveFinder {
  private final Function<Job, Contrast> contrast;
  private final Thresholds thresholds;
  private final boolean readsOut;
  private @Nullable OutlineProbability probability;

  EdgeFinder(
      PreparedImage prepared,
      Detector detector,
      Function<Job, Contrast> contrast,
      PixelShape shape) {
    super(prepared, detector, shape);
    this.contrast = contrast;
    thresholds = Thresholds.of(detector.settings);
    readsOut = !thresholds.areGiven() && detector.settings.kind == CurveSettings.Kind.EDGES;
  }

  @Override
  public void probability(Sink sink, Job job) {
    OutlineProbability map = readOut(job.part(0.9));
    Sink masked = prepared.masking(sink, Float.NaN);
    new Tiling(map.reach(), OutlineProbability.PATCHES)
        .run(
            prepared.region().box(),
            job.part(0.1),
            (tile, box) -> masked.write(box, map.compute(tile, box)));
  }

  @Override
  protected Skeleton link(Job job) {
    LinkRules rules = LinkRules.forEdges(!thresholds.areGiven(), detector.settings.minLength());
    if (!readsOut) {
      return link(scan, prepared.unit(), rules, crest -> true, job);
    }
    Scan crests =
        new OutlineScan(prepared, readOut(job.part(0.8)), detector.size, thresholds.factor);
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
                found.box,
                crest -> crest.setStrength(prepared.unit() * heights.get(crest.x, crest.y)));
          });
    }
    return chain -> {};
  }

  private OutlineProbability readOut(Job job) {
    if (probability == null) {
      probability = new OutlineProbability(prepared, detector, contrast.apply(job), job);
    }
    return probability;
  }
}
