package shearlet.methods.stripes;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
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
  private final Patch steps;
  private final Patch valid;
  private final Box box;

  /** Of the values, or with a dark level, of their logarithm above it. */
  Steps(Profiles profiles, float dark) {
    this.profiles = profiles;
    this.dark = dark;
    box = profiles.means.bounds();
    steps = new Patch(box);
    valid = new Patch(box);
    for (int y = 0; y < box.height; y++) {
      float[] means = profiles.means.row(y);
      float[] measured = profiles.valid.row(y);
      for (int i = 0; i < box.width - 1; i++) {
        valid.set(i, y, measured[i] * measured[i + 1]);
        steps.set(
            i,
            y,
            Float.isNaN(dark)
                ? means[i + 1] - means[i]
                : logRatio(light(means[i + 1]), light(means[i])));
      }
    }
  }

  private float light(float mean) {
    return Math.max(1e-3f, mean - dark);
  }

  /** By its series, which is within 1 % up to a ratio of 3. */
  private static float logRatio(float a, float b) {
    float r = (a - b) / (a + b);
    return r * (2 + r * r * (2 / 3f + 0.4f * r * r));
  }

  /** The median where there is data, from a sample. */
  static float usual(Patch values, Patch valid) {
    int all = (int) values.bounds().area();
    int step = all / 2000 | 1;
    double[] sample = Profiles.sample(values, valid, step, Tiling.divideUp(all, step));
    return sample.length == 0 ? 0 : (float) Quantiles.median(sample);
  }

  /** Low where the steps differ much from that mean. */
  private Patch weights(Patch mean) {
    Patch rest = steps.minus(mean);
    Patch weights = Gaussian.smoothed(rest.times(rest), 2.5, 0.5);
    float floor = SOFTENING * usual(weights, valid) + 1e-12f;
    for (int y = 0; y < box.height; y++) {
      float[] row = weights.row(y);
      float[] measured = valid.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] = measured[i] * floor / (row[i] + floor) + NO_WEIGHT;
      }
    }
    return weights;
  }

  private static Patch mean(Patch values, Patch weights, double reach) {
    return quotient(values.times(weights), LineSums.toBothSides(weights, reach), reach);
  }

  private static Patch quotient(Patch weighted, Patch totals, double reach) {
    return divided(LineSums.toBothSides(weighted, reach), totals, NO_WEIGHT);
  }

  /** In place. */
  private static Patch divided(Patch sums, Patch totals, float least) {
    for (int y = 0; y < sums.bounds().height; y++) {
      Rows.divide(sums.row(y), sums.row(y), totals.row(y), least, 0, sums.bounds().width);
    }
    return sums;
  }

  /** The reach of a mean along stripes of that length, in profiles. */
  private double reach(double length) {
    double pixels = REACH * length;
    return pixels < profiles.bounds.height ? pixels / profiles.rows : Double.POSITIVE_INFINITY;
  }

  /** Of some lengths in pixels, the one whose mean best predicts steps that it has not seen. */
  double bestLength(double[] lengths, Job job) {
    Patch weights = weights(mean(steps, valid, Double.POSITIVE_INFINITY));
    Patch weighted = steps.times(weights);
    // The gap makes a mean longer, so its own reach is less.
    List<Double> scores =
        job.map(lengths.length, i -> prediction(weighted, weights, reach(0.7 * lengths[i])));
    return lengths[scores.lastIndexOf(Collections.max(scores))];
  }

  private double prediction(Patch weighted, Patch weights, double reach) {
    Patch sumsBefore = LineSums.toOneSide(weighted, reach, true);
    Patch sumsAfter = LineSums.toOneSide(weighted, reach, false);
    Patch totalsBefore = LineSums.toOneSide(weights, reach, true);
    Patch totalsAfter = LineSums.toOneSide(weights, reach, false);
    int gap = 1 + Tiling.divideUp(GAP, profiles.rows);
    double products = 0;
    double squares = 0;
    for (int y = gap; y < box.height - gap; y++) {
      for (int i = 0; i < box.width; i++) {
        float mean =
            (sumsBefore.get(i, y - gap) + sumsAfter.get(i, y + gap))
                / (totalsBefore.get(i, y - gap) + totalsAfter.get(i, y + gap));
        products += mean * weighted.get(i, y);
        squares += mean * mean * weights.get(i, y);
      }
    }
    return squares > 0 ? products / Math.sqrt(squares) : 0;
  }

  /** The mean logarithm of the energy that stripes of that length leave, in the image's values. */
  double roughness(double length) {
    double reach = reach(length);
    Patch rest = steps.minus(mean(steps, weights(mean(steps, valid, reach)), reach));
    for (int y = 0; !Float.isNaN(dark) && y < box.height; y++) {
      float[] means = profiles.means.row(y);
      float[] row = rest.row(y);
      for (int i = 0; i < box.width - 1; i++) {
        row[i] *= (light(means[i]) + light(means[i + 1])) / 2;
      }
    }
    Patch energy = Gaussian.smoothed(rest.times(rest), 2.5, 1);
    double floor = 0.01 * usual(energy, valid) + 1e-14;
    int step = (int) box.area() / 10_000 | 1;
    return IntStream.range(0, (int) box.area() / step)
        .map(i -> i * step)
        .mapToDouble(
            at ->
                valid.get(at % box.width, at / box.width)
                    * StrictMath.log(energy.get(at % box.width, at / box.width) + floor))
        .sum();
  }

  /** The stripes' share of the steps, and its precision. */
  static final class Estimate {
    final Patch steps;

    /** One over the variance of each. */
    final Patch precisions;

    /** Two estimates in which the stripes cancel; their squares add up to the error's variance. */
    final Patch[] errors;

    private Estimate(Patch steps, Patch precisions, Patch[] errors) {
      this.steps = steps;
      this.precisions = precisions;
      this.errors = errors;
    }
  }

  Estimate estimate(double length, Job job) {
    double reach = reach(length);
    Patch mean = mean(steps, valid, reach);
    for (int round = 0; round < 2; round++) {
      Patch weights = weights(mean);
      mean =
          reach < profiles.count() ? fittingSide(weights, reach, job) : mean(steps, weights, reach);
    }
    Patch weights = weights(mean);
    Patch rest = steps.minus(mean);
    // Under a slow wave along the lines the stripes cancel, and the specimen gives what it would.
    double period = Math.max(2, Math.min(4 * reach, profiles.count() / 2.0));
    Patch precisions = LineSums.toBothSides(weights, reach);
    Patch[] errors =
        job.map(2, i -> quotient(waved(rest, period, i / 4.0).times(weights), precisions, reach))
            .toArray(new Patch[0]);
    double variances = 0;
    double count = 1e-9;
    for (int y = 0; y < box.height; y++) {
      for (int i = 0; i < box.width; i++) {
        float cosine = errors[0].get(i, y);
        float sine = errors[1].get(i, y);
        variances += valid.get(i, y) * precisions.get(i, y) * (cosine * cosine + sine * sine);
        count += valid.get(i, y);
      }
    }
    precisions.scale(box, (float) (1 / (2 * variances / count + 1e-12)));
    return new Estimate(mean, precisions, errors);
  }

  /**
   * Mostly the mean to the side that has predicted its last few steps better. A shadow starts at
   * its absorber, and a mean that reached across that place would draw a bright streak before it.
   */
  private Patch fittingSide(Patch weights, double reach, Job job) {
    Patch weighted = steps.times(weights);
    List<Side> sides = job.map(2, i -> new Side(weighted, weights, reach, i == 0));
    Side before = sides.get(0);
    Side after = sides.get(1);
    // A side without data has no errors, which must not make it the better one.
    float least = SOFTENING * usual(before.errors, valid) + 1e-18f;
    Patch mean = new Patch(box);
    for (int y = 0; y < box.height; y++) {
      for (int i = 0; i < box.width; i++) {
        float ratio = (before.errors.get(i, y) + least) / (after.errors.get(i, y) + least);
        float odds =
            Math.min(1e6f, ratio * ratio * after.totals.get(i, y) / before.totals.get(i, y));
        mean.set(i, y, (before.means.get(i, y) + odds * after.means.get(i, y)) / (1 + odds));
      }
    }
    return mean;
  }

  /** The means to one side of each step, their weights, and their recent errors of prediction. */
  private final class Side {
    final Patch means;
    final Patch totals;
    final Patch errors;

    Side(Patch weighted, Patch weights, double reach, boolean before) {
      totals = LineSums.toOneSide(weights, reach, before);
      means = divided(LineSums.toOneSide(weighted, reach, before), totals, 0);
      Patch misses = steps.read(box);
      for (int y = 0; y < box.height; y++) {
        int last = before ? y - 1 : y + 1;
        if (box.contains(0, last)) {
          Rows.add(misses.row(y), -1, means.row(last), 0, box.width);
        }
      }
      errors =
          Gaussian.smoothed(
              LineSums.toOneSide(weights.times(misses).times(misses), MEMORY, before), 3, 0);
    }
  }

  private Patch waved(Patch values, double period, double phase) {
    Patch result = new Patch(box);
    for (int y = 0; y < box.height; y++) {
      float wave = (float) StrictMath.cos(2 * Math.PI * (y / period + phase));
      Rows.scale(result.row(y), wave, values.row(y), 0, box.width);
    }
    return result;
  }
}
