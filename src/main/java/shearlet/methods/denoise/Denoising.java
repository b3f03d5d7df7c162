package shearlet.methods.denoise;

import shearlet.image.Hyperstack;
import shearlet.image.Work;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.tiles.Job;
import shearlet.methods.estimation.Corrected;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.Correction;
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
    image.stacks(across);
    Preparation planes = new Preparation(image.coloursApart(), work.estimation(), work.job);
    Corrected outputs =
        new Corrected(image.layout, work.values.get(DenoiseSettings.RESIDUAL), work);
    if (across == Across.NONE) {
      planes.map(
          (sample, job) -> sample.noisiestOrWarn(),
          (index, prepared, noise, job) -> {
            denoise(prepared, noise, strength, outputs.of(index, prepared, true), job);
            return index;
          });
    } else {
      planes.mapStacks(
          across,
          (sample, job) -> sample.noisiestOrWarn(),
          (stack, sample, noise, job) -> {
            new StackDenoiser(planes, stack, sample, strength).denoise(outputs, job);
            return stack;
          });
    }
    return outputs;
  }

  static void denoise(
      PreparedImage prepared, NoiseModel noise, double strength, Correction output, Job job) {
    output.copyUnselected(job.part(0));
    if (strength * noise.deviation() == 0) {
      output.copySelected(job);
    } else {
      new Denoiser(
              Denoiser.byBrightness(prepared.variances(0, noise, strength)),
              (float) (strength * noise.quantum() / prepared.unit),
              noise.correlation,
              1,
              false)
          .denoise(
              prepared.normalised(0).crop(prepared.region.box),
              (tile, box, found) -> output.write(tile, box, found, prepared.unit),
              job);
    }
  }
}
