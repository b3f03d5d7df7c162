package shearlet.methods.objects;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Contrast;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Pyramid;
import shearlet.parts.readout.Readout;
import shearlet.settings.ObjectSettings;

/**
 * Applies the readout of objects. It is told their size, which makes its answers agree across the
 * image, and stops at the coarsest level that still shows the smaller objects.
 */
final class ObjectReader {
  /** Told less, the readout counts more peaks of noise. */
  private static final double LEAST_RADIUS = 1.5;

  /** In a level's pixels: the half width that objects keep on the level that they are read from. */
  static final double LEAST_HALF_WIDTH = 4;

  /** Levels coarser than the first place outlines less well, so they need this much. */
  private static final double AMPLE_HALF_WIDTH = 7;

  /** In deviations of a level's noise: the typical edge at which clarity is a half. */
  private static final double HALF_CLEAR = 3;

  /** As a multiple of a typical object's area. */
  private static final double LARGEST_HOLE = 9;

  /** How many times the image is halved for the answers. */
  final int level;

  final Readout readout;
  private final ObjectSettings settings;
  private final Contrast contrast;

  /** So many of those halvings lose nothing, and are made before the readout sees the image. */
  private final int halvings;

  /** What the readout is told, in the pixels that it sees; NaN if no object was found. */
  private final double radius;

  ObjectReader(Contrast contrast, ObjectSettings settings, double radius, int level) {
    this.contrast = contrast;
    this.settings = settings;
    this.level = level;
    halvings = Math.min(level, contrast.grid.halvings);
    this.radius = Math.max(LEAST_RADIUS, Math.scalb(radius, -halvings));
    readout = readsSpots() ? Readout.ofSpots() : Readout.ofObjects();
  }

  static ObjectReader of(Contrast contrast, ObjectSettings settings, ObjectSize size) {
    double narrow =
        Double.isNaN(settings.smallest) ? size.narrow : Math.min(size.narrow, settings.smallest);
    int coarsest =
        Math.max(
            ObjectSize.FIRST_LEVEL + contrast.grid.halvings,
            Math.getExponent(narrow / AMPLE_HALF_WIDTH));
    // Small objects are better read on a finer grid, unless that shows the noise as spots.
    int finest =
        Double.isNaN(settings.size)
            ? contrast.grid.toNoise
            : Math.min(contrast.grid.toNoise, Math.getExponent(size.radius / LEAST_RADIUS));
    int level =
        Math.max(
            Math.max(0, finest), Math.min(coarsest, Math.getExponent(narrow / LEAST_HALF_WIDTH)));
    return new ObjectReader(contrast, settings, size.radius, level);
  }

  boolean readsSpots() {
    return radius <= Readout.LARGEST_SPOT;
  }

  static Contrast contrast(EstimationSample sample, ObjectSettings settings, Job job) {
    Contrast measured = Contrast.of(sample, job);
    return settings.kind == ObjectSettings.Kind.HAEMATOXYLIN
        ? new Contrast(measured.noise, measured.typical, Haematoxylin.ROUNDING, measured.grid)
        : measured;
  }

  /**
   * From 1 without noise down towards 0. In noise the readout is less sure of cores and outlines,
   * so the differences between its answers are smaller.
   */
  double clarity() {
    double noise = HALF_CLEAR * Math.scalb(contrast.noise.get(0).deviation(), halvings - level);
    return noise > 0 ? contrast.typical / (contrast.typical + noise) : 1;
  }

  /** A typical object's radius in the level's pixels; the least if none was found. */
  double radiusOnLevel() {
    return Double.isNaN(radius) ? LEAST_HALF_WIDTH : Math.scalb(radius, halvings - level);
  }

  /** The answers for each slice, which in a stack are averaged with the views from the side. */
  List<Answers> read(Slices slices, Job job) {
    double distance = slices.spacing(level)[2];
    if (!SideViews.help(radiusOnLevel(), distance, slices.depth)) {
      return slices.map(this::read, job);
    }
    List<Map.Entry<Answers, Patch>> read =
        slices.map(
            (prepared, each) ->
                new AbstractMap.SimpleEntry<>(
                    read(prepared, each), Dyadic.reduced(prepared.grey(), level, each.part(0))),
            job.part(0.4));
    List<Answers> answers = Lists.map(read, Map.Entry::getKey);
    List<Patch> images = Lists.map(read, Map.Entry::getValue);
    SideViews.average(answers, images, settings, radiusOnLevel(), job.part(0.6));
    return answers;
  }

  Answers read(PreparedImage prepared, Job job) {
    Pyramid pyramid = new Pyramid(prepared, 0, settings.sign(), contrast, halvings);
    ComputedPlanes outputs =
        readout.readDownTo(pyramid, level - halvings, hints(radius, settings), job);
    Answers answers = new Answers(outputs, pyramid.typicalEnergy(), job.part(0));
    Holes.fill(answers, LARGEST_HOLE * Math.PI * radiusOnLevel() * radiusOnLevel());
    return answers;
  }

  static Hints hints(double radius, ObjectSettings settings) {
    return new Hints(
        radius, settings.sign() < 0, settings.kind == ObjectSettings.Kind.HAEMATOXYLIN);
  }
}
