package shearlet.methods.objects;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.statistics.LogHistogram;
import shearlet.kernel.tiles.Job;
import shearlet.parts.morphology.Border;
import shearlet.parts.morphology.DistanceMap;
import shearlet.parts.morphology.Hill;
import shearlet.parts.morphology.Moments;
import shearlet.parts.morphology.Terrain;
import shearlet.parts.morphology.Watershed;
import shearlet.parts.readout.Readout;
import shearlet.settings.CommonSettings;
import shearlet.settings.ObjectSettings;

/**
 * Objects that differ from their ground. The readout says which pixels lie inside one; those are
 * parted into the hills of a landscape that rises in cores and falls on outlines and at necks.
 */
final class SolidObjects implements Segmenter {
  /**
   * In a stack the mean of three views is lower, and cores are smoothed more. There the odds that a
   * pixel needs to be inside, or in a core, are multiplied by these.
   */
  private static final double INSIDE_IN_A_STACK = 0.65;

  private static final double CORE_IN_A_STACK = 0.35;

  /** The least share of an object that is core. Haze around a speck has less. */
  private static final double LEAST_CORE = 0.045;

  /** The highest sensitivity multiplies the odds of being inside, or a core, by this. */
  private static final double MOST_ODDS = 8;

  /** The smoothing of the answers, as shares of the radius. */
  private static final double IN_A_PLANE = 0.04;

  private static final double IN_A_STACK = 0.15;

  /** The same for the landscape. */
  private static final double OF_HEIGHTS = 0.15;

  /** In the level's pixels: a neck wider than twice this parts no objects. */
  private static final float DEEPEST = 24;

  /** How far a core raises the landscape, and an outline lowers it. Depth raises it by its root. */
  private static final float RELIEF = 2;

  /** By how much a hill must rise above its pass to be an object of its own, without noise. */
  private static final double RISE = 0.375;

  /** A shape counts more and more as an ellipse as its ellipticity comes within this of 1. */
  private static final double NEARLY_ELLIPTIC = 0.06;

  /** Two round cells that touch are about this many times as long as wide. */
  private static final double ASPECT_OF_A_PAIR = 1.75;

  /** The least diameter, as a share of the typical one. */
  private static final double SMALLEST = 0.2;

  /** What is summed over each hill. */
  private static final int CORE_PIXELS = 0;

  private static final int OUTLINE_PIXELS = 1;
  private static final int CONTRAST_ON_OUTLINE = 2;

  private final ObjectSettings settings;
  private final ObjectReader reader;

  SolidObjects(ObjectReader reader, ObjectSettings settings) {
    this.settings = settings;
    this.reader = reader;
  }

  @Override
  public int level() {
    return reader.level;
  }

  @Override
  public Partition partition(Slices slices, Job job) {
    List<Answers> answers = reader.read(slices, job.part(0.8));
    double perRow = 1 / slices.spacing(reader.level)[1];
    int halo =
        Gaussian.reach(perRow * smoothing(slices))
            + (int) Math.ceil(perRow * DEEPEST)
            + Gaussian.reach(perRow * smoothingOfHeights());
    Watershed watershed =
        new Watershed(
            answers.get(0).bounds,
            slices.depth,
            halo,
            rows -> terrain(slices, answers, rows),
            job.part(0.2));
    double typical = join(watershed, slices);
    double smallest = CommonSettings.orElse(settings.smallest, SMALLEST * typical);
    return new Partition(
        watershed.finish(counts(slices)),
        reader.level,
        (x, y, z) -> answers.get(z).insideLogit(x, y),
        smallest);
  }

  /** Joins the hills that are one object, and gives the typical object's diameter. */
  private double join(Watershed watershed, Slices slices) {
    boolean flat = slices.depth == 1;
    watershed.join(
        Border.HIGHEST_FIRST,
        (higher, lower, border) -> lower.summit - border.pass() < leastRise(higher, lower, flat));
    double typical = typicalDiameter(watershed, slices);
    // Texture cuts a cell into small, odd pieces, or into ones that add up to an ellipse.
    // Cells that touch are seldom either, so such a split needs a deeper pass.
    ToDoubleFunction<Moments> oddness =
        shape -> flat ? Math.min(1, (1 - shape.ellipticity()) / NEARLY_ELLIPTIC) : 1;
    watershed.join(
        Border.HIGHEST_FIRST,
        (higher, lower, border) -> {
          Hill small = higher.voxels() < lower.voxels() ? higher : lower;
          // The frame hides about half of what it cuts.
          double voxels = (small.isAtTheFrame() ? 2.0 : 1.0) * (double) small.voxels();
          double smallness = typical / slices.diameter(voxels, reader.level);
          double doubt =
              Math.max(1, smallness * oddness.applyAsDouble(small.moments()))
                  / oddness.applyAsDouble(higher.moments().plus(lower.moments()));
          return lower.summit - border.pass() < leastRise(higher, lower, flat) * doubt * doubt;
        });
    return typical;
  }

  /** The longer a shape is, the more dips it has by chance, so a split needs a deeper one. */
  private double leastRise(Hill one, Hill other, boolean flat) {
    double length = Math.max(1, one.moments().plus(other.moments()).aspect() / ASPECT_OF_A_PAIR);
    // A stack's noise is averaged over three views, and its hills' moments leave out Z.
    return RISE * settings.partingFactor() * (flat ? reader.clarity() * length : 1);
  }

