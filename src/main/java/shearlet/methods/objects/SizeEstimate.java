package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.Box;
import shearlet.kernel.Dyadic;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Plane;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Survey;

/**
 * The size and contrast of what fills an image most, from the band of scales with the most energy
 * above the noise.
 */
final class SizeEstimate {
  /** A disc answers most to the round atom whose standard deviation is its diameter over this. */
  private static final double DIAMETERS_A_WIDTH = 2 * Math.sqrt(2);

  /** Two bands an octave, from a width of 1 pixel. */
  private static final int BANDS = 16;

  /** A grid is looked at in up to three windows of this side along each axis. */
  private static final int WINDOW = 256;

  private static final int MOST_WINDOWS = 3;

  /** Only what passes this many deviations of the noise counts. */
  private static final float CLEAR = 3;

  /**
   * Energy is divided by the width to this power, or clusters would win over what they are made of.
   */
  private static final double FINER_FIRST = 0.4;

  /** The standard deviation of the round atom that fits best, in pixels. */
  final double width;

  /** The height of what it fits, in the image's values; 0 if there is only noise. */
  final double contrast;

  /** The image's value on what it fits. */
  final double brightness;

  SizeEstimate(Survey survey, ObjectSettings settings, Job job) {

    double[][] sums = new double[BANDS][4];
    for (double[][] part :
        survey.map(scene -> measure(scene.selected(job), survey, settings.sign(), job))) {
      for (int band = 0; band < BANDS; band++) {
        add(sums[band], part[band]);
      }
    }
    double[] merits = new double[BANDS];

    Arrays.setAll(
        merits,
        band ->
            sums[band][2] == 0
                ? 0
                : sums[band][0] / sums[band][2] / StrictMath.pow(width(band), FINER_FIRST));
    int best = 0;
    for (int band = 1; band < BANDS; band++) {
      best = merits[band] > merits[best] ? band : best;
    }
    boolean given = !Double.isNaN(settings.size);
    if (given) {
      best =
          (int)
              Math.max(
                  0,
                  Math.min(
                      BANDS - 1,
                      Math.rint(
                          2
                              * StrictMath.log(settings.size / DIAMETERS_A_WIDTH)
                              / StrictMath.log(2))));
      while (best > 0 && sums[best][2] == 0) {
        best--;
      }
    }
    width = given ? settings.size / DIAMETERS_A_WIDTH : width(best + peakOffset(merits, best));
    contrast = sums[best][0] > 0 ? sums[best][1] / sums[best][0] : 0;
    brightness = sums[best][3] / sums[best][0];
  }

  /** Of the disc that the atom fits, in pixels. */
  double diameter() {
    return width * DIAMETERS_A_WIDTH;
  }

  private static double width(double band) {
    return StrictMath.pow(2, band / 2);
  }

  private static double peakOffset(double[] merits, int best) {
    if (best == 0 || best == BANDS - 1 || merits[best] == 0) {
      return 0;
    }
    return (merits[best + 1] - merits[best - 1])
        / (2 * (2 * merits[best] - merits[best + 1] - merits[best - 1]));
  }

  /**
   * For each band: the energy above the noise, that times the height, the number of pixels, and the
   * energy times the brightness.
   */
  private static double[][] measure(Scene scene, Survey survey, float sign, Job job) {
    double[][] sums = new double[BANDS][4];
    Plane level = scene.grey();
    // An atom wider than a fifth of the image sees only its lighting.
    int widest = Math.max(8, Math.max(scene.bounds().width, scene.bounds().height)) / 5;
    for (int octave = 0; octave < BANDS / 2 && 1 << octave <= widest; octave++) {
      for (int band = 2 * octave; band < 2 * octave + 2; band++) {
        // Each band is measured on the coarsest grid where its width is at least 1.4 pixels.
        int halvings = Math.max(0, (band - 1) / 2);
        level = band > 2 && band % 2 == 1 ? Dyadic.halved(level, job) : level;
        Plane plane = level;
        double width = width(band);
        List<Box> windows = windows(plane.bounds());
        for (double[] part :
            job.map(
                windows.size(),
                i -> energy(plane, windows.get(i), halvings, width, scene.unit(), sign, survey))) {
          add(sums[band], part);
        }
      }
    }
    return sums;
  }

  private static void add(double[] sums, double[] part) {
    Arrays.setAll(sums, i -> sums[i] + part[i]);
  }

  private static List<Box> windows(Box bounds) {
    int[] sides = {bounds.width, bounds.height};
    int[] counts =
        Arrays.stream(sides)
            .map(side -> Math.min(MOST_WINDOWS, Tiling.divideUp(side, WINDOW)))
            .toArray();
    List<Box> windows = new ArrayList<>();
    for (int i = 0; i < counts[0] * counts[1]; i++) {
      Box share =
          new Box(
              i % counts[0] * (sides[0] / counts[0]),
              i / counts[0] * (sides[1] / counts[1]),
              sides[0] / counts[0],
              sides[1] / counts[1]);
      windows.add(
          share.grow(
              -Math.max(0, share.width - WINDOW) / 2, -Math.max(0, share.height - WINDOW) / 2));
    }
    return windows;
  }

  private static double[] energy(
      Plane plane, Box window, int halvings, double width, float unit, float sign, Survey survey) {
    double pixel = 1 << halvings;
    double own = Math.sqrt(width * width - (pixel * pixel - 1) / 3) / pixel;
    Grid image = new Grid(window.width, window.height, 1);
    image.load(0, plane, window, 0, 1 / unit);
    Grid smooth = image.smoothed(own, own, 0);
    float gain = (float) (-sign * width * width / (pixel * pixel));
    float[] across = smooth.threeTaps(0, 1, gain, 0).values;
    float[] down = smooth.threeTaps(1, 1, gain, 0).values;
    double noiseGain = CLEAR / (width * Math.sqrt(2 * Math.PI));
    double[] sums = {0, 0, (double) window.area(), 0};
    for (int i = 0; i < across.length; i += 3) {
      double height = (double) unit * (across[i] + down[i]);
      if (height > 0) {
        double noise =
            noiseGain * noiseGain * survey.greyVariance((double) unit * smooth.values[i]);
        double excess = Math.max(0, height * height - noise - 1e-10 * unit * unit);
        sums[0] += excess;
        sums[1] += excess * height;
        sums[3] += excess * unit * smooth.values[i];
      }
    }
    return sums;
  }
}
