package shearlet.methods.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.BSpline;
import shearlet.transforms.atoms.Shear;

/**
 * Each pixel votes for its direction, with the part of its coefficients' energy that is directed
 * and stands above the noise there. The angle is continuous, so the atoms' own directions leave no
 * peaks.
 */
final class DirectionEstimator {
  private static final double[] SCALES = {1.2, 1.8, 2.7, 4};
  private static final double ELONGATION = 1.2;
  private static final int DIRECTIONS = 8;

  /** In atom widths: how far energy is pooled before a pixel votes. */
  private static final double POOLING = 1.5;

  /** The finest scale is taken whose votes outweigh the even ones this many times. */
  private static final double CLEAR = 100;

  /** A pixel votes if this share of what its atoms reach was measured. */
  private static final float WHOLE = 0.975f;

  final double scale;
  private final List<NoiseModel> noise;
  private final Atoms atoms;

  private DirectionEstimator(List<NoiseModel> noise, double scale) {
    this.noise = noise;
    this.scale = scale;
    atoms = new Atoms(1, scale, ELONGATION * scale, DIRECTIONS);
  }

  /** Settles the scale, if it is NaN. */
  static DirectionEstimator of(EstimationSample sample, double scale, Job job) {
    if (!Double.isNaN(scale)) {
      return new DirectionEstimator(sample.noise, scale);
    }
    Crops crops = sample.crops(job);
    double best = SCALES[0];
    // Below this a coarser scale has only found a chance pattern in the noise.
    double bestRatio = 0.5;
    for (double candidate : SCALES) {
      DirectionEstimator estimator = new DirectionEstimator(sample.noise, candidate);
      double votes = 0;
      double even = 0;
      for (VoteCounter counter :
          crops.map((crop, each) -> estimator.count(crop, PixelShape.SQUARE, each), job)) {
        votes += Arrays.stream(counter.votes()).sum();
        even += counter.even();
      }
      if (votes >= CLEAR * even) {
        return estimator;
      }
      if (votes > bestRatio * even) {
        bestRatio = votes / even;
        best = candidate;
      }
    }
    return new DirectionEstimator(sample.noise, best);
  }

  /**
   * Counts the votes of an image without a selection. The frame and the borders of missing data cut
   * fibres off, and so add false directions; pixels near them vote only if no others can.
   */
  VoteCounter count(PreparedImage prepared, PixelShape shape, Job job) {
    VoteCounter inner = count(prepared, prepared.hasMissing(), shape, job);
    return inner.voters() > 0 || !prepared.hasMissing()
        ? inner
        : count(prepared, false, shape, job.part(0));
  }

  private VoteCounter count(
      PreparedImage prepared, boolean awayFromMissing, PixelShape shape, Job job) {
    Cascade pooling = BSpline.smoothing(POOLING * scale);
    Box bounds = prepared.bounds();
    int rim = (int) Math.min(3 * scale + 2, Math.min(bounds.width, bounds.height) / 4.0);
    Cascade support = BSpline.smoothing(Math.max(1, rim / 2.0));
    VoteCounter counter = new VoteCounter(prepared.unit);
    NoiseEnergy noiseEnergy = noiseEnergy(prepared);
    new Tiling(
            bounds.grow(-rim), Math.max(atoms.reach() + pooling.reach(), support.reach()), 10, job)
        .run(
            (tile, box) -> {
              Patch[] energy = energy(prepared, tile, box.grow(pooling.reach()));
              Region.Shape voters = prepared.usable(box);
              if (awayFromMissing) {
                Patch measured =
                    support.apply(
                        tile, tile.load(prepared.coverage(), box.grow(support.reach())), box);
                voters = (x, y) -> measured.get(x, y) > WHOLE;
              }
              counter.count(
                  pooling.apply(tile, energy[0], box),
                  pooling.apply(tile, energy[1], box),
                  noiseEnergy.on(tile, box),
                  box,
                  voters,
                  shape);
            });
    return counter;
  }

  /** Gives the expected square of a coefficient of the noise, as the mean over the colours. */
  interface NoiseEnergy {
    Patch on(Tile tile, Box box);
  }

  NoiseEnergy noiseEnergy(PreparedImage prepared) {
    int colours = noise.size();
    List<VarianceTable> tables = new ArrayList<>();
    for (NoiseModel model : noise) {
      double gain =
          atoms.noiseGain() * Math.sqrt(model.correlation.gain(atoms.frequency()) / colours);
      tables.add(prepared.variances(tables.size(), model, gain));
    }
    return (tile, box) -> {
      Patch total = tile.zeros(box);
      for (int colour = 0; colour < colours; colour++) {
        Patch image = tile.load(prepared.normalised(colour), box.grow(atoms.smoothing.reach()));
        Patch variance = atoms.smoothing.apply(tile, image, box);
        tables.get(colour).apply(variance, box);
        total.add(1, variance, box);
        tile.give(image, variance);
      }
      return total;
    };
  }

  /** How far outside a box {@link #energy} reads. */
  int reach() {
    return atoms.reach();
  }

  /**
   * The means over the directions of the squared coefficient times the x and the y of the doubled
   * direction, and of the squared coefficient alone.
   */
  Patch[] energy(PreparedImage prepared, Tile tile, Box box) {
    Patch[] energy = {tile.zeros(box), tile.zeros(box), tile.zeros(box)};
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] row = tile.row();
    float share = 1f / (DIRECTIONS * prepared.channels.size());
    for (int channel = 0; channel < prepared.channels.size(); channel++) {
      Patch image = tile.load(prepared.normalised(channel), box.grow(atoms.reach()));
      Atoms.Sweep sweep = atoms.sweep(tile, image, box);
      for (int y = box.y; y < box.bottom(); y++) {
        for (int k = 0; k < DIRECTIONS; k++) {
          Shear shear = atoms.shears.get(k);
          sweep.row(k, y, row);
          Rows.multiply(row, row, row, from, to);
          Rows.add(energy[0].row(y), share * shear.doubledX, row, from, to);
          Rows.add(energy[1].row(y), share * shear.doubledY, row, from, to);
          Rows.add(energy[2].row(y), share, row, from, to);
        }
      }
      sweep.finish();
      tile.give(image);
    }
    return energy;
  }
}
