package shearlet.methods.objects;

import java.util.function.BiFunction;
import java.util.function.Function;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Oversampling;
import shearlet.parts.readout.Contrast;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Pyramid;
import shearlet.parts.readout.Readout;
import shearlet.settings.ObjectSettings;

/**
 * How large the objects are. A first look on coarse levels gives their size; if it finds no clear
 * outlines, or only tiny objects, a second one looks for spots.
 */
final class ObjectSize {
  /** The first look ends at this level if objects are at least so wide there, or at the next. */
  static final int FIRST_LEVEL = 2;

  private static final double CLEAR_HALF_WIDTH = 2.5;

  /** The first look gives spots of any size a half width from 3 pixels to this. */
  private static final double UNRESOLVED_HALF_WIDTH = 4.6;

  /** What the readout is told when it looks for spots. */
  private static final double SPOT_RADIUS = 2;

  /** A typical object's share of the median vote, which large and touching objects raise. */
  private static final double OF_THE_VOTES = 0.9;

  /** A narrower image vanishes on the coarse levels, and is searched for spots. */
  private static final int STRIP = 17;

  /** The share of the objects that may be narrower than the narrow ones. */
  private static final double NARROW_SHARE = 0.1;

  /** Objects are alike if the typical one is less than this many times as wide as those. */
  private static final double ALIKE = 1.25;

  /** A large image is looked at in so many crops of this side, which hold the largest objects. */
  private static final int CROPS = 4;

  private static final int SIDE = 512;

  /** Of a typical object, in the image's pixels; NaN if none was found. */
  final double radius;

  /** The half width of the narrow objects. */
  final double narrow;

  /** Whether it was given, or comes from objects with clear outlines that are all much alike. */
  final boolean isPlain;

  private ObjectSize(double radius, double narrow, boolean isPlain) {
    this.isPlain = isPlain;
    this.radius = radius;
    this.narrow = narrow;
  }

  static ObjectSize given(double radius) {
    // Rods of that area are narrower.
    return new ObjectSize(radius, radius / 2, true);
  }

  /**
   * The first look can halve the width of plain cells that touch, which are then cut up. An error
   * that the readout was fitted to is left; from its square on, the measured half width is taken.
   */
  ObjectSize towards(double measured) {
    double excess = measured / radius / Hints.TOLD_ERROR;
    return excess > 1
        ? new ObjectSize(Math.min(measured, radius * excess * excess), narrow, isPlain)
        : this;
  }

  static ObjectSize measure(
      EstimationSample sample, Contrast contrast, ObjectSettings settings, Job job) {
    int halvings = contrast.grid.halvings;
    Crops crops =
        sample.crops(
            image -> Slices.inView(image, settings, sample.estimation).decimated(halvings, job),
            SIDE,
            CROPS,
            job);
    Contrast onGrid =
        new Contrast(contrast.noise, contrast.typical, contrast.rounding, Oversampling.NONE);
    // All crops vote together, so that the empty slices of a stack decide nothing.
    Function<BiFunction<Pyramid, Job, SizeVotes>, SizeVotes> look =
        votes ->
            SizeVotes.union(
                crops.map(
                    (crop, each) ->
                        votes.apply(new Pyramid(crop, 0, settings.sign(), onGrid, 0), each),
                    job.part(0)));
    if (crops.leastSide() < STRIP) {
      return new ObjectSize(Math.scalb(SPOT_RADIUS, halvings), 0, true);
    }
    SizeVotes votes = look.apply((pyramid, each) -> coarseVotes(pyramid, settings, each));
    boolean resolved = votes.median() > UNRESOLVED_HALF_WIDTH;
    if (!resolved || !votes.areClear()) {
      // Small spots hardly show on coarse levels, and the readout of objects takes them for dust.
      SizeVotes spots = look.apply((pyramid, each) -> spotVotes(pyramid, settings, each));
      votes = spots.areClear() && (!resolved || spots.outweigh(votes)) ? spots : votes;
    }
    double median = votes.median();
    if (median == 0) {
      return new ObjectSize(Double.NaN, Math.scalb(ObjectReader.LEAST_HALF_WIDTH, halvings), true);
    }
    double narrow = Math.max(median / 3, votes.halfWidths.quantile(NARROW_SHARE, vote -> 1));
    return new ObjectSize(
        Math.scalb(OF_THE_VOTES * median, halvings),
        Math.scalb(narrow, halvings),
        votes.areClear() && median < ALIKE * narrow);
  }

  private static SizeVotes spotVotes(Pyramid pyramid, ObjectSettings settings, Job job) {
    Hints hints = ObjectReader.hints(SPOT_RADIUS, settings);
    return SizeVotes.of(Readout.ofSpots().readDownTo(pyramid, 0, hints, job), 0, job);
  }

  private static SizeVotes coarseVotes(Pyramid pyramid, ObjectSettings settings, Job job) {
    Readout readout = Readout.ofObjects();
    Hints hints = ObjectReader.hints(Double.NaN, settings);
    ComputedPlanes outputs = readout.readDownTo(pyramid, FIRST_LEVEL, hints, job);
    SizeVotes votes = SizeVotes.of(outputs, FIRST_LEVEL, job);
    if (votes.median() >= Math.scalb(CLEAR_HALF_WIDTH, FIRST_LEVEL)) {
      return votes;
    }
    return SizeVotes.of(
        readout.read(pyramid, FIRST_LEVEL - 1, outputs, hints, job), FIRST_LEVEL - 1, job);
  }
}
