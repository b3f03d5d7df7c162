package shearlet.methods.denoise;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Across;
import shearlet.kernel.Job;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.methods.noise.NoiseModel;
import shearlet.methods.scene.Correction;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Limits;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Scenes;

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
      Estimation how,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> residuals,
      Job all) {
    Limits.checkStrength(strength, MOST_STRENGTH);
    if (across == Across.NONE) {
      Scenes.map(
          series,
          how,
          (survey, job) -> survey.noisiestOrWarn(how),
          (index, scene, noise, job) -> {
            denoise(
                scene,
                noise,
                strength,
                new Correction(
                    scene,
                    results.apply(index),
                    residuals == null ? null : residuals.apply(index),
                    true),
                job);
            return index;
          },
          all);
      return;
    }
    Scenes.mapStacks(
        series,
        across,
        how,
        (survey, job) -> survey.noisiestOrWarn(how),
        (planes, survey, noise, job) -> {
          new StackDenoiser(series, planes, survey, strength, how).denoise(results, residuals, job);
          return planes;
        },
        all);
  }

  static void denoise(Scene scene, NoiseModel noise, double strength, Correction output, Job job) {
    output.copyUnselected(job.part(0));
    if (strength * noise.deviation() == 0) {
      output.copySelected(job);
    } else {
      new Denoiser(
              Denoiser.byBrightness(scene.variances(0, noise, strength)),
              (float) (strength * noise.quantum() / scene.unit()),
              noise.correlation(),
              1,
              false)
          .denoise(
              scene.normalised(0).crop(scene.region().box()),
              (tile, box, found) -> output.write(tile, box, found, scene.unit()),
              job);
    }
  }
}
