package shearlet.methods.stripes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;

/**
 * Sums the stripes' steps up into the stripes, in each profile by itself. A plain sum would drift,
 * so this is the least-squares fit to the steps under a penalty that is lightest where stripes are.
 */
final class Integration {
  private static final int BANDS = 4;

  /** The lines to either side over which the finest band's energy is taken. */
  private static final int WINDOW = 6;

  /** A band of the steps is kept as far as it exceeds this many times its error's energy. */
  private static final float ERROR_FACTOR = 2;

  /** A stripe of height h costs about this times the root of h, with h in errors of a step. */
  private static final float PENALTY = 0.4f;

  /** The same where few lines have steps, so that little can drift and a seam fades widely. */
  private static final float PENALTY_OF_FEW = 0.04f;

  private static final int ROUNDS = 5;

  /** Averages the squared stripes over the lines around each. */
  private static final Cascade NEARBY =
      new Cascade(Gaussian.alongRows(1, 0.25f), Gaussian.alongRows(2, 0.25f));

  /** Between these asymmetries stripes go from either sign to one only, as shadows have. */
  private static final double SYMMETRIC = 0.3;

  private static final double ONE_SIDED = 0.55;

  /** The logarithm of how much more the other sign then costs. */
  private static final double WRONG_SIGN = 4.5;

  /** From -1 for stripes that only darken, over 0, to 1 for those that only brighten. */
  final double sidedness;

  private final Patch stripes;
  private final Patch steps;
  private final Patch precisions;
  private final int lines;

  /** The usual precision of a step. */
  private final float usual;

  private final float errorFactor;
  private final float penalty;

  /** If the striped lines are given, all other steps are 0. A larger divisor removes more. */
  Integration(
      Steps.Estimate estimate,
      Patch valid,
      @Nullable BitSet striped,
      double penaltyDivisor,
      Job job) {
    precisions = estimate.precisions;
    errorFactor = (float) (ERROR_FACTOR / penaltyDivisor);
    penalty = (float) ((striped == null ? PENALTY : PENALTY_OF_FEW) / penaltyDivisor);
    lines = valid.bounds().width;
    usual = Steps.usual(estimate.precisions, valid) + 1e-6f;
    steps = shrunk(estimate, job);
    stripes = new Patch(valid.bounds());
    job.forEach(
        valid.bounds().height,
        profile -> {
          if (striped != null) {
            clearOutside(striped, profile);
          }
          float[] penalties = new float[lines];
          Arrays.fill(penalties, 0.1f * usual);
          solve(profile, penalties, 0);
        });
    double asymmetry = asymmetry(valid);
    sidedness =
        Math.signum(asymmetry)
            * Math.max(0, Math.min(1, (Math.abs(asymmetry) - SYMMETRIC) / (ONE_SIDED - SYMMETRIC)));
  }

  /** The stripes, of which those of that width in pixels are halved, and wider ones left. */
  Patch stripes(double width, Job job) {
    double leak = Math.PI * Math.PI / (width * width);
    for (int round = 0; round < ROUNDS; round++) {
      Patch energy = NEARBY.apply(stripes.times(stripes));
      job.forEach(
          stripes.bounds().height,
          profile -> solve(profile, penalties(energy.row(profile), profile), leak));
    }
    return stripes;
  }

  /** The steps without what, in each band of widths, their errors alone would give. */
  private Patch shrunk(Steps.Estimate estimate, Job job) {
    List<Patch> lows = Arrays.asList(estimate.steps, estimate.errors[0], estimate.errors[1]);
    Patch kept = new Patch(estimate.steps.bounds());
    for (int band = 0; band < BANDS; band++) {
      Patch[] details = lows.toArray(new Patch[0]);
      if (band < BANDS - 1) {
        Cascade smoothing = new Cascade(Gaussian.alongRows(1 << band, 0.25f));
        lows = job.map(details.length, i -> smoothing.apply(details[i]));
        for (int i = 0; i < details.length; i++) {
          details[i] = details[i].minus(lows.get(i));
        }
      }
      int reach = WINDOW << band;
      job.forEach(
          kept.bounds().height, profile -> addExcess(kept.row(profile), details, profile, reach));
    }
    return kept;
  }