  /** Under the usual sensitivity, an outline must also reach a share of a typical edge's height. */
  private Predicate<Hill> counts(Slices slices) {
    // A stack's cores are smoothed, and so smaller.
    double least = slices.depth > 1 ? 0 : LEAST_CORE * (1 - Math.max(0, settings.sensitivity));
    return hill ->
        hill.sum(CORE_PIXELS) > least * hill.voxels()
            && hill.sum(CONTRAST_ON_OUTLINE) >= -settings.sensitivity * hill.sum(OUTLINE_PIXELS);
  }

  /** Above the usual sensitivity, a probability needs to be less. */
  private float threshold(Readout.Answer answer, double factor) {
    return reader.readout.threshold(
        answer, factor / StrictMath.pow(MOST_ODDS, Math.max(0, settings.sensitivity)));
  }

  /** As given, or the median with each diameter as its own weight, so that specks do not set it. */
  private double typicalDiameter(Watershed watershed, Slices slices) {
    LogHistogram diameters = new LogHistogram();
    watershed.hills().stream()
        .filter(counts(slices))
        .forEach(
            hill -> diameters.add((float) slices.diameter((double) hill.voxels(), reader.level)));
    return CommonSettings.orElse(settings.size, diameters.quantile(0.5, diameter -> diameter));
  }

  private double smoothing(Slices slices) {
    return slices.depth > 1 ? IN_A_STACK * smoothedRadius() : IN_A_PLANE * reader.radiusOnLevel();
  }

  private double smoothingOfHeights() {
    return OF_HEIGHTS * smoothedRadius();
  }

  /** Never less than that of the level's usual objects, or single pixels would part a spot. */
  private double smoothedRadius() {
    return Math.max(reader.radiusOnLevel(), ObjectReader.LEAST_HALF_WIDTH);
  }

  /**
   * A spot's smoothed outline in a stack covers its centre, and would sink that under its fringe.
   */
  private float outlineDepth(Slices slices) {
    return RELIEF * (slices.depth > 1 ? (float) (reader.radiusOnLevel() / smoothedRadius()) : 1);
  }

  private Terrain terrain(Slices slices, List<Answers> answers, Box rows) {
    double[] spacing = slices.spacing(reader.level);
    double width = smoothing(slices);
    Volume outline = Answers.volume(answers, Readout.Answer.OUTLINE, rows).smoothed(width, spacing);
    Volume core = Answers.volume(answers, Readout.Answer.CORE, rows).smoothed(width, spacing);
    // More smoothing would make a stack's objects too large.
    Volume inside =
        Answers.volume(answers, Readout.Answer.INSIDE, rows)
            .smoothed(IN_A_PLANE * reader.radiusOnLevel(), spacing);
    float leastInside = threshold(Readout.Answer.INSIDE, slices.depth > 1 ? INSIDE_IN_A_STACK : 1);
    float leastCore = threshold(Readout.Answer.CORE, slices.depth > 1 ? CORE_IN_A_STACK : 1);
    Volume rough = depths(inside, leastInside, outline, spacing);
    float outlineDepth = outlineDepth(slices);
    rough.forEachRow(
        (y, z) -> {
          float[] row = rough.row(y, z);
          Rows.root(row, row, 1, 0, rows.width);
          Rows.add(row, RELIEF, core.row(y, z), 0, rows.width);
          Rows.add(row, -outlineDepth, outline.row(y, z), 0, rows.width);
        });
    Volume heights = rough.smoothed(smoothingOfHeights(), spacing);
    // A core in what was filled in is no evidence.
    slices.exclude(core, rows, reader.level);
    Volume contrast = Answers.contrasts(answers, rows);
    heights.forEachRow(
        (y, z) -> {
          float[] height = heights.row(y, z);
          float[] isInside = inside.row(y, z);
          float[] isCore = core.row(y, z);
          for (int x = 0; x < height.length; x++) {
            height[x] = isInside[x] > leastInside ? height[x] : Terrain.OUTSIDE;
            isCore[x] = isCore[x] > leastCore ? 1 : 0;
          }
          Rows.multiply(contrast.row(y, z), contrast.row(y, z), outline.row(y, z), 0, rows.width);
        });
    return new Terrain(heights, outline, core, outline, contrast);
  }

  /** The distance to the nearest voxel that is outside or on an outline. */
  private Volume depths(Volume inside, float leastInside, Volume outline, double[] spacing) {
    float leastOutline = reader.readout.threshold(Readout.Answer.OUTLINE, 1);
    Volume depths = new Volume(inside.bounds, inside.depth());
    depths.forEachRow(
        (y, z) -> {
          float[] row = depths.row(y, z);
          float[] isInside = inside.row(y, z);
          float[] isOutline = outline.row(y, z);
          for (int x = 0; x < row.length; x++) {
            row[x] = isInside[x] > leastInside && isOutline[x] < leastOutline ? DEEPEST : 0;
          }
        });
    DistanceMap.fill(depths, spacing);
    return depths;
  }
}
