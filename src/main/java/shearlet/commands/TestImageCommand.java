package shearlet.commands;

import java.util.Arrays;
import shearlet.options.Option;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.Scene;

final class TestImageCommand extends Command {
  private static final int LONGEST_SIDE = 32768;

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
        Arrays.asList(Scene.OPTION, WIDTH, HEIGHT, FRAMES, NOISE, SEED));
  }

  @Override
  public void run(Run run) {
    run.api()
        .sample(
            run.get(Scene.OPTION).name(),
            run.get(WIDTH),
            run.get(HEIGHT),
            run.get(FRAMES),
            run.get(NOISE),
            run.get(SEED));
  }
}
