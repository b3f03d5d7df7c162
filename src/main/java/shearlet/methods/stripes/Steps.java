package shearlet.methods.stripes;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Grid;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * The steps of the profiles from each line to the next. A stripe makes the same step all along a
 * line and the specimen does not, so a mean in which busy places count little is the stripe's.
 */
final class Steps {
  /** The reach of a mean along the lines, as a share of the stripes' length. */
  private static final double REACH = 0.3;

  /** The share of the usual energy that is added to each, so that no flat place gets all weight. */
  private static final float SOFTENING = 0.04f;

  /** Keeps sums over lines without data from being 0. */
  private static final float NO_WEIGHT = 1e-9f;

  /** In pixels: how much lies between a step and those that it is predicted from. */
  private static final int GAP = 12;

  /** In profiles: how far a side's errors of prediction are averaged. */
  private static final double MEMORY = 2;

  private final Profiles profiles;
  private final float dark;
  private final Grid steps;
  private final Grid valid;

  /** Of the values, or with a dark level, of their logarithm above it. */
  Steps(Profiles profiles, float dark) {
    this.profiles = profiles;
    this.dark = dark;
    steps = new Grid(profiles.means.size);
    valid = new Grid(steps.size);
    float[] means = profiles.means.values;
    for (int row = 0; row < means.length; row += profiles.lines()) {
      for (int i = row; i < row + profiles.lines() - 1; i++) {
        valid.values[i] = profiles.valid.values[i] * profiles.valid.values[i + 1];
        steps.values[i] =
            Float.isNaN(dark) ? means[i + 1] - means[i] : logRatio(light(i + 1), light(i));
      }
    }
  }

  private float light(int index) {
    return Math.max(1e-3f, profiles.means.values[index] - dark);
  }

  /** By its series, which is within 1 % up to a ratio of 3. */
  private static float logRatio(float a, float b) {
    float r = (a - b) / (a + b);
    return r * (2 + r * r * (2 / 3f + 0.4f * r * r));
  }

  /** The median where there is data, from a sample. */
  static float usual(Grid values, Grid valid) {
    int step = values.values.length / 2000 | 1;
    double[] sample =
        IntStream.rangeClosed(0, (values.values.length - 1) / step)
            .filter(i -> valid.values[i * step] > 0.5f)
            .mapToDouble(i -> values.values[i * step])
            .toArray();
    return sample.length == 0 ? 0 : (float) Quantiles.median(sample);
  }

  private Grid energy(Grid mean) {
    Grid rest = steps.minus(mean);
    return rest.times(rest).smoothed(2.5, 0.5, 0);
  }

  /** Low where the steps differ much from that mean. */
  private Grid weights(Grid mean) {
    Grid weights = energy(mean);
    float floor = SOFTENING * usual(weights, valid) + 1e-12f;
    for (int i = 0; i < weights.values.length; i++) {
      weights.values[i] = valid.values[i] * floor / (weights.values[i] + floor) + NO_WEIGHT;
    }
    return weights;
  }

  private static Grid mean(Grid values, Grid weights, double reach) {
    return quotient(values.times(weights), new LineSums(weights, reach), reach);
  }

  private static Grid quotient(Grid weighted, LineSums totals, double reach) {
    LineSums sums = new LineSums(weighted, reach);
    Grid mean = new Grid(weighted.size);
    for (int i = 0; i < mean.values.length; i++) {
      mean.values[i] = sums.around(i) / (totals.around(i) + NO_WEIGHT);
    }
    return mean;
  }

  /** The reach of a mean along stripes of that length, in profiles. */
  private double reach(double length) {
    double pixels = REACH * length;
    return pixels < profiles.bounds.height ? pixels / profiles.rows : Double.POSITIVE_INFINITY;
  }

  /** Of some lengths in pixels, the one whose mean best predicts steps that it has not seen. */
  double bestLength(double[] lengths, Job job) {
    Grid weights = weights(mean(steps, valid, Double.POSITIVE_INFINITY));
    Grid weighted = steps.times(weights);
    // The gap makes a mean longer, so its own reach is less.
    List<Double> scores =
        job.map(lengths.length, i -> prediction(weighted, weights, reach(0.7 * lengths[i])));
    return lengths[scores.lastIndexOf(Collections.max(scores))];
  }

  private double prediction(Grid weighted, Grid weights, double reach) {
    LineSums sums = new LineSums(weighted, reach);
    LineSums totals = new LineSums(weights, reach);
    int gap = (1 + Tiling.divideUp(GAP, profiles.rows)) * profiles.lines();
    double products = 0;
    double squares = 0;
    for (int i = gap; i < weighted.values.length - gap; i++) {
      float mean =
          (sums.before[i - gap] + sums.after[i + gap])
              / (totals.before[i - gap] + totals.after[i + gap]);
      products += mean * weighted.values[i];
      squares += mean * mean * weights.values[i];
    }
    return squares > 0 ? products / Math.sqrt(squares) : 0;
  }

