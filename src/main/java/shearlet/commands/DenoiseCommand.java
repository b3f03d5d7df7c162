package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.commands.data.Stack;
import shearlet.commands.options.Option;
import shearlet.kernel.Encoding;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Sink;
import shearlet.kernel.Tiling;
import shearlet.methods.denoise.Denoiser;
import shearlet.methods.denoise.NoiseBlocks;
import shearlet.methods.denoise.NoiseCurve;

final class DenoiseCommand implements Command {
  private static final Option<Double> STRENGTH =
      Option.slider("strength", "1", Denoiser.MOST_STRENGTH)
          .described(
              "Strength",
              "1 suits the estimated noise; less keeps more grain, and more smooths further.");
  private static final Option<Boolean> RESIDUAL =
      Option.flag("residual", false)
          .described(
              "Also show what was removed",
              "Also gives the input minus the result, which should look like plain noise.");

  @Override
  public String name() {
    return "denoise";
  }

  @Override
  public String summary() {
    return "Removes noise, and keeps edges, filaments and mean intensities.";
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public boolean keepsValues() {
    return true;
  }

  @Override
  public List<Option<?>> options() {
    return Arrays.asList(STRENGTH, Shared.NOISE, Estimates.OPTION, ResultType.OPTION, RESIDUAL);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    Region selection = input.selection();
    IntFunction<Sink> residuals =
        run.get(RESIDUAL)
            ? run.newImage("residual", input.layout().withEncoding(Encoding.FLOAT))
            : null;
    Estimates<Plane, NoiseCurve> curves =
        new Estimates<>(
            run,
            input.axes(),
            input::plane,
            (count, planes, job) -> noise(run, count, planes, job));
    ResultType.mapPlanes(
        run,
        input.layout(),
        (index, sink, job) -> {
          Plane plane = input.plane(index);
          NoiseCurve noise = curves.of(plane, input.axes().channel(index), job.part(0));
          run.outcome().figures().note("noise", index, noise.deviation());

          if (!selection.box().contains(plane.bounds())) {
            new Tiling(0, 1)
                .run(
                    plane.bounds(),
                    job.part(0),
                    (tile, box) -> sink.write(box, tile.load(plane, box)));
          }
          new Denoiser(noise, run.get(STRENGTH))
              .denoise(
                  plane,
                  selection.box(),
                  selection.clip(sink, plane::read),
                  residuals == null ? null : selection.clip(residuals.apply(index), Patch::new),
                  job);
        });
  }

  private static NoiseCurve noise(Run run, int count, IntFunction<Plane> planes, Job job) {
    if (!run.get(Shared.NOISE).isNaN()) {
      return NoiseCurve.constant(run.get(Shared.NOISE));
    }
    NoiseBlocks blocks = new NoiseBlocks();
    for (int i = 0; i < count; i++) {
      blocks.add(planes.apply(i), run.input().selection(), job);
    }
    return NoiseCurve.of(blocks);
  }
}
