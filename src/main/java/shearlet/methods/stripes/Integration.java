package shearlet.methods.stripes;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Grid;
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
  private static final float CAUTION = 2;

  /** A stripe of height h costs about this times the root of h, with h in errors of a step. */
  private static final float PENALTY = 0.4f;

  /** The same where few lines have steps, so that little can drift and a seam fades widely. */
  private static final float PENALTY_OF_FEW = 0.04f;

  private static final int ROUNDS = 5;

  /** Between these asymmetries stripes go from either sign to one only, as shadows have. */
  private static final double SYMMETRIC = 0.3;

  private static final double ONE_SIDED = 0.55;

  /** The logarithm of how much more the other sign then costs. */
  private static final double WRONG_SIGN = 4.5;

  /** From -1 for stripes that only darken, over 0, to 1 for those that only brighten. */
  final double sidedness;

  private final Grid stripes;
  private final Steps.Estimate estimate;
  private final int lines;

  /** The usual precision of a step. */
  private final float usual;

  private final float caution;
  private final float penalty;

  /** If the striped lines are given, all other steps are 0. A boldness above 1 takes more. */
  Integration(
      Steps.Estimate estimate, Grid valid, @Nullable BitSet striped, double boldness, Job job) {
    this.estimate = estimate;
    caution = (float) (CAUTION / boldness);
    penalty = (float) ((striped == null ? PENALTY : PENALTY_OF_FEW) / boldness);
    lines = valid.size[0];
    usual = Steps.usual(estimate.precisions, valid) + 1e-6f;
    stripes = new Grid(valid.size);
    job.forEach(
        valid.size[1],
        profile -> {
          shrink(profile * lines);
          if (striped != null) {
            clearOutside(striped, profile * lines);
          }
          float[] penalties = new float[lines];
          Arrays.fill(penalties, 0.1f * usual);
          solve(profile * lines, penalties, 0);
        });
    double asymmetry = asymmetry(valid);
    sidedness =
        Math.signum(asymmetry)
            * Math.max(0, Math.min(1, (Math.abs(asymmetry) - SYMMETRIC) / (ONE_SIDED - SYMMETRIC)));
  }

  /** The stripes, of which those of that width in pixels are halved, and wider ones left. */
  Grid stripes(double width, Job job) {
    double leak = Math.PI * Math.PI / (width * width);
    job.forEach(
        stripes.size[1],
        profile -> {
          for (int round = 0; round < ROUNDS; round++) {
            solve(profile * lines, penalties(profile * lines), leak);
          }
        });
    return stripes;
  }

  private Grid row(Grid grid, int start) {
    Grid row = new Grid(lines, 1, 1);
    System.arraycopy(grid.values, start, row.values, 0, lines);
    return row;
  }

  /** Takes off the steps, in each band of widths, what their errors alone would give. */
  private void shrink(int start) {
    Grid[] lows = {
      row(estimate.steps, start), row(estimate.errors[0], start), row(estimate.errors[1], start)
    };
    float[] kept = new float[lines];
    for (int band = 0; band < BANDS; band++) {
      Grid[] details = lows.clone();
      for (int i = 0; band < BANDS - 1 && i < lows.length; i++) {
        lows[i] = lows[i].threeTaps(0, 1 << band, 0.25f, 1);
        details[i] = details[i].minus(lows[i]);
      }
      addExcess(kept, details, WINDOW << band);
    }
    System.arraycopy(kept, 0, estimate.steps.values, start, lines);
  }

  /** Adds the first detail, as far as its energy nearby exceeds that of the other two. */
  private void addExcess(float[] kept, Grid[] details, int reach) {
    float[] steps = details[0].values;
    float[] cosine = details[1].values;
    float[] sine = details[2].values;
    double[] energy = new double[lines + 1];
    double[] doubt = new double[lines + 1];
    for (int i = 0; i < lines; i++) {
      energy[i + 1] = energy[i] + steps[i] * steps[i];
      doubt[i + 1] = doubt[i] + (cosine[i] * cosine[i] + sine[i] * sine[i]);
    }
    for (int i = 0; i < lines; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(lines, i + reach + 1);
      float all = (float) (energy[to] - energy[from]);
      float excess = all - caution * (float) (doubt[to] - doubt[from]);
      kept[i] += excess > 0 ? steps[i] * excess / all : 0;
    }
  }

  private void clearOutside(BitSet striped, int start) {
    for (int line = striped.nextClearBit(0); line < lines; line = striped.nextClearBit(line + 1)) {
      estimate.steps.values[start + line] = 0;
      estimate.precisions.values[start + line] = usual;
    }
  }

  /**
   * The sum of the cubes over that of their sizes; unlike skewness, it ignores how few they are.
   */
  private double asymmetry(Grid valid) {
    double cubes = 0;
    double sizes = 0;
    for (int i = 0; i < stripes.values.length; i++) {
      double value = stripes.values[i];
      double cube = valid.values[i] * value * value * value;
      cubes += cube;
      sizes += Math.abs(cube);
    }
    return sizes > 0 ? cubes / sizes : 0;
  }

  /** The weights of the stripes' squares that stand for the penalty near the last solution. */
  private float[] penalties(int start) {
    Grid last = row(stripes, start);
    float[] penalties = last.times(last).threeTaps(0, 1, 0.25f, 1).threeTaps(0, 2, 0.25f, 1).values;
    float ifBright = (float) StrictMath.exp(WRONG_SIGN * Math.max(0, -sidedness));
    float ifDark = (float) StrictMath.exp(WRONG_SIGN * Math.max(0, sidedness));
    for (int i = 0; i < lines; i++) {
      float height = (float) Math.sqrt(usual * penalties[i] + 0.01f);
      penalties[i] =
          (last.values[i] > 0 ? ifBright : ifDark)
              * (penalty * usual / (height * (float) Math.sqrt(height)));
    }
    return penalties;
  }

  /**
   * By Thomas' algorithm, since the normal equations are tridiagonal. The leak is a further
   * penalty, as a share of the steps' precision.
   */
  private void solve(int start, float[] penalties, double leak) {
    double[] carried = new double[lines];
    double[] solved = new double[lines];
    double left = 0;
    double leftStep = 0;
    double lastCarried = 0;
    double last = 0;
    for (int i = 0; i < lines; i++) {
      double right = i < lines - 1 ? estimate.precisions.values[start + i] : 0;
      double rightStep = right * estimate.steps.values[start + i];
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
      stripes.values[start + i] = (float) last;
    }
  }
}
