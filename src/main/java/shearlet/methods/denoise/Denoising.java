package shearlet.methods.denoise;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.methods.scene.Estimation;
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
      Estimation how,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> residuals,
      Job all) {
    if (!(strength >= 0 && strength <= MOST_STRENGTH)) {
      throw new IllegalArgumentException(
          "The strength must be from 0 to " + MOST_STRENGTH + ", not " + strength + ".");
    }
    Scenes.map(
        series,
        how,
        (survey, job) -> survey.noisiest(),
        (index, scene, noise, job) -> {
          Output output =
              new Output(
                  scene, results.apply(index), residuals == null ? null : residuals.apply(index));
          output.copyUnselected(job.part(0));
          Box area = series.selection.box();
          if (strength * noise.deviation() == 0) {
            output.copySelected(job);
          } else {
            new Denoiser(scene.variances(0, noise, strength), noise.correlation())
                .denoise(
                    scene.normalised(0).crop(area),
                    (tile, box, found) -> output.write(tile, box, found, scene.unit()),
                    job);
          }
          return index;
        },
        all);
  }
}
