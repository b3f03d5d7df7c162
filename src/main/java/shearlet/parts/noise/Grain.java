package shearlet.parts.noise;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;

/**
 * Noise that was smoothed over several pixels, as by a blur or an enlargement. Its spectrum is like
 * that of a colony, so {@link NoiseModel#of} leaves it to the specimen. But its coefficients are
 * normally distributed, and those of anything with outlines are not.
 */
public final class Grain {
  /** Octaves, with periods of about 3, 10 and 20 pixels. */
  private static final int BANDS = 3;

  /**
   * By band. In the coarser ones blurred noise has under 0.03, and the most even tissue about 0.1.
   * In the finest, where interpolation leaves a pattern of its own, tissue has 0.5 and more.
   */
  private static final double[] ABNORMALITY = {0.25, 0.05, 0.05};

  /** Nearer the frame, the mirror image puts a kink into the finest band. */
  private static final int FRAME = 2;

  /** Grain over the measured noise. Up to the first factor it may be faint, dense cells. */
  private static final double EXPLAINED = 1.25;

  private static final double UNEXPLAINED = 1.55;

  private static final double[] WIDTHS = {0.7, 1, 1.25, 1.5, 1.8, 2.2, 2.7, 3.3, 4, 5, 6.5};

  /** What a wider blur must take off the summed squared relative errors to be preferred. */
  private static final double LEAST_GAIN = 0.01;

  private static final PowerResponse[] RESPONSES =
      IntStream.range(0, BANDS).mapToObj(Grain::response).toArray(PowerResponse[]::new);

  private static final double[] WHITE = variances(Blur.NONE);

  private final BandMoments[] bands = new BandMoments[BANDS];

  private Grain() {
    Arrays.setAll(bands, band -> new BandMoments());
  }

  /** Measures a small plane, in which a value of 1 stands for {@code unit}. */
  public static Grain measure(Plane plane, Region.Shape usable, double unit, Job job) {
    Grain grain = new Grain();
    Box box = plane.bounds();
    int reach = 2 * ((1 << BANDS) - 1);
    Tile tile = new Tile(box.grow(reach), job);
    Patch fine = tile.load(plane, box.grow(reach));
    for (int band = 0; band < BANDS; band++) {
      Cascade smoothing = Gaussian.binomial(1 << band, 1 << band);
      reach -= smoothing.reach();
      Patch smooth = smoothing.apply(tile, fine, box.grow(reach));
      fine.add(-1, smooth, box);
      grain.bands[band].add(fine, box.grow(-FRAME), usable, unit);
      tile.give(fine);
      fine = smooth;
    }
    return grain;
  }

  /**
   * The grain of some planes as their noise, or the measured noise if they have none.
   *
   * @param halvings how often the planes were decimated for the measured noise, and are for the
   *     result
   */
  public static NoiseModel orElse(List<Grain> planes, NoiseModel measured, int halvings) {
    Grain all = new Grain();
    for (int band = 0; band < BANDS; band++) {
      for (Grain plane : planes) {
        all.bands[band].addAll(plane.bands[band]);
      }
    }
    double twoNormal = all.normality(0) * all.normality(1);
    Supplier<NoiseModel> grain =
        () ->
            NoiseModel.mean(
                () -> all.fitOr(2, measured, halvings),
                () -> all.fitOr(3, measured, halvings),
                all.normality(2));
    return NoiseModel.mean(() -> measured, grain, twoNormal);
  }

  private double normality(int band) {
    return Belief.of(bands[band].abnormality() / ABNORMALITY[band], 1.4, 0.7);
  }

  private NoiseModel fitOr(int count, NoiseModel measured, int halvings) {
    NoiseModel grain = fit(count, halvings);
    // In an enlarged image, what is smooth and normal is far likelier noise than dense cells.
    double excess = grain.deviation() / measured.deviation() * (halvings > 0 ? EXPLAINED : 1);
    return NoiseModel.mean(() -> measured, () -> grain, Belief.of(excess, EXPLAINED, UNEXPLAINED));
  }

  /** White noise and the narrowest blur that give the first so many bands their variances. */
  private NoiseModel fit(int count, int halvings) {
    double[] observed = new double[count];
    Arrays.setAll(observed, band -> bands[band].variance());
    double floor = 0.01 * Arrays.stream(observed).max().orElse(0);
    double[] weights = Arrays.stream(observed).map(variance -> 1 / (variance + floor)).toArray();
    Blur best = Blur.NONE;
    Mixture least = new Mixture(observed, weights, WHITE, WHITE);
    for (double width : WIDTHS) {
      Blur blur = new Blur(width, width, 2);
      Mixture fit = new Mixture(observed, weights, WHITE, variances(blur));
      if (fit.misfit < least.misfit - LEAST_GAIN) {
        best = blur;
        least = fit;
      }
    }
    double blurred = least.amounts[1] * best.variance;
    Blur onGrid = best.decimated(halvings);
    return NoiseModel.constant(
        Math.sqrt(least.amounts[0] + blurred),
        Correlation.of(least.amounts[0], blurred / onGrid.variance, onGrid));
  }

  private static double[] variances(Blur blur) {
    return Arrays.stream(RESPONSES).mapToDouble(band -> band.variance(blur::power)).toArray();
  }

  private static PowerResponse response(int band) {
    DoubleBinaryOperator gain =
        (wx, wy) -> kept(wx, band) * kept(wy, band) - kept(wx, band + 1) * kept(wy, band + 1);
    return new PowerResponse(gain, Math.scalb(Math.PI, -Math.max(0, band - 1)));
  }

  /** The gain along one axis of the first so many smoothings. */
  private static double kept(double frequency, int smoothings) {
    double gain = 1;
    double cosine = StrictMath.cos(frequency);
    for (int i = 0; i < smoothings; i++) {
      gain *= (1 + cosine) * (1 + cosine) / 4;
      cosine = 2 * cosine * cosine - 1;
    }
    return gain;
  }
}