  /** The mean logarithm of the energy that stripes of that length leave, in the image's values. */
  double roughness(double length) {
    double reach = reach(length);
    Grid rest = steps.minus(mean(steps, weights(mean(steps, valid, reach)), reach));
    for (int i = 0; !Float.isNaN(dark) && i < rest.values.length - 1; i++) {
      rest.values[i] *= (light(i) + light(i + 1)) / 2;
    }
    Grid energy = rest.times(rest).smoothed(2.5, 1, 0);
    double floor = 0.01 * usual(energy, valid) + 1e-14;
    int step = energy.values.length / 10_000 | 1;
    return IntStream.range(0, energy.values.length / step)
        .mapToDouble(i -> valid.values[step * i] * StrictMath.log(energy.values[step * i] + floor))
        .sum();
  }

  /** The stripes' share of the steps, and its precision. */
  static final class Estimate {
    final Grid steps;

    /** One over the variance of each. */
    final Grid precisions;

    /** Two estimates in which the stripes cancel; their squares add up to the error's variance. */
    final Grid[] errors;

    private Estimate(Grid steps, Grid precisions, Grid[] errors) {
      this.steps = steps;
      this.precisions = precisions;
      this.errors = errors;
    }
  }

  Estimate estimate(double length, Job job) {
    double reach = reach(length);
    Grid mean = mean(steps, valid, reach);
    for (int round = 0; round < 2; round++) {
      Grid weights = weights(mean);
      mean =
          reach < profiles.count() ? fittingSide(weights, reach, job) : mean(steps, weights, reach);
    }
    Grid weights = weights(mean);
    Grid rest = steps.minus(mean);
    // Under a slow wave along the lines the stripes cancel, and the specimen gives what it would.
    double period = Math.max(2, Math.min(4 * reach, profiles.count() / 2.0));
    LineSums totals = new LineSums(weights, reach);
    Grid[] errors =
        job.map(2, i -> quotient(waved(rest, period, i / 4.0).times(weights), totals, reach))
            .toArray(new Grid[0]);
    Grid precisions = new Grid(steps.size);
    double variances = 0;
    double count = 1e-9;
    for (int i = 0; i < precisions.values.length; i++) {
      precisions.values[i] = totals.around(i);
      float cosine = errors[0].values[i];
      float sine = errors[1].values[i];
      variances += valid.values[i] * precisions.values[i] * (cosine * cosine + sine * sine);
      count += valid.values[i];
    }
    float gain = (float) (1 / (2 * variances / count + 1e-12));
    Rows.scale(precisions.values, gain, precisions.values, 0, precisions.values.length);
    return new Estimate(mean, precisions, errors);
  }

  /**
   * Mostly the mean to the side that has predicted its last few steps better. A shadow starts at
   * its absorber, and a mean that reached across that place would draw a bright streak before it.
   */
  private Grid fittingSide(Grid weights, double reach, Job job) {
    Grid weighted = steps.times(weights);
    List<Side> sides = job.map(2, i -> new Side(weighted, weights, reach, i == 0));
    Side before = sides.get(0);
    Side after = sides.get(1);
    // A side without data has no errors, which must not make it the better one.
    float least = SOFTENING * usual(before.errors, valid) + 1e-18f;
    Grid mean = new Grid(steps.size);
    for (int i = 0; i < mean.values.length; i++) {
      float ratio = (before.errors.values[i] + least) / (after.errors.values[i] + least);
      float odds = Math.min(1e6f, ratio * ratio * after.totals[i] / before.totals[i]);
      mean.values[i] = (before.means[i] + odds * after.means[i]) / (1 + odds);
    }
    return mean;
  }

  /** The means to one side of each step, their weights, and their recent errors of prediction. */
  private final class Side {
    final float[] means;
    final float[] totals;
    final Grid errors;

    Side(Grid weighted, Grid weights, double reach, boolean before) {
      totals = LineSums.toOneSide(weights, reach, before).values;
      means = LineSums.toOneSide(weighted, reach, before).values;
      Rows.divide(means, means, totals, 0, 0, means.length);
      Grid misses = new Grid(steps.size);
      int back = before ? -profiles.lines() : profiles.lines();
      for (int i = 0; i < means.length; i++) {
        float miss =
            steps.values[i] - (i + back >= 0 && i + back < means.length ? means[i + back] : 0);
        misses.values[i] = weights.values[i] * miss * miss;
      }
      errors = LineSums.toOneSide(misses, MEMORY, before).smoothed(3, 0, 0);
    }
  }

  private static Grid waved(Grid grid, double period, double phase) {
    Grid result = new Grid(grid.size);
    for (int row = 0; row < grid.size[1]; row++) {
      float wave = (float) StrictMath.cos(2 * Math.PI * (row / period + phase));
      Rows.scale(result.values, wave, grid.values, row * grid.size[0], (row + 1) * grid.size[0]);
    }
    return result;
  }
}
