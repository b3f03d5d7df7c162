package shearlet.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import shearlet.fit.scenes.Drawing;
import shearlet.kernel.tiles.Job;
import shearlet.parts.readout.Readout;

/** Fits the readouts from a seed, and writes them into a folder. */
public final class Fit {
  private static final int SCENES = 10_000;
  private static final int PUNCTA = 3000;
  private static final int HELD_OUT = 200;
  private static final int STEPS = 45_000;

  private Fit() {}

  /** Takes the folder and the seed. */
  public static void main(String[] arguments) throws IOException {
    long seed = Long.parseLong(arguments[1]);
    Job job = Job.unwatched(Runtime.getRuntime().availableProcessors());
    long start = System.nanoTime();
    List<Examples> all = job.map(HELD_OUT + SCENES + PUNCTA, i -> examples(i, (seed << 32) + i));
    report(start, all.size() + " scenes are drawn.");
    Task[] tasks = Task.values();
    List<Readout> readouts =
        job.map(
            tasks.length,
            i -> {
              Training training = new Training(tasks[i], all.subList(HELD_OUT, all.size()), seed);
              Readout readout = training.fit(STEPS);
              double[] errors = training.errors(all.subList(0, HELD_OUT));
              if (Arrays.stream(errors).anyMatch(Double::isNaN)) {
                throw new IllegalStateException("The fit of " + tasks[i] + " diverged.");
              }
              report(
                  start,
                  tasks[i]
                      + " "
                      + tasks[i].answers
                      + ": mean squared errors in held-out scenes "
                      + Arrays.stream(errors)
                          .mapToObj(error -> String.format(Locale.ROOT, "%.5f", error))
                          .toList());
              return readout;
            });
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (int i = 0; i < tasks.length; i++) {
      Files.writeString(folder.resolve(tasks[i].fileName()), readouts.get(i).text());
    }
  }

  private static Examples examples(int index, long seed) {
    return new Examples(
        index < HELD_OUT + SCENES ? Drawing.of(seed) : Drawing.ofPuncta(seed), seed);
  }

  private static void report(long start, String text) {
    System.out.printf(Locale.ROOT, "%4.0f s  %s%n", (System.nanoTime() - start) / 1e9, text);
  }
}
