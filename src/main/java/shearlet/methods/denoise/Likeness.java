package shearlet.methods.denoise;

import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.kernel.Box;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.PowerResponse;
import shearlet.kernel.Series;
import shearlet.methods.noise.NoiseModel;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Scenes;

/** How alike neighbouring planes are, in the finest detail that stands above the noise. */
final class Likeness {
  /** With less correlation than this, a plane's neighbours blur it more than they help. */
  private static final double LEAST = 0.5;

  private static final int SIDE = 256;
  private static final int BANDS = 3;

  private Likeness() {}

  static boolean areAlike(Series series, int[] planes, NoiseModel noise, Estimation how, Job job) {
    Box area = series.selection.box();
    Box window =
        area.grow(-Math.max(0, area.width - SIDE) / 2, -Math.max(0, area.height - SIDE) / 2);
    int[] pairs = Crops.spread(planes.length - 1);
    double[][] sums = new double[BANDS][3];
    Series part = series.part(window);
    for (double[][] pair :
        job.map(
            pairs.length,
            i ->
                measure(
                    part,
                    planes[pairs[i]],
                    planes[pairs[i] + 1],
                    noise,
                    how,
                    job.withThreads(1)))) {
      IntStream.range(0, 3 * BANDS).forEach(i -> sums[i / 3][i % 3] += pair[i / 3][i % 3]);
    }
    for (double[] band : sums) {
      if (band[0] - band[2] > 0.7 * band[2]) {
        return band[1] > LEAST * (band[0] - band[2]);
      }
    }
    return true;
  }

  /** For each band: the mean of the two energies, their product, and the noise's energy. */
  private static double[][] measure(
      Series series, int one, int other, NoiseModel noise, Estimation how, Job job) {
    Scene first = Scenes.scene(series, one, how, job);
    Scene second = Scenes.scene(series, other, how, job);
    float unit = Math.max(first.unit(), second.unit());
    Grid[] lows = {
      new Grid(series.bounds.width, series.bounds.height, 1),
      new Grid(series.bounds.width, series.bounds.height, 1)
    };
    lows[0].load(0, first.grey(), series.bounds, 0, 1 / unit);
    lows[1].load(0, second.grey(), series.bounds, 0, 1 / unit);
    double[][] sums = new double[BANDS][3];
    for (int band = 0; band < BANDS; band++) {
      Grid[] fine = lows.clone();
      int spacing = 1 << band;
      Arrays.setAll(
          lows, i -> fine[i].threeTaps(0, spacing, 0.25f, 1).threeTaps(1, spacing, 0.25f, 1));
      int scale = band;
      double share =
          noise
              .correlation()
              .variance(
                  new PowerResponse(
                      (wx, wy) -> lowPass(scale, wx, wy) - lowPass(scale + 1, wx, wy), Math.PI));
      for (int i = 0; i < lows[0].values.length; i++) {
        double a = (double) unit * (fine[0].values[i] - lows[0].values[i]);
        double b = (double) unit * (fine[1].values[i] - lows[1].values[i]);
        sums[band][0] += (a * a + b * b) / 2;
        sums[band][1] += a * b;
        sums[band][2] += share * noise.variance((double) unit * lows[0].values[i]);
      }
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
