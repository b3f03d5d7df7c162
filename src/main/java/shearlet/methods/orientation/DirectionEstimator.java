package shearlet.methods.orientation;

import java.math.BigInteger;
import java.util.Arrays;
import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Region;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.NoiseLevel;
import shearlet.methods.scene.Scene;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.BSpline;

/**
 * Lets each pixel vote for its direction, with the part of its coefficients' energy that is
 * directed and stands above the noise. The angle is continuous, so the atoms' own directions leave
 * no peaks.
 */
public final class DirectionEstimator {
  private static final double[] SCALES = {1.2, 1.8, 2.7, 4};
  private static final double ELONGATION = 1.2;
  private static final int DIRECTIONS = 8;

  /** In atom widths: how far energy is pooled before a pixel votes. */
  private static final double POOLING = 1.5;

  /** In noise energies: what a vote loses, which silences nearly all of the noise's own. */
  private static final double NOISE_TOLL = 1.0;

  /**
   * In noise energies: what each pixel gives to all directions, so that no structure reads as flat.
   */
  private static final double EVEN_VOTE = 0.02;

  /** The finest scale is taken whose votes outweigh the even ones this many times. */
  private static final double CLEAR = 100;

  /** Votes are summed as integers, in any order; this many make a squared unit of the scene. */
  private static final double VOTE_STEPS = 0x1p36;

  private final double noise;
  private final double scale;

  /** Settles the noise level and the scale, where they are NaN, from some crops. */
  public DirectionEstimator(Crops crops, double scale, double noise, Job job) {
    this.noise = Double.isNaN(noise) ? NoiseLevel.of(crops, job.part(1)) : noise;
    this.scale = Double.isNaN(scale) ? chooseScale(crops, job.part(0)) : scale;
  }

  public double noise() {
    return noise;
  }

  public double scale() {
    return scale;
  }

  public DirectionHistogram measure(Scene scene, PixelShape shape, Job job) {
    VoteCounter counter = poll(scene, scale, shape, job);
    return new DirectionHistogram(counter.votes(), counter.even());
  }

  private double chooseScale(Crops crops, Job job) {
    double best = SCALES[0];
    // Below this a coarser scale has only found a chance pattern in the noise.
    double bestRatio = 0.5;
    for (double candidate : SCALES) {
      double votes = 0;
      double even = 0;
      for (VoteCounter counter :
          crops.map((crop, each) -> poll(crop, candidate, PixelShape.SQUARE, each), job)) {
        votes += Arrays.stream(counter.votes()).sum();
        even += counter.even();
      }
      if (votes >= CLEAR * even) {
        return candidate;
      }
      if (votes > bestRatio * even) {
        bestRatio = votes / even;
        best = candidate;
      }
    }
    return best;
  }

  private VoteCounter poll(Scene scene, double width, PixelShape shape, Job job) {
    Atoms atoms = new Atoms(1, width, ELONGATION * width, DIRECTIONS);
    Cascade pooling = BSpline.smoothing(POOLING * width);
    double deviation = noise * atoms.noiseGain() / scene.unit();
    VoteCounter counter = new VoteCounter(deviation * deviation, scene.unit());
    // Near the border the mirror adds a second, false direction.
    Box area = scene.region().box();
    int rim = (int) Math.min(3 * width + 2, Math.min(area.width, area.height) / 4.0);
    new Tiling(atoms.reach() + pooling.reach(), 8)
        .run(
            area.intersect(scene.bounds().grow(-rim)),
            job,
            (tile, box) -> {
              Patch[] energy = directedEnergy(scene, atoms, tile, box.grow(pooling.reach()));
              counter.count(
                  pooling.apply(tile, energy[0], box),
                  pooling.apply(tile, energy[1], box),
                  box,
                  scene.usable(box),
                  shape);
            });
    return counter;
  }

  /** The mean over the directions of squared coefficient times the doubled direction's vector. */
  private static Patch[] directedEnergy(Scene scene, Atoms atoms, Tile tile, Box box) {
    Patch[] energy = {tile.take(), tile.take()};
    energy[0].fill(box, 0);
    energy[1].fill(box, 0);
    int from = energy[0].column(box.x);
    int to = from + box.width;
    float[] row = tile.row();
    for (int channel = 0; channel < scene.channels().size(); channel++) {
      Patch image = tile.load(scene.normalised(channel), box.grow(atoms.reach()));
      Atoms.Sweep sweep = atoms.sweep(tile, image, box);
      float share = 1f / (DIRECTIONS * scene.channels().size());
      for (int y = box.y; y < box.bottom(); y++) {
        for (int k = 0; k < DIRECTIONS; k++) {
          sweep.row(k, y, row);
          Rows.multiply(row, row, row, from, to);
          Rows.mix(
              energy[0].row(y),
              1,
              energy[0].row(y),
              share * atoms.shears().get(k).doubledX,
              row,
              from,
              to);
          Rows.mix(
              energy[1].row(y),
              1,
              energy[1].row(y),
              share * atoms.shears().get(k).doubledY,
              row,
              from,
              to);
        }
      }
      sweep.finish();
      tile.give(image);
    }
    return energy;
  }

  private static final class VoteCounter {
    private final double noiseEnergy;
    private final double squaredUnit;
    private final BigInteger[] sums = new BigInteger[DirectionHistogram.FINE_BINS];
    private long pixels;

    VoteCounter(double noiseEnergy, double unit) {
      this.noiseEnergy = noiseEnergy;
      squaredUnit = unit * unit;
      Arrays.fill(sums, BigInteger.ZERO);
    }

    void count(Patch doubledX, Patch doubledY, Box box, Region.Shape usable, PixelShape shape) {
      long[] part = new long[sums.length];
      long voters = 0;
      for (int y = box.y; y < box.bottom(); y++) {
        for (int x = box.x; x < box.right(); x++) {
          if (usable.contains(x, y)) {
            voters++;
            float u = doubledX.get(x, y);
            float v = doubledY.get(x, y);
            double vote = Math.sqrt((double) u * u + (double) v * v) - NOISE_TOLL * noiseEnergy;
            if (vote > 0) {
              part[DirectionHistogram.fineBin(shape.physical(PixelShape.halfAngle(u, v)))] +=
                  (long) (vote * VOTE_STEPS);
            }
          }
        }
      }
      add(part, voters);
    }

    private synchronized void add(long[] part, long voters) {
      pixels += voters;
      Arrays.setAll(sums, i -> sums[i].add(BigInteger.valueOf(part[i])));
    }

    synchronized double[] votes() {
      return Arrays.stream(sums)
          .mapToDouble(sum -> sum.doubleValue() / VOTE_STEPS * squaredUnit)
          .toArray();
    }

    synchronized double even() {
      return EVEN_VOTE * noiseEnergy * pixels * squaredUnit;
    }
  }
}
