package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Plane;
import shearlet.kernel.Quantiles;

/**
 * The stripes of some lanes, as what they add to the image or to its logarithm above a dark level.
 */
final class StripePattern {
  /** Without a given width: stripes up to 64 pixels wide. */
  private static final int USUAL_BANDS = 6;

  /** In these bands the specimen seldom passes for stripes. */
  private static final int TRUSTED_BANDS = 3;

  /** A mean is taken over this share of the stripes' length, as a standard deviation. */
  private static final double MEAN_LENGTH = 0.4;

  final Grid values;

  /** The level that gains multiply from; NaN for stripes that add. */
  final float dark;

  /** In pixels, of the widest band of which a good part was taken off. */
  final int width;

  private final Lanes lanes;

  private StripePattern(Lanes lanes, float dark, double length, int bands, int trusted, Job job) {
    this.lanes = lanes;
    this.dark = dark;
    List<Grid> details = new ArrayList<>();
    Grid low = transformed(lanes.means, dark);
    for (int band = 0; band < bands && 2 << band < Math.max(3, low.size[0]); band++) {
      Grid lower = low.threeTaps(0, 1 << band, 0.25f, 1);
      details.add(low.minus(lower));
      low = lower;
    }
    List<BandStripes> found =
        job.map(
            details.size(),
            band ->
                new BandStripes(
                    details.get(band),
                    lanes.valid,
                    band,
                    MEAN_LENGTH * length / lanes.rowsABlock,
                    lanes.rowsABlock));
    values = new Grid(low.size);
    double[] powers = powers(found, trusted);
    int widest = 0;
    for (int band = 0; band < found.size(); band++) {
      widest = add(found.get(band), (float) powers[band]) ? band : widest;
    }
    width = 2 << widest;
  }

  /**
   * Tries adding, and multiplying from two dark levels, and keeps what leaves the calmest image.
   */
  static StripePattern of(
      Lanes lanes, StripeSettings settings, double length, int firstBand, Job job) {
    double[] sample =
        IntStream.range(0, lanes.means.values.length)
            .filter(i -> i % 7 == 0 && lanes.valid.values[i] > 0.5f)
            .mapToDouble(i -> lanes.means.values[i])
            .toArray();
    double low = sample.length == 0 ? 0 : Quantiles.of(sample, 0.002);
    double range = sample.length == 0 ? 1 : Math.max(1e-6, Quantiles.of(sample, 0.9) - low);
    List<Float> darks = new ArrayList<>();
    if (settings.effect != StripeSettings.Effect.MULTIPLY) {
      darks.add(Float.NaN);
    }
    if (settings.effect != StripeSettings.Effect.ADD) {
      // A camera's offset is not known, but lies between 0 and the darkest pixels.
      float nearest = (float) (low - 0.05 * range);
      darks.addAll(
          nearest > 0
              ? Arrays.asList(0f, nearest / 2, nearest)
              : Collections.singletonList(nearest));
    }
    Lanes part = lanes.middle(512);
    List<Double> roughness =
        job.part(0)
            .map(
                darks.size(),
                i ->
                    new StripePattern(
                            part,
                            darks.get(i),
                            length,
                            firstBand + 3,
                            firstBand + 3,
                            job.part(0).withThreads(1))
                        .roughness(firstBand));
    boolean given = !Double.isNaN(settings.width);
    int bands =
        given
            ? (int) Math.max(1, Math.ceil(StrictMath.log(settings.width) / StrictMath.log(2)))
            : USUAL_BANDS + firstBand / 2;
    return new StripePattern(
        lanes,
        darks.get(roughness.indexOf(Collections.min(roughness))),
        length,
        bands,
        given ? bands : firstBand + TRUSTED_BANDS,
        job);
  }

  /** A value without the stripe that the pattern has there. */
  float corrected(float value, float stripe) {
    return Float.isNaN(dark) ? value - stripe : value + (value - dark) * stripe;
  }

  /** What {@link #corrected} takes at each pixel; it leaves the mean as it was. */
  Plane stripes() {
    return lanes.unsheared(finished());
  }

  /** The stripes' standard deviation: in the lanes' values, or for gains as a share. */
  double size() {
    return Math.sqrt(
        IntStream.range(0, values.values.length)
            .filter(i -> lanes.valid.values[i] > 0.5f)
            .mapToDouble(i -> values.values[i] * values.values[i])
            .average()
            .orElse(0));
  }

  private Grid finished() {
    Grid result = values.copy();
    boolean adds = Float.isNaN(dark);
    double change = 0;
    double total = 1e-30;
    for (int i = 0; i < result.values.length; i++) {
      result.values[i] = adds ? result.values[i] : (float) StrictMath.expm1(-result.values[i]);
      double weight = lanes.valid.values[i] * (adds ? 1 : lanes.means.values[i] - dark);
      change += weight * result.values[i];
      total += weight;
    }
    for (int i = 0; i < result.values.length; i++) {
      result.values[i] =
          (float)
              (adds
                  ? result.values[i] - change / total
                  : (1 + result.values[i]) / (1 + change / total) - 1);
    }
    return result;
  }

  /**
   * The stripes' power in each band. Wide bands hold the specimen too, so past the trusted ones the
   * power may only go on as it was going, and at least halves once it has begun to fall.
   */
  private static double[] powers(List<BandStripes> bands, int trusted) {
    double[] powers = new double[bands.size()];
    for (int band = 0; band < powers.length; band++) {
      powers[band] = Math.max(0, bands.get(band).power - bands.get(band).usualDoubt);
      if (band >= trusted) {
        double trend = powers[band - 2] > 0 ? powers[band - 1] / powers[band - 2] : 0;
        powers[band] =
            Math.min(powers[band], powers[band - 1] * Math.max(0.5, 0.6 * Math.min(trend, 4)));
      }
    }
    return powers;
  }

  /** Takes a band's mean where it stands above its doubt, and tells whether that is mostly so. */
  private boolean add(BandStripes band, float power) {
    float scale =
        (float) (band.usualDoubt > 0 ? Math.max(1.5, (band.power - power) / band.usualDoubt) : 0);
    for (int i = 0; power > 0 && i < values.values.length; i++) {
      values.values[i] += band.stripes.values[i] * power / (power + scale * band.doubt.values[i]);
    }
    return power > scale * band.usualDoubt / 2;
  }

  /** The mean logarithm of the fine detail's local energy, once the stripes are gone. */
  private double roughness(int firstBand) {
    Grid clean = finished();
    for (int i = 0; i < clean.values.length; i++) {
      clean.values[i] = corrected(lanes.means.values[i], clean.values[i]);
    }
    Grid detail = clean.minus(clean.smoothed(1.5 * (1 << firstBand), 0, 0));
    Grid energy = detail.times(detail).smoothed(3, 1.5, 0);
    double floor = 0.01 * BandStripes.usual(energy, lanes.valid) + 1e-14;
    return IntStream.range(0, energy.values.length / 5)
        .mapToDouble(i -> lanes.valid.values[5 * i] * StrictMath.log(energy.values[5 * i] + floor))
        .sum();
  }

  private static Grid transformed(Grid means, float dark) {
    Grid result = means.copy();
    for (int i = 0; !Float.isNaN(dark) && i < result.values.length; i++) {
      result.values[i] = (float) StrictMath.log(Math.max(1e-3, result.values[i] - dark));
    }
    return result;
  }
}
