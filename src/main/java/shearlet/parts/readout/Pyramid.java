package shearlet.parts.readout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.Correlation;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;

/**
 * One colour of an image on ever coarser grids, in its normalised values. Level 0 is the image,
 * which may be decimated, and each further level has half the resolution. A coarse level also keeps
 * the energy of the detail that the last two halvings took away, so that it can tell a colony from
 * one smooth object.
 */
public final class Pyramid {
  /** The smoothing of {@link Dyadic#halve}, on every pixel. */
  private static final Cascade HALVING = Gaussian.binomial(1, 1);

  /** The frequency that a level's atoms answer most to, in radians a pixel of that level. */
  private static final double FREQUENCY = 0.6;

  /** Along each axis, the number of a level's pixels whose noise its wider atoms average. */
  private static final double SPAN = 6.4;

  /**
   * The scenes hold little smooth noise beside sharp objects, so its variance counts up to this
   * much.
   */
  private static final double SMOOTH_MARGIN = 5;

  final float typical;
  final float rounding;
  final VarianceTable variances;
  private final Correlation correlation;

  /** The level on which the noise was measured. */
  private final int measured;

  private final List<ComputedPlanes> levels = new ArrayList<>();

  /**
   * Starts a pyramid.
   *
   * @param sign with -1, what is dark becomes bright
   * @param halvings how often the image is decimated for level 0, at most as the contrast allows
   */
  public Pyramid(PreparedImage prepared, int colour, float sign, Contrast contrast, int halvings) {
    measured = contrast.grid.halvings - halvings;
    NoiseModel noise = contrast.noise.get(colour);
    typical = (float) (contrast.typical / prepared.unit);
    rounding = (float) (contrast.rounding / prepared.unit);
    variances = prepared.variances(colour, noise, 1);
    correlation = noise.correlation;
    Plane plane = Dyadic.decimated(prepared.normalised(colour), halvings);
    levels.add(
        ComputedPlanes.of(Collections.singletonList(sign < 0 ? plane.rescaled(0, sign) : plane)));
  }

  /** The image, and then the energies of the finer levels' details, the nearest first. */
  ComputedPlanes level(int level, Job job) {
    while (levels.size() <= level) {
      ComputedPlanes fine = levels.get(levels.size() - 1);
      levels.add(
          ComputedPlanes.of(
              Dyadic.half(fine.bounds),
              Math.min(3, fine.count + 1),
              (area, into, each) -> halve(fine, area, into, each),
              job.part(0)));
    }
    return levels.get(level);
  }

  /** The local contrast squared on a typical edge. */
  public float typicalEnergy() {
    return Features.CONTRAST_OF_STEP * Features.CONTRAST_OF_STEP * typical * typical;
  }

  /** What is left of a pixel's noise variance on a level, as white noise there. */
  float noiseShare(int level) {
    // Smooth noise counts on the finer levels as on its own, where it shows most.
    double share = 0;
    for (int above = Math.max(0, level - measured); above < Readout.LEVELS + level; above++) {
      share =
          Math.max(share, Math.scalb(correlation.gain(Math.scalb(FREQUENCY, -above)), -2 * above));
    }
    double smoothness = (correlation.x() - Correlation.MOST) / (1 - Correlation.MOST);
    share *= 1 + Math.max(0, smoothness) * (SMOOTH_MARGIN - 1);
    // Across a narrow strip an atom meets mirror images, which average nothing out.
    Box bounds = levels.get(0).bounds;
    double span = Math.scalb(SPAN, level);
    return (float) (share * Math.max(1, span / bounds.width) * Math.max(1, span / bounds.height));
  }

  private static void halve(ComputedPlanes fine, Box area, List<Patch> into, Job job) {
    int reach = Dyadic.HALVING_REACH;
    new Tiling(
            new Box(2 * area.x, 2 * area.y, 2 * area.width - 1, 2 * area.height - 1),
            2 * reach,
            5,
            job)
        .run(
            (tile, box) -> {
              Box near = box.grow(reach);
              List<Plane> planes = fine.within(near.grow(reach));
              Patch detail = tile.load(planes.get(0), near.grow(reach));
              Patch smooth = HALVING.apply(tile, detail, near);
              Dyadic.decimate(smooth, box, into.get(0));
              detail.add(-1, smooth, near);
              tile.give(smooth);
              for (int y = near.y; y < near.bottom(); y++) {
                float[] row = detail.row(y);
                Rows.multiply(row, row, row, tile.column(near.x), tile.column(near.right()));
              }
              Dyadic.halve(tile, detail, box, into.get(1));
              if (into.size() > 2) {
                Dyadic.halve(tile, tile.load(planes.get(1), near), box, into.get(2));
              }
            });
  }
}