  /** Adds the first detail, as far as its energy nearby exceeds that of the other two. */
  private void addExcess(float[] kept, Patch[] details, int profile, int reach) {
    float[] own = details[0].row(profile);
    float[] cosine = details[1].row(profile);
    float[] sine = details[2].row(profile);
    double[] energy = new double[lines + 1];
    double[] errors = new double[lines + 1];
    for (int i = 0; i < lines; i++) {
      energy[i + 1] = energy[i] + own[i] * own[i];
      errors[i + 1] = errors[i] + (cosine[i] * cosine[i] + sine[i] * sine[i]);
    }
    for (int i = 0; i < lines; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(lines, i + reach + 1);
      float all = (float) (energy[to] - energy[from]);
      float excess = all - errorFactor * (float) (errors[to] - errors[from]);
      kept[i] += excess > 0 ? own[i] * excess / all : 0;
    }
  }

  private void clearOutside(BitSet striped, int profile) {
    for (int line = striped.nextClearBit(0); line < lines; line = striped.nextClearBit(line + 1)) {
      steps.set(line, profile, 0);
      precisions.set(line, profile, usual);
    }
  }

  /**
   * The sum of the cubes over that of their sizes; unlike skewness, it ignores how few they are.
   */
  private double asymmetry(Patch valid) {
    double cubes = 0;
    double sizes = 0;
    for (int profile = 0; profile < valid.bounds().height; profile++) {
      for (int line = 0; line < lines; line++) {
        double value = stripes.get(line, profile);
        double cube = valid.get(line, profile) * value * value * value;
        cubes += cube;
        sizes += Math.abs(cube);
      }
    }
    return sizes > 0 ? cubes / sizes : 0;
  }

  /** The weights of the stripes' squares that stand for the penalty near the last solution. */
  private float[] penalties(float[] energy, int profile) {
    float[] last = stripes.row(profile);
    float[] penalties = new float[lines];
    float ifBright = (float) StrictMath.exp(WRONG_SIGN * Math.max(0, -sidedness));
    float ifDark = (float) StrictMath.exp(WRONG_SIGN * Math.max(0, sidedness));
    for (int i = 0; i < lines; i++) {
      float height = (float) Math.sqrt(usual * energy[i] + 0.01f);
      penalties[i] =
          (last[i] > 0 ? ifBright : ifDark)
              * (penalty * usual / (height * (float) Math.sqrt(height)));
    }
    return penalties;
  }

  /**
   * By Thomas' algorithm, since the normal equations are tridiagonal. The leak is a further
   * penalty, as a share of the steps' precision.
   */
  private void solve(int profile, float[] penalties, double leak) {
    float[] precision = precisions.row(profile);
    float[] step = steps.row(profile);
    float[] out = stripes.row(profile);
    double[] carried = new double[lines];
    double[] solved = new double[lines];
    double left = 0;
    double leftStep = 0;
    double lastCarried = 0;
    double last = 0;
    for (int i = 0; i < lines; i++) {
      double right = i < lines - 1 ? precision[i] : 0;
      double rightStep = right * step[i];
      double pivot =
          1 / (left * (1 - lastCarried) + right + penalties[i] + leak * (left + right) / 2);
      lastCarried = right * pivot;
      last = (leftStep - rightStep + left * last) * pivot;
      carried[i] = lastCarried;
      solved[i] = last;
      left = right;
      leftStep = rightStep;
    }
    for (int i = lines - 1; i >= 0; i--) {
      last = solved[i] + carried[i] * last;
      out[i] = (float) last;
    }
  }
}
