package shearlet.transforms.atoms;

import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Stencil;

/** The centred quintic B-spline, stretched to a given standard deviation and sampled. */
public final class BSpline {
  private static final int ORDER = 6;
  private static final double NEGLIGIBLE = 2e-3;

  private final double knotSpacing;

  public BSpline(double sigma) {
    knotSpacing = sigma * Math.sqrt(12.0 / ORDER);
  }

  /** Smoothing along both axes, with unit sum. */
  public static Cascade smoothing(double sigma) {
    return Cascade.separable(new BSpline(sigma).stencil(0));
  }

  /** The spline's value relative to its peak. */
  double shape(double x) {
    return value(x, 0) / value(0, 0);
  }

  /** A horizontal stencil for the smoothed derivative of order 0, 1 or 2, exact on x^order. */
  public Stencil stencil(int order) {
    int reach = 1;
    while (Math.abs(value(reach + 1, order)) > NEGLIGIBLE || reach + 1 < 2 * knotSpacing) {
      reach++;
    }
    double sides = 0;
    double moment = 0;
    for (int x = 1; x <= reach; x++) {
      sides += 2 * value(x, order);
      moment += value(x, order) * (order == 1 ? 2 * x : x * x);
    }
    double norm = order == 0 ? value(0, 0) + sides : moment;
    Stencil stencil =
        order == 1 ? Stencil.odd() : Stencil.even((order == 0 ? value(0, 0) : -sides) / norm);
    for (int x = 1; x <= reach; x++) {
      stencil = stencil.with(x, 0, value(x, order) / norm);
    }
    return stencil;
  }

  /** The truncated-power form, differentiated {@code order} times in units of the knot spacing. */
  private double value(double x, int order) {
    double t = ORDER / 2.0 - Math.abs(x) / knotSpacing;
    double sum = 0;
    double binomial = 1;
    for (int k = 0; k < t; k++) {
      double power = 1;
      for (int n = 1; n < ORDER - order; n++) {
        power *= (t - k) / n;
      }
      sum += binomial * power;
      binomial *= (k - ORDER) / (k + 1.0);
    }
    return sum;
  }
}
