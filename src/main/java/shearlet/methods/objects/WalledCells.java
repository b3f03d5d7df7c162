package shearlet.methods.objects;

import java.util.Comparator;
import java.util.List;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.methods.ridges.LineScale;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.morphology.Border;
import shearlet.parts.morphology.Hill;
import shearlet.parts.morphology.Terrain;
import shearlet.parts.morphology.Watershed;
import shearlet.settings.CommonSettings;
import shearlet.settings.ObjectSettings;
import shearlet.transforms.atoms.Hessian;

/**
 * Cells between bright walls. The basins of the image are too many, so neighbours are joined,
 * weakest border first, until every border left has a ridge along it. A gap in a wall does no harm.
 */
final class WalledCells implements Segmenter {
  /** As shares of the main walls' strength: the least wall, and the least depth of a basin. */
  private static final double LEAST_WALL = 0.15;

  private static final float LEAST_DEPTH = 0.6f;

  /** A wall must be this many times the bumpiness of its two cells, which is 0 in most pixels. */
  private static final double TEXTURES = 130;

  /** What the ridge coefficients count in the landscape, beside the image. */
  private static final float RIDGE_WEIGHT = 3;

  /** In a level's pixels: wider walls are looked at on a coarser level. */
  private static final double MOST_WIDTH = 5;

  /** In widths of a wall: how far the walls are spread, and the least diameter of a cell. */
  private static final double SPREAD = 3;

  private static final double SMALLEST = 6;

  /** The least diameter as a share of a given one. */
  private static final double SMALLEST_SHARE = 0.4;

  /** The criteria tighten in these steps, so that the weakest borders go first everywhere. */
  private static final double[] ROUNDS = {0.25, 0.5, 0.75, 0.9, 1, 1, 1, 1};

  private final ObjectSettings settings;
  private final int level;

  /** The standard deviation of the atoms that fit the walls, in the level's pixels. */
  private final double width;

  /** The main walls' strength in the image's values; 0 if there is only noise. */
  private final double strength;

  WalledCells(EstimationSample sample, ObjectSettings settings, Job job) {
    this.settings = settings;
    LineScale walls = LineScale.of(sample, settings.sign() < 0, job);
    level = Math.max(0, 1 + Math.getExponent(walls.width() / MOST_WIDTH));
    width = Math.scalb(walls.width(), -level);
    strength = walls.strength();
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public Partition partition(Slices slices, Job job) {
    List<Plane> planes =
        slices.map((prepared, each) -> reduced(prepared, slices.depth > 1, each), job.part(0.1));
    double[] spacing = slices.spacing(level);
    int halo =
        Gaussian.reach(smoothing() / spacing[1]) + 1 + Gaussian.reach(SPREAD * width / spacing[1]);
    Watershed watershed =
        new Watershed(
            planes.get(0).bounds(),
            slices.depth,
            halo,
            rows -> terrain(slices, planes, rows),
            job.part(0.9));
    watershed.joinLowerThan(LEAST_DEPTH * settings.partingFactor());
    double usual =
        Double.isNaN(settings.size)
            ? Math.scalb(SMALLEST * width, level)
            : SMALLEST_SHARE * settings.size;
    double smallest = CommonSettings.orElse(settings.smallest, usual);
    // Each 25 steps of sensitivity halve what a wall needs.
    double strictness = StrictMath.pow(4, -settings.sensitivity);
    for (double share : ROUNDS) {
      job.checkCancelled();
      watershed.join(
          Comparator.comparingDouble(Border::mean),
          (one, other, border) ->
              border.mean() < share * strictness * leastWall(one, other)
                  || slices.diameter((double) Math.min(one.voxels(), other.voxels()) / share, level)
                      < smallest);
    }
    return new Partition(watershed.finish(watershed.bordered()), level, (x, y, z) -> 1, smallest);
  }

  private static double leastWall(Hill one, Hill other) {
    double root = (one.sum(0) + other.sum(0)) / (double) (one.voxels() + other.voxels());
    return Math.max(LEAST_WALL, TEXTURES * root * root);
  }

  /** A stack's slices are kept in memory, since every strip reads them all. */
  private Plane reduced(PreparedImage prepared, boolean kept, Job job) {
    job.skip();
    return kept || level > 0
        ? Dyadic.reduced(prepared.grey(), level, job.part(0))
        : prepared.grey();
  }

  /** What the halvings have left to do of the atoms' width, in the level's pixels. */
  private double smoothing() {
    return Math.sqrt(Math.max(0, width * width - (1 - Math.scalb(1.0, -2 * level)) / 3));
  }

  private Terrain terrain(Slices slices, List<Plane> planes, Box rows) {
    double[] spacing = slices.spacing(level);
    float gain = strength > 0 ? (float) (settings.sign() / strength) : 0;
    Volume smooth =
        new Volume(slices.depth, z -> planes.get(z).rescaled(0, gain).read(rows).shift(0, -rows.y))
            .smoothed(smoothing(), spacing);
    Volume[] eigenvalues = Hessian.eigenvalues(smooth, width, spacing);
    Volume ridges = eigenvalues[0];
    // A bump has a positive smaller eigenvalue, and a wall has not.
    Volume texture = eigenvalues[1];
    Volume walls = new Volume(rows, slices.depth);
    float[] zeros = new float[rows.width];
    walls.forEachRow(
        (y, z) -> {
          Rows.max(walls.row(y, z), ridges.row(y, z), 0, rows.width);
          Rows.max(texture.row(y, z), zeros, 0, rows.width);
          Rows.root(texture.row(y, z), texture.row(y, z), 0, 0, rows.width);
        });
    // Spread out, the walls make a saddle in each of their gaps.
    Volume heights = walls.smoothed(SPREAD * width, spacing);
    heights.forEachRow(
        (y, z) -> {
          float[] row = heights.row(y, z);
          Rows.mix(row, -2 * RIDGE_WEIGHT, row, -RIDGE_WEIGHT, ridges.row(y, z), 0, rows.width);
          Rows.add(row, -1, smooth.row(y, z), 0, rows.width);
        });
    slices.exclude(heights, rows, level);
    return new Terrain(heights, ridges, texture);
  }
}
