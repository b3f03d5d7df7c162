package shearlet.commands;

import java.util.Arrays;
import java.util.function.IntFunction;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Sink;
import shearlet.methods.phantom.Phantom;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;

final class TestImageCommand extends Command {
  private static final int LONGEST_SIDE = 32768;
  private static final AxisScale MICRONS = new AxisScale(0.2, 0, "micron");

  private static final Option<Phantom.Subject> SCENE =
      Option.choice("scene", Phantom.Subject.class)
          .described(
              "Scene",
              "Nuclei, crossing filaments, aligned fibres that turn with time, nuclei behind vertical stripes, or a Z stack of nuclei.");
  private static final Option<Integer> WIDTH =
      Option.integer("width", "512", 1, LONGEST_SIDE).described("Width", "In pixels.");
  private static final Option<Integer> HEIGHT =
      Option.integer("height", "384", 1, LONGEST_SIDE).described("Height", "In pixels.");
  private static final Option<Integer> FRAMES =
      Option.integer("frames", "1", 1, 10000).described("Frames", "The length of the time series.");
  private static final Option<Double> NOISE =
      Option.number("noise", "1", 0, 10)
          .described("Noise", "A multiple of the photon noise; 0 is clean.");
  private static final Option<Integer> SEED =
      Option.integer("seed", "1", 0, Integer.MAX_VALUE)
          .described("Seed", "Another seed draws another image.");

  TestImageCommand() {
    super(
        "sample",
        "Makes a microscopy-like image to try the commands on.",
        Kind.NEW_IMAGE,
        Arrays.asList(SCENE, WIDTH, HEIGHT, FRAMES, NOISE, SEED));
  }

  @Override
  public void run(Run run) {
    Axes axes =
        new Axes(run.get(WIDTH), run.get(HEIGHT), 1, run.get(SCENE).slices(), run.get(FRAMES));
    double depth = axes.slices > 1 ? Phantom.Z_STEP * MICRONS.step : 1;
    StackCalibration calibration =
        new StackCalibration(
            MICRONS,
            MICRONS,
            new AxisScale(depth, 0, MICRONS.unit),
            new AxisScale(1, 0, "sec"),
            false);
    IntFunction<Sink> sinks =
        run.newImage(Storage.MAIN, new Layout(axes, Encoding.SHORT).withCalibration(calibration));
    new Phantom(run.get(SCENE), run.get(SEED), run.get(NOISE))
        .draw(axes.bounds(), axes.frames, sinks, run.job());
  }
}
