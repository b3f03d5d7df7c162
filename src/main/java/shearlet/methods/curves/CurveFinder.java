package shearlet.methods.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.linking.Crest;
import shearlet.methods.linking.LinkRules;
import shearlet.methods.linking.Linker;
import shearlet.methods.linking.Skeleton;
import shearlet.methods.linking.Trace;
import shearlet.methods.linking.Tracer;
import shearlet.methods.scene.Scene;

/** The results of one detector on one scene. Each is computed when it is asked for. */
public final class CurveFinder {
  /** An edge below this share of the strongest within {@link #INHIBITION_REACH} is its texture. */
  private static final float INHIBITION = 0.55f;

  private static final int INHIBITION_REACH = 5;

  /** Colour is at its brightest at this many times a typical curve's strength. */
  private static final double FULL_COLOUR = 1.3;

  private final Scene scene;
  private final Detector detector;
  private final PixelShape shape;
  private final ResponseScan scan;
  private @Nullable Skeleton linked;

  private interface PixelRule {
    float at(ResponseMap field, int x, int y);
  }

  CurveFinder(Scene scene, Detector detector, PixelShape shape) {
    this.scene = scene;
    this.detector = detector;
    this.shape = shape;
    scan = new ResponseScan(scene, detector.atoms.response, detector.settings.inverted());
  }

  /** What was estimated. */
  public Detector detector() {
    return detector;
  }

  /** The height of the step or line, in the image's values. */
  public void strength(Sink sink, Job job) {
    Sink masked = scene.masking(sink, Float.NaN);
    scan.run(
        0,
        job,
        (tile, box, field) -> {
          Tile.mix(field.strength, scene.unit(), field.strength, 0, field.strength, box);
          masked.write(box, field.strength);
        });
  }

  public void orientation(Sink sink, Job job) {
    map(scene.masking(sink, Float.NaN), job, this::angle);
  }

  /** Angle as hue and strength as brightness, packed as 0xRRGGBB. */
  public void colour(Sink sink, Job job) {
    double gain = detector.typical > 0 ? scene.unit() / (FULL_COLOUR * detector.typical) : 0;
    map(
        scene.masking(sink, 0),
        job,
        (field, x, y) -> AngleColour.packed(angle(field, x, y), gain * field.strength.get(x, y)));
  }

  /** 255 on the thin, linked curves and 0 elsewhere. */
  public void mask(Sink sink, Job job) {
    paint(scene.masking(sink, 0), skeleton(job), job, crest -> 255);
  }

  /** On the curves their full width at half height, in physical units; 0 elsewhere. */
  public void width(Sink sink, Job job) {
    Skeleton skeleton = skeleton(job.part(0.6));
    trace(skeleton, job.part(0.4));
    paint(scene.masking(sink, Float.NaN), skeleton, job, Crest::width);
  }

  public List<Trace> traces(Job job) {
    return trace(skeleton(job.part(0.6)), job.part(0.4));
  }

  private List<Trace> trace(Skeleton skeleton, Job job) {
    List<List<Crest>> chains = new Tracer(skeleton, gap(), job).chains();
    if (detector.settings.isRidges()) {
      LineWidth gauge = new LineWidth(scene, detector.settings.inverted(), detector.scale(), shape);
      job.forEach(chains.size(), i -> gauge.measure(chains.get(i)));
    }
    chains.removeIf(chain -> !Trace.isLongEnough(chain));
    return job.part(0).map(chains.size(), i -> new Trace(chains.get(i), shape));
  }

  private float angle(ResponseMap field, int x, int y) {
    return (float) shape.physical(field.angle(x, y));
  }

  private void map(Sink sink, Job job, PixelRule rule) {
    scan.run(
        0,
        job,
        (tile, box, field) -> {
          Patch out = tile.take();
          for (int y = box.y; y < box.bottom(); y++) {
            for (int x = box.x; x < box.right(); x++) {
              out.set(x, y, rule.at(field, x, y));
            }
          }
          sink.write(box, out);
        });
  }

  private void paint(Sink sink, Skeleton skeleton, Job job, ToDoubleFunction<Crest> value) {
    new Tiling(0, 1)
        .run(
            scene.region().box(),
            job.part(0),
            (tile, box) -> {
              Patch out = tile.take();
              out.fill(box, 0);
              skeleton.forEach(
                  box, crest -> out.set(crest.x, crest.y, (float) value.applyAsDouble(crest)));
              sink.write(box, out);
            });
  }

  private int gap() {
    return (int) Math.ceil(detector.rules.gapWidths * detector.scale());
  }

  private Skeleton skeleton(Job job) {
    if (linked == null) {
      List<List<Crest>> parts = Collections.synchronizedList(new ArrayList<>());
      scan.run(
          detector.inhibits ? INHIBITION_REACH : ResponseScan.CREST_MARGIN,
          job,
          (tile, box, field) -> parts.add(crests(box, field)));
      Skeleton skeleton = new Skeleton(scene.bounds(), parts, job);
      parts.clear();
      double smear = detector.settings.isRidges() ? detector.scale() * detector.elongation() : 0;
      new Linker(
              skeleton,
              new LinkRules(
                  detector.high(), detector.settings.minLength, detector.leastMass, gap(), smear),
              job)
          .link();
      linked = skeleton;
    }
    return linked;
  }

  private List<Crest> crests(Box box, ResponseMap field) {
    List<Crest> crests = new ArrayList<>();
    scan.crests(
        field,
        box,
        detector.low(),
        (x, y, strength, offset) -> {
          boolean unreal =
              detector.settings.isRidges()
                  ? isMirrored(field, x, y)
                  : detector.inhibits && isOutshone(field.strength, x, y);
          if (!unreal) {
            crests.add(new Crest(x, y, strength, field.angle(x, y), offset));
          }
        });
    return crests;
  }

  /** Brightness that rises to the border meets its reflection there, and looks like a line. */
  private boolean isMirrored(ResponseMap field, int x, int y) {
    double reach = 1.2 * detector.scale();
    if (scene.bounds().grow(-(int) Math.ceil(reach)).contains(x, y)) {
      return false;
    }
    float[] normal = new float[2];
    field.normal(x, y, normal);
    return !scene
        .bounds()
        .grow(
            -(int) (reach * Math.abs(normal[0]) + 0.3), -(int) (reach * Math.abs(normal[1]) + 0.3))
        .contains(x, y);
  }

  private boolean isOutshone(Patch strength, int x, int y) {
    float limit = strength.get(x, y) / INHIBITION;
    // Strength is smooth, so every second pixel is enough to look at.
    for (int dy = -INHIBITION_REACH; dy <= INHIBITION_REACH; dy += 2) {
      for (int dx = -INHIBITION_REACH; dx <= INHIBITION_REACH; dx += 2) {
        if (strength.get(x + dx, y + dy) > limit) {
          return true;
        }
      }
    }
    return false;
  }
}
