package shearlet.methods.objects;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Contrast;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Pyramid;
import shearlet.parts.readout.Readout;
import shearlet.settings.ObjectSettings;

/**
 * Applies the readout of objects. A first look on coarse levels gives their size; if it finds no
 * clear outlines, or only tiny objects, a second one looks for spots. The readout is then told that
 * size, which makes its answers agree across the image, and stops at the coarsest level that still
 * shows the smaller objects.
 */
final class ObjectReader {
  /** The first look ends at this level if objects are at least so wide there, or at the next. */
  private static final int FIRST_LEVEL = 2;

  private static final double CLEAR_HALF_WIDTH = 2.5;

  /** In the image's pixels: the first look gives spots of any size a half width of 3 to this. */
  private static final double UNRESOLVED_HALF_WIDTH = 4;

  /** What the readout is told when it looks for spots. */
  private static final double SPOT_RADIUS = 2;

  /** Told less, the readout counts more peaks of noise. */
  private static final double LEAST_RADIUS = 1.5;

  /** In a level's pixels: the half width that objects keep on the level that they are read from. */
  static final double LEAST_HALF_WIDTH = 4;

  /** Levels coarser than the first place outlines less well, so they need this much. */
  private static final double AMPLE_HALF_WIDTH = 7;

  /** The share of the objects that may be narrower than that. */
  private static final double NARROW_SHARE = 0.1;

  /** As a multiple of a typical object's area. */
  private static final double LARGEST_HOLE = 9;

  final int level;
  private final ObjectSettings settings;
  private final Contrast contrast;

  /** What the readout is told; NaN if the first look found nothing. */
  private final double radius;

  /** The first look's pyramid until it is read again, if its image is the only one to be read. */
  private @Nullable Pyramid own;

  ObjectReader(EstimationSample sample, ObjectSettings settings, boolean shared, Job job) {
    this.settings = settings;
    contrast = contrast(sample, settings, job);
    double narrow;
    if (Double.isNaN(settings.size)) {
      SizeVotes votes = votes(sample, shared, job);
      double median = votes.median();
      radius = median > 0 ? Math.max(LEAST_RADIUS, median) : Double.NaN;
      narrow = Math.max(median / 3, votes.halfWidths.quantile(NARROW_SHARE, vote -> 1));
    } else {
      radius = Math.max(LEAST_RADIUS, settings.size / 2);
      // Rods of that area are narrower.
      narrow = radius / 2;
    }
    narrow = Double.isNaN(settings.smallest) ? narrow : Math.min(narrow, settings.smallest);
    int coarsest = Math.max(FIRST_LEVEL, Math.getExponent(narrow / AMPLE_HALF_WIDTH));
    level = Math.max(0, Math.min(coarsest, Math.getExponent(narrow / LEAST_HALF_WIDTH)));
  }

  /** Reads planes at their own resolution, for objects of a known radius. */
  ObjectReader(EstimationSample sample, ObjectSettings settings, double radius, Job job) {
    this.settings = settings;
    this.radius = radius;
    contrast = contrast(sample, settings, job);
    level = 0;
  }

  private static Contrast contrast(EstimationSample sample, ObjectSettings settings, Job job) {
    Crops crops = sample.crops(job);
    Contrast measured = Contrast.of(crops, sample.noiseOrGrain(crops, job), job);
    boolean stained = settings.kind == ObjectSettings.Kind.HAEMATOXYLIN;
    return stained
        ? new Contrast(measured.noise, measured.typical, Haematoxylin.ROUNDING)
        : measured;
  }

  /** A typical object's radius in the level's pixels; the least if none was found. */
  double radiusOnLevel() {
    return Double.isNaN(radius) ? LEAST_HALF_WIDTH : Math.scalb(radius, -level);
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
    Pyramid pyramid = own != null ? own : pyramid(prepared);
    own = null;
    Readout readout = radius <= Readout.LARGEST_SPOT ? Readout.ofSpots() : Readout.ofObjects();
    ComputedPlanes outputs = readout.readDownTo(pyramid, level, hints(radius), job);
    Answers answers = new Answers(outputs, pyramid.typicalEnergy(), job.part(0));
    Holes.fill(answers, LARGEST_HOLE * Math.PI * radiusOnLevel() * radiusOnLevel());
    return answers;
  }

  private Hints hints(double told) {
    return new Hints(told, settings.sign() < 0, settings.kind == ObjectSettings.Kind.HAEMATOXYLIN);
  }

  private Pyramid pyramid(PreparedImage prepared) {
    return new Pyramid(prepared, 0, settings.sign(), contrast);
  }

  private SizeVotes votes(EstimationSample sample, boolean shared, Job job) {
    SizeVotes coarse = look(sample, shared, this::coarseVotes, job);
    boolean resolved = coarse.median() > UNRESOLVED_HALF_WIDTH;
    if (resolved && coarse.areClear()) {
      return coarse;
    }
    // Small spots hardly show on coarse levels, and the readout of objects takes them for dust.
    SizeVotes spots = look(sample, shared, this::spotVotes, job);
    return spots.areClear() && (!resolved || spots.outweigh(coarse)) ? spots : coarse;
  }

  /** The votes of all planes together, so that the empty slices of a stack decide nothing. */
  private SizeVotes look(
      EstimationSample sample, boolean shared, BiFunction<Pyramid, Job, SizeVotes> votes, Job job) {
    return SizeVotes.union(
        sample.map(
            prepared -> {
              Pyramid pyramid = own != null ? own : pyramid(prepared.selected(job));
              own = shared ? null : pyramid;
              return votes.apply(pyramid, job);
            }));
  }

  private SizeVotes spotVotes(Pyramid pyramid, Job job) {
    return SizeVotes.of(Readout.ofSpots().readDownTo(pyramid, 0, hints(SPOT_RADIUS), job), 0, job);
  }

  private SizeVotes coarseVotes(Pyramid pyramid, Job job) {
    Readout readout = Readout.ofObjects();
    ComputedPlanes outputs = readout.readDownTo(pyramid, FIRST_LEVEL, hints(Double.NaN), job);
    SizeVotes votes = SizeVotes.of(outputs, FIRST_LEVEL, job);
    if (votes.median() >= Math.scalb(CLEAR_HALF_WIDTH, FIRST_LEVEL)) {
      return votes;
    }
    return SizeVotes.of(
        readout.read(pyramid, FIRST_LEVEL - 1, outputs, hints(Double.NaN), job),
        FIRST_LEVEL - 1,
        job);
  }
}
