package shearlet.bench;

import ij.ImagePlus;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.EDM;
import ij.plugin.filter.GaussianBlur;
import ij.plugin.filter.ParticleAnalyzer;
import ij.process.AutoThresholder;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import shearlet.transforms.atoms.Rung;

/** What a user of plain ImageJ would run in place of Ridges and Objects. */
final class Baselines {
  private Baselines() {}

  /** The strongest scaled Hessian ridge over the widths that Ridges looks at, on all cores. */
  static float[] hessian(float[] pixels, int side) {
    float[] strongest = new float[pixels.length];
    for (Rung rung : Rung.LADDER) {
      float[] smooth = pixels.clone();
      new GaussianBlur().blurGaussian(new FloatProcessor(side, side, smooth), rung.width);
      float gain = rung.width * rung.width;
      IntStream.range(1, side - 1)
          .parallel()
          .forEach(
              y -> {
                for (int i = y * side + 1; i < (y + 1) * side - 1; i++) {
                  float xx = smooth[i - 1] - 2 * smooth[i] + smooth[i + 1];
                  float yy = smooth[i - side] - 2 * smooth[i] + smooth[i + side];
                  float xy =
                      (smooth[i + side + 1]
                              + smooth[i - side - 1]
                              - smooth[i + side - 1]
                              - smooth[i - side + 1])
                          / 2;
                  float bend = ((float) Math.sqrt((xx - yy) * (xx - yy) + xy * xy) - xx - yy) / 2;
                  strongest[i] = Math.max(strongest[i], gain * bend);
                }
              });
    }
    return strongest;
  }

  /** Gaussian Blur, Otsu's threshold, Watershed and Analyze Particles. */
  static ResultsTable particles(float[] pixels, int side) {
    FloatProcessor smooth = new FloatProcessor(side, side, pixels.clone());
    new GaussianBlur().blurGaussian(smooth, 2);
    smooth.resetMinAndMax();
    smooth.setAutoThreshold(AutoThresholder.Method.Otsu, true, ImageProcessor.NO_LUT_UPDATE);
    ImageProcessor mask = smooth.createMask();
    new EDM().toWatershed(mask);
    mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    ResultsTable table = new ResultsTable();
    int measures =
        Measurements.AREA
            | Measurements.CENTROID
            | Measurements.PERIMETER
            | Measurements.ELLIPSE
            | Measurements.MEAN;
    new ParticleAnalyzer(0, measures, table, 0, Double.MAX_VALUE)
        .analyze(new ImagePlus("mask", mask));
    return table;
  }
}
