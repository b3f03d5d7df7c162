package shearlet.kernel.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;

/** Gaussian smoothing of any standard deviation, in a few stages of three taps. */
public final class Gaussian {
  /** A variance in squared pixels that is too small to be worth a stage. */
  private static final double NEGLIGIBLE = 0.02;

  private Gaussian() {}

  /** Sees a stage: a pixel, and the two that lie a spacing away with that weight each. */
  interface Stage {
    void apply(int spacing, float weight);
  }

  /**
   * The variances add up to the width squared. Each spacing is one that earlier stages smoothed.
   */
  static void forEachStage(double width, Stage stage) {
    double left = width * width;
    for (double done = 0; left > NEGLIGIBLE; ) {
      int spacing =
          (int) Math.max(1, Math.min(1.5 * Math.sqrt(done), Math.ceil(Math.sqrt(2 * left))));
      double added = Math.min(left, spacing * spacing / 2.0);
      stage.apply(spacing, (float) (added / (2 * spacing * spacing)));
      left -= added;
      done += added;
    }
  }

  /** Along both axes. */
  public static Cascade smoothing(double width) {
    List<Cascade> stages = new ArrayList<>();
    forEachStage(width, (spacing, weight) -> stages.add(stage(spacing, weight)));
    return stages.stream().reduce(Cascade::then).orElse(new Cascade(Stencil.even(1)));
  }

  /** A whole mirrored plane with a width for each axis, in a new patch. */
  public static Patch smoothed(Plane plane, double widthX, double widthY) {
    List<Stencil> stages = new ArrayList<>();
    forEachStage(
        plane.bounds().width > 1 ? widthX : 0,
        (spacing, weight) -> stages.add(alongRows(spacing, weight)));
    forEachStage(
        plane.bounds().height > 1 ? widthY : 0,
        (spacing, weight) -> stages.add(alongRows(spacing, weight).transposed()));
    return stages.isEmpty()
        ? plane.read(plane.bounds())
        : new Cascade(stages.toArray(new Stencil[0])).apply(plane);
  }

  /** By [1 2 1] / 4 at each spacing, along both axes; a spacing s adds a variance of s^2 / 2. */
  public static Cascade binomial(int... spacings) {
    return Arrays.stream(spacings)
        .mapToObj(spacing -> stage(spacing, 0.25f))
        .reduce(new Cascade(), Cascade::then);
  }

  /** How far the smoothing by a width reads. */
  public static int reach(double width) {
    return smoothing(width).reach();
  }

  /** The bell at the whole numbers from -reach to reach, with a peak of 1; for one dimension. */
  public static double[] samples(double width, int reach) {
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(k -> StrictMath.exp(-0.5 * k * k / (width * width)))
        .toArray();
  }

  /** One stage along rows alone. */
  public static Stencil alongRows(int spacing, float weight) {
    return Stencil.even(1 - 2.0 * weight).with(spacing, 0, weight);
  }

  private static Cascade stage(int spacing, float weight) {
    return Cascade.separable(alongRows(spacing, weight));
  }
}
