package shearlet.methods.denoise;

import shearlet.kernel.geometry.Across;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.estimation.CorrectedPlanes;
import shearlet.parts.estimation.Correction;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Limits;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;

/** The entry point of denoising. */
public final class Denoising {
  public static final double MOST_STRENGTH = 3;

  private Denoising() {}

  /**
   * Writes each plane denoised and, if it is wanted, what was removed.
   *
   * @param strength how many times its estimate the noise is taken to be
   */
  public static void denoise(
      Series series,
      double strength,
      Across across,
      Estimation estimation,
      CorrectedPlanes outputs,
      Job all) {
    Limits.checkStrength(strength, MOST_STRENGTH);
    if (across == Across.NONE) {
      Preparation.map(
          series,
          estimation,
          (sample, job) -> sample.noisiestOrWarn(estimation),
          (index, prepared, noise, job) -> {
            denoise(prepared, noise, strength, outputs.of(index, prepared, true), job);
            return index;
          },
          all);
      return;
    }
    Preparation.mapStacks(
        series,
        across,
        estimation,
        (sample, job) -> sample.noisiestOrWarn(estimation),
        (planes, sample, noise, job) -> {
          new StackDenoiser(series, planes, sample, strength, estimation).denoise(outputs, job);
          return planes;
        },
        all);
  }

  static void denoise(
      PreparedImage prepared, NoiseModel noise, double strength, Correction output, Job job) {
    output.copyUnselected(job.part(0));
    if (strength * noise.deviation() == 0) {
      output.copySelected(job);
    } else {
      new Denoiser(
              Denoiser.byBrightness(prepared.variances(0, noise, strength)),
              (float) (strength * noise.quantum() / prepared.unit()),
              noise.correlation(),
              1,
              false)
          .denoise(
              prepared.normalised(0).crop(prepared.region().box()),
              (tile, box, found) -> output.write(tile, box, found, prepared.unit()),
              job);
    }
  }
}
