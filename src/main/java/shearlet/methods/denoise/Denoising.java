package shearlet.methods.denoise;

import shearlet.image.Hyperstack;
import shearlet.image.Work;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.tiles.Job;
import shearlet.methods.estimation.Corrected;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.Correction;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.settings.DenoiseSettings;

/** The entry point of denoising. */
public final class Denoising {

  private Denoising() {}

  /** Denoises each plane, also each colour of RGB. */
  public static Corrected denoise(Hyperstack image, Work work) {
    double strength = work.values.get(DenoiseSettings.STRENGTH);
    Across across = work.values.get(DenoiseSettings.ACROSS);
    Estimation estimation = work.estimation();
    Hyperstack planes = image.coloursApart();
    planes.stacks(across);
    Corrected corrected =
        new Corrected(image.layout(), work.values.get(DenoiseSettings.RESIDUAL), work);
    denoise(planes, strength, across, estimation, corrected, work.job);
    return corrected;
  }

  private static void denoise(
      Hyperstack input,
      double strength,
      Across across,
      Estimation estimation,
      Corrected outputs,
      Job all) {
    if (across == Across.NONE) {
      Preparation.map(
          input,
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
        input,
        across,
        estimation,
        (sample, job) -> sample.noisiestOrWarn(estimation),
        (planes, sample, noise, job) -> {
          new StackDenoiser(input, planes, sample, strength, estimation).denoise(outputs, job);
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
