package shearlet.parts.curves;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.colour.Hues;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Crest;
import shearlet.parts.linking.Enclosure;
import shearlet.parts.linking.LinkRules;
import shearlet.parts.linking.Linker;
import shearlet.parts.linking.Network;
import shearlet.parts.linking.Skeleton;
import shearlet.parts.linking.Support;
import shearlet.settings.CurveSettings;

/** The results of one detector on one image. Each is computed when it is asked for. */
public abstract class CurveFinder {
  public static final String COVERAGE = "coverage";
  public static final String COVERED_AREA = "covered_area";

  /** Colour is at its brightest at this many times a typical curve's strength. */
  private static final double FULL_COLOUR = 1.3;

  private static final int CRESTS_A_READ = 48;

  protected final PreparedImage prepared;
  protected final PixelShape shape;

  /** Of the strength and the direction. */
  protected final Scan scan;

  private final double typical;
  private List<? extends Plane> measured;
  private @Nullable Skeleton linked;
  private @Nullable Network traced;
  private @Nullable BitPlane enclosed;

  /** Finds the curves of a picture with what was estimated for it, and reports that. */
  public interface Factory {
    CurveFinder finder(PreparedImage prepared, int picture, Job job);
  }

  private interface PixelRule {
    float at(float degrees, float strength);
  }

  /** Takes the strength of a typical curve in the image's values. */
  protected CurveFinder(PreparedImage prepared, Scan scan, double typical, PixelShape shape) {
    this.prepared = prepared;
    this.scan = scan;
    this.typical = typical;
    this.shape = shape;
    measured = prepared.channels;
  }

  /** Has the curves' intensities read from other colours, before any result is asked for. */
  public final void measureIn(List<Plane> colours) {
    measured = colours;
  }

  /** From 0 to 1, that an outline passes through each pixel. Only outlines have one. */
  public void probability(Sink sink, Job job) {
    throw new UnsupportedOperationException(
        "Only outlines have a probability; other curves have a strength.");
  }

  /** Finds the crests and links them. */
  protected abstract Skeleton link(Job job);

  /** Readies the skeleton to be measured, and gives what measures more on a chain of its crests. */
  protected Consumer<List<Crest>> gauge(Skeleton skeleton, Job job) {
    return chain -> {};
  }

  /** Finds the pixels inside the curves. */
  protected BitPlane enclose(Job job) {
    return Enclosure.of(skeleton(job));
  }

  /** Whether those pixels cost next to nothing more than the results so far. */
  protected boolean knowsInside() {
    return linked != null;
  }

  public final void write(CurveSettings.Output output, Sink sink, Job job) {
    switch (output) {
      case MASK:
        paint(prepared.masking(sink, 0), skeleton(job), job, crest -> 255);
        break;
      case FILLED:
        BitPlane inside = inside(job);
        paint(prepared.masking(sink, 0), job, (box, out) -> inside.paint(box, 255, out));
        break;
      case ORIENTATION:
        map(prepared.masking(sink, Float.NaN), job, (degrees, strength) -> degrees);
        break;
      case COLOUR:
        double gain = typical > 0 ? prepared.unit / (FULL_COLOUR * typical) : 0;
        map(
            prepared.masking(sink, 0),
            job,
            (angle, height) -> Hues.packed(angle, 1, gain * height));
        break;
      case WIDTH:
        // Tracing measures the widths.
        network(job);
        paint(prepared.masking(sink, Float.NaN), skeleton(job), job, crest -> crest.width);
        break;
      case PROBABILITY:
        probability(sink, job);
        break;
      default:
        strength(sink, job);
    }
  }

  /** The height of the step or line, in the image's values. */
  public void strength(Sink sink, Job job) {
    Sink masked = prepared.masking(sink, Float.NaN);
    scan.run(
        job,
        found -> {
          Patch shown = found.shown();
          shown.scale(found.box, prepared.unit);
          masked.write(found.box, shown);
        });
  }

  /** Tells the filled share of the measured pixels, and its physical area, if they are known. */
  public void report(Estimation.Listener listener, int picture, Job job) {
    if (knowsInside()) {
      double filled = (double) prepared.measuredPixels(inside(job), job);
      listener.note(COVERAGE, picture, filled / prepared.measuredPixels(job));
      listener.note(COVERED_AREA, picture, filled * shape.width * shape.height);
    }
  }

  /** The number of pixels on the curves. */
  public final long curvePixels(Job job) {
    return skeleton(job).size();
  }

  /** The curves as objects, with their junctions and ends. */
  public Network network(Job job) {
    if (traced == null) {
      Skeleton skeleton = skeleton(job.part(0.7));
      traced =
          new Network(
              skeleton,
              gauge(skeleton, job.part(0)).andThen(this::measureIntensity),
              shape,
              prepared.measuredPixels(job.part(0)),
              job.part(0.3));
    }
    return traced;
  }

  private void map(Sink sink, Job job, PixelRule rule) {
    scan.run(
        job,
        found -> {
          Patch shown = found.shown();
          Patch out = found.tile.take();
          found.box.forEach(
              (x, y) ->
                  out.set(
                      x, y, rule.at((float) shape.physical(found.angle(x, y)), shown.get(x, y))));
          sink.write(found.box, out);
        });
  }

  private void paint(Sink sink, Skeleton skeleton, Job job, ToDoubleFunction<Crest> value) {
    paint(
        sink,
        job,
        (box, out) ->
            skeleton.forEach(
                box, crest -> out.set(crest.x, crest.y, (float) value.applyAsDouble(crest))));
  }

  /** Writes what a brush leaves on zeros. */
  private void paint(Sink sink, Job job, BiConsumer<Box, Patch> brush) {
    new Tiling(prepared.region.box, 0, 1, job.part(0))
        .run(
            (tile, box) -> {
              Patch out = tile.zeros(box);
              brush.accept(box, out);
              sink.write(box, out);
            });
  }

  private BitPlane inside(Job job) {
    if (enclosed == null) {
      enclosed = enclose(job);
    }
    return enclosed;
  }

  private Skeleton skeleton(Job job) {
    if (linked == null) {
      linked = link(job);
    }
    return linked;
  }

  /** Links those crests of a scan that have a score and are wanted; a strength of 1 is the unit. */
  protected final Skeleton link(
      Scan crests, float unit, LinkRules rules, Predicate<Crest> wanted, Job job) {
    Skeleton skeleton = new Skeleton(prepared.bounds());
    Support support = new Support(prepared.bounds(), unit);
    crests.run(
        job,
        found -> {
          found.addTo(support);
          found.crests(
              1,
              (x, y, angle, offset, reading) -> {
                if (reading.score >= 0) {
                  Crest crest =
                      new Crest(
                          x,
                          y,
                          reading.strength * unit,
                          reading.score,
                          reading.scale,
                          angle,
                          offset);
                  if (wanted.test(crest)) {
                    skeleton.add(crest);
                  }
                }
              });
        });
    new Linker(skeleton, support, rules, job.part(0)).link();
    return skeleton;
  }

  /** Sets each crest's intensity, as the mean over the colours. */
  private void measureIntensity(List<Crest> chain) {
    for (int first = 0; first < chain.size(); first += CRESTS_A_READ) {
      List<Crest> batch = chain.subList(first, Math.min(first + CRESTS_A_READ, chain.size()));
      List<Patch> colours = Lists.map(measured, colour -> colour.read(Crest.hull(batch)));
      for (Crest crest : batch) {
        double sum = colours.stream().mapToDouble(colour -> colour.get(crest.x, crest.y)).sum();
        crest.intensity = (float) (sum / colours.size());
      }
    }
  }
}
