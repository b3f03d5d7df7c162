package shearlet.methods.denoise;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;

/** The correlation of neighbouring planes, in the finest detail that stands above the noise. */
final class PlaneCorrelation {
  /** With less correlation than this, a plane's neighbours blur it more than they help. */
  private static final double LEAST = 0.5;

  /** A band is judged if the specimen's energy in it is this share of the noise's. */
  private static final double LEAST_SIGNAL = 0.7;

  private static final int SIDE = 256;
  private static final int BANDS = 3;

  private PlaneCorrelation() {}

  static boolean isHigh(Preparation source, int[] planes, NoiseModel noise, Job job) {
    Box area = source.image.selection().box;
    Box middle =
        area.grow(-Math.max(0, area.width - SIDE) / 2, -Math.max(0, area.height - SIDE) / 2);
    int[] pairs = Sampling.spread(planes.length - 1);
    double[][] sums = new double[BANDS][3];
    Preparation part = source.part(middle);
    Job alone = job.withThreads(1);
    IntFunction<double[][]> measure =
        i -> measure(part, planes[pairs[i]], planes[pairs[i] + 1], noise, alone);
    for (double[][] pair : job.map(pairs.length, measure)) {
      IntStream.range(0, 3 * BANDS).forEach(i -> sums[i / 3][i % 3] += pair[i / 3][i % 3]);
    }
    for (double[] band : sums) {
      if (band[0] - band[2] > LEAST_SIGNAL * band[2]) {
        return band[1] > LEAST * (band[0] - band[2]);
      }
    }
    return true;
  }

  /** For each band: the mean of the two energies, their product, and the noise's energy. */
  private static double[][] measure(
      Preparation part, int one, int other, NoiseModel noise, Job job) {
    PreparedImage first = part.prepare(one, job);
    PreparedImage second = part.prepare(other, job);
    Box bounds = first.bounds();
    float unit = Math.max(first.unit, second.unit);
    int reach = (1 << BANDS) - 1;
    Box frame = bounds.grow(reach);
    Tile tile = new Tile(frame, job);
    Patch[] lows = {
      tile.load(first.grey().rescaled(0, 1 / unit), frame),
      tile.load(second.grey().rescaled(0, 1 / unit), frame)
    };
    double[][] sums = new double[BANDS][3];
    for (int band = 0; band < BANDS; band++) {
      Patch[] fine = lows.clone();
      Cascade smoothing = Gaussian.binomial(1 << band);
      reach -= smoothing.reach();
      Box box = bounds.grow(reach);
      Arrays.setAll(lows, i -> smoothing.apply(tile, fine[i], box));
      int scale = band;
      PowerResponse response =
          new PowerResponse(
              (wx, wy) -> lowPass(scale, wx, wy) - lowPass(scale + 1, wx, wy), Math.PI);
      double share = noise.correlation.variance(response);
      double[] own = sums[band];
      bounds.forEach(
          (x, y) -> {
            double a = (double) unit * (fine[0].get(x, y) - lows[0].get(x, y));
            double b = (double) unit * (fine[1].get(x, y) - lows[1].get(x, y));
            own[0] += (a * a + b * b) / 2;
            own[1] += a * b;
            own[2] += share * noise.variance((double) unit * lows[0].get(x, y));
          });
    }
    return sums;
  }

  private static double lowPass(int steps, double wx, double wy) {
    double gain = 1;
    for (int step = 0; step < steps; step++) {
      gain *= (1 + StrictMath.cos((1 << step) * wx)) * (1 + StrictMath.cos((1 << step) * wy)) / 4;
    }
    return gain;
  }
}
