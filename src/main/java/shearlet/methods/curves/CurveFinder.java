package shearlet.methods.curves;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Hues;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.linking.Crest;
import shearlet.methods.linking.Linker;
import shearlet.methods.linking.Network;
import shearlet.methods.linking.Skeleton;
import shearlet.methods.linking.Support;
import shearlet.methods.scene.Scene;

/** The results of one detector on one scene. Each is computed when it is asked for. */
public final class CurveFinder {
  /** Colour is at its brightest at this many times a typical curve's strength. */
  private static final double FULL_COLOUR = 1.3;

  private final Scene scene;
  private final Detector detector;
  private final PixelShape shape;
  private final ResponseScan scan;
  private @Nullable Skeleton linked;
  private @Nullable Network traced;

  private interface PixelRule {
    float at(float degrees, float strength);
  }

  CurveFinder(Scene scene, Detector detector, PixelShape shape) {
    this.scene = scene;
    this.detector = detector;
    this.shape = shape;
    scan = detector.scan(scene);
  }

  /** The height of the step or line, in the image's values. */
  public void strength(Sink sink, Job job) {
    Sink masked = scene.masking(sink, Float.NaN);
    scan.run(
        job,
        found -> {
          Patch shown = found.shown();
          Tile.mix(shown, scene.unit(), shown, 0, shown, found.box);
          masked.write(found.box, shown);
        });
  }

  public void orientation(Sink sink, Job job) {
    map(scene.masking(sink, Float.NaN), job, (degrees, strength) -> degrees);
  }

  /** Angle as hue and strength as brightness, packed as 0xRRGGBB. */
  public void colour(Sink sink, Job job) {
    double gain = detector.typical > 0 ? scene.unit() / (FULL_COLOUR * detector.typical) : 0;
    map(
        scene.masking(sink, 0),
        job,
        (degrees, strength) -> Hues.packed(degrees, 1, gain * strength));
  }

  /** 255 on the thin, linked curves and 0 elsewhere. */
  public void mask(Sink sink, Job job) {
    paint(scene.masking(sink, 0), skeleton(job), job, crest -> 255);
  }

  /** On the curves their full width at half height, in physical units; 0 elsewhere. */
  public void width(Sink sink, Job job) {
    network(job);
    paint(scene.masking(sink, Float.NaN), skeleton(job), job, Crest::width);
  }

  /** The curves as objects, with their junctions and ends. */
  public Network network(Job job) {
    if (traced == null) {
      Profiles profiles = new Profiles(scene, detector.settings, shape);
      traced =
          new Network(
              skeleton(job.part(0.7)),
              profiles::measure,
              shape,
              scene.measuredPixels(job.part(0)),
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
          for (int y = found.box.y; y < found.box.bottom(); y++) {
            for (int x = found.box.x; x < found.box.right(); x++) {
              out.set(x, y, rule.at((float) shape.physical(found.angle(x, y)), shown.get(x, y)));
            }
          }
          sink.write(found.box, out);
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

  private Skeleton skeleton(Job job) {
    if (linked == null) {
      Skeleton skeleton = new Skeleton(scene.bounds());
      Support support = new Support(scene.bounds(), scene.unit());
      scan.run(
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
                            reading.strength * scene.unit(),
                            reading.score,
                            reading.scale,
                            angle,
                            offset);
                    if (!(detector.settings.isRidges() && isMirrored(crest))) {
                      skeleton.add(crest);
                    }
                  }
                });
          });

      new Linker(skeleton, support, detector.rules, job.part(0)).link();
      linked = skeleton;
    }
    return linked;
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
