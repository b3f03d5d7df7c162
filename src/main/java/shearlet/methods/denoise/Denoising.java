package shearlet.methods.denoise;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Estimates;
import shearlet.methods.scene.Estimation;

/** The entry point of denoising. */
public final class Denoising {
  private Denoising() {}

  /** Writes each plane denoised and, if wanted, what was removed; gives each plane's noise. */
  public static List<Double> denoise(
      Series series,
      double strength,
      Estimation how,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> residuals,
      Job all) {
    Region selection = series.selection;
    Estimates<Plane, NoiseCurve> curves =
        new Estimates<>(
            series,
            how.shared,
            series::plane,
            (count, planes, job) -> {
              if (!Double.isNaN(how.noise)) {
                return NoiseCurve.constant(how.noise);
              }
              NoiseBlocks blocks = new NoiseBlocks();
              for (int i = 0; i < count; i++) {
                blocks.add(planes.apply(i), selection, job);
              }
              return NoiseCurve.of(blocks);
            },
            all);
    return series.map(
        all,
        (job, index) -> {
          Plane plane = series.plane(index);
          Sink sink = results.apply(index);
          NoiseCurve noise = curves.of(plane, index, job.part(0));
          for (Box outside : series.bounds.without(selection.box())) {
            Tiling.copy(plane, outside, sink, job.part(0));
          }
          new Denoiser(noise, strength)
              .denoise(
                  plane,
                  selection.box(),
                  selection.clip(sink, plane::read),
                  residuals == null ? null : selection.clip(residuals.apply(index), Patch::new),
                  job);
          return noise.deviation();
        });
  }
}
