package shearlet.methods.denoise;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;

/**
 * Two passes through the shift-invariant bank. The first keeps coefficients whose neighbourhood
 * stands above the noise; the second is a Wiener filter piloted by that result. The low-pass is
 * never touched and no variance-stabilising transform is made, so mean intensities stay as they
 * were.
 */
public final class Denoiser {
  public static final double MOST_STRENGTH = 3;

  private static final Wedges WEDGES = new Wedges(Wedges.DEFAULT_SCALES);
  private static final Bank BANK = new Bank(WEDGES);
  private static final double[] BAND_VARIANCES = BANK.noiseVariances();

  /** By scale: the local energy, in noise variances, at which the first pass keeps half. */
  private static final double[] THRESHOLDS = {8, 3.2, 3.5, 3.3};

  /** By scale: the neighbourhood for that energy. */
  private static final Cascade[] NEIGHBOURHOODS = {
    Cascade.binomial(2, 3), Cascade.binomial(2, 3), Cascade.binomial(2, 4), Cascade.binomial(3, 6)
  };

  /**
   * By scale: each blurs the map of variances further, since coarse atoms gather noise from afar.
   */
  private static final Cascade[] SPREADS = {
    Cascade.binomial(1), Cascade.binomial(2), Cascade.binomial(3), Cascade.binomial(6)
  };

  /** Under 1, since the pilot has already lost some of the signal. */
  private static final double WIENER_NOISE = 0.45;

  private static final int SECOND_HALO = BANK.filterHalo(WienerShrinkage.MERGE, scale -> 0);
  private static final int CURVE_STEPS = 2048;
  private static final int PATCHES = 16;
  private static final float LEAST_VARIANCE = 1e-12f;

  private final NoiseCurve noise;
  private final double strength;

  /** A denoiser that takes the noise to be {@code strength} times as large as the curve says. */
  public Denoiser(NoiseCurve noise, double strength) {
    if (!(strength >= 0 && strength <= MOST_STRENGTH)) {
      throw new IllegalArgumentException(
          "The strength must be from 0 to " + MOST_STRENGTH + ", not " + strength + ".");
    }
    this.noise = noise;
    this.strength = strength;
  }

  /** Writes the area denoised and, if it is wanted, what was removed. */
  public void denoise(Plane plane, Box area, Sink result, @Nullable Sink residual, Job job) {
    FilledPlane filled = FilledPlane.of(plane, job.part(0.01));
    Plane image = filled.rescaled(filled.min(), 1 / filled.unit());
    Sink cleaned = filled.keepMissing(result);
    Sink removed = residual == null ? null : filled.keepMissing(residual);
    float[] curve = tabulate(filled);
    boolean idle = strength * noise.deviation() == 0;
    int halo = idle ? 0 : SECOND_HALO;
    Box around = area.grow(halo).intersect(plane.bounds());
    Plane pilot = idle ? image : firstPass(image, around, curve, job.part(0.3));
    new Tiling(halo, PATCHES)
        .run(
            area,
            job.part(0.69),
            (tile, box) -> {
              Patch difference = tile.load(image, box);
              Tile.mix(
                  difference,
                  filled.unit(),
                  difference,
                  -filled.unit(),
                  idle ? difference : secondPass(tile, image, pilot, box, curve),
                  box);
              Patch out = tile.load(filled, box);
              Tile.mix(out, 1, out, -1, difference, box);
              cleaned.write(box, out);
              if (removed != null) {
                removed.write(box, difference);
              }
            });
  }

  /** The variance of normalised values, from 0 to 2 in even steps. */
  private float[] tabulate(FilledPlane plane) {
    double gain = strength / plane.unit();
    float[] curve = new float[CURVE_STEPS + 1];
    for (int i = 0; i < curve.length; i++) {
      double variance =
          gain * gain * noise.variance(plane.min() + 2.0 * plane.unit() * i / CURVE_STEPS);
      curve[i] = (float) Math.max(LEAST_VARIANCE, Math.min(variance, 1 / LEAST_VARIANCE));
    }
    return curve;
  }

  private Plane firstPass(Plane image, Box area, float[] curve, Job job) {
    Patch pilot = new Patch(area);
    int halo = BANK.filterHalo(EnergyShrinkage.MERGE, scale -> NEIGHBOURHOODS[scale].reach());
    new Tiling(halo, PATCHES)
        .run(
            area,
            job,
            (tile, box) -> {
              Patch noisy = tile.load(image, box.grow(halo));
              Patch[] variances = variances(tile, noisy, box, EnergyShrinkage.MERGE, curve);
              pilot.write(
                  box,
                  BANK.filter(
                      tile,
                      new Patch[] {noisy},
                      box,
                      halo,
                      scale ->
                          new EnergyShrinkage(
                              tile,
                              NEIGHBOURHOODS[scale],
                              variances[scale],
                              band -> (float) (THRESHOLDS[scale] * BAND_VARIANCES[band]))));
            });
    return Plane.of(image.bounds(), pilot::read);
  }

  private Patch secondPass(Tile tile, Plane image, Plane pilot, Box box, float[] curve) {

    Patch[] images = {
      tile.load(image, box.grow(SECOND_HALO)), tile.load(pilot, box.grow(SECOND_HALO))
    };
    Patch[] variances = variances(tile, images[1], box, WienerShrinkage.MERGE, curve);
    return BANK.filter(
        tile,
        images,
        box,
        SECOND_HALO,
        scale ->
            new WienerShrinkage(
                variances[scale], band -> (float) (WIENER_NOISE * BAND_VARIANCES[band])));
  }

  /** By scale, the noise variance that the local brightness implies. */
  private static Patch[] variances(
      Tile tile, Patch image, Box box, Bank.Merge merge, float[] curve) {
    int margin =
        BANK.editMargin(merge, WEDGES.scales() - 1)
            + Arrays.stream(SPREADS).mapToInt(Cascade::reach).sum();
    Box needed = box.grow(margin);
    Patch pointwise = SPREADS[0].apply(tile, image, needed);
    for (int y = needed.y; y < needed.bottom(); y++) {
      float[] row = pointwise.row(y);
      for (int i = pointwise.column(needed.x); i < pointwise.column(needed.right()); i++) {
        row[i] =
            curve[Math.max(0, Math.min(CURVE_STEPS, (int) (row[i] * (CURVE_STEPS / 2f) + 0.5f)))];
      }
    }
    Patch[] variances = new Patch[SPREADS.length];
    for (int scale = 0; scale < variances.length; scale++) {
      margin -= SPREADS[scale].reach();
      variances[scale] =
          SPREADS[scale].apply(
              tile, scale == 0 ? pointwise : variances[scale - 1], box.grow(margin));
    }
    tile.give(pointwise);
    return variances;
  }
}
