package shearlet.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.tiles.Job;
import shearlet.parts.readout.Readout;

/**
 * Fits readouts, each by itself: it trains several candidates, takes the one that scores best on
 * held-out scenes, and calibrates its thresholds there.
 */
public final class Fit {
  private static final long START = System.nanoTime();

  private Fit() {}

  /**
   * Takes the folder to write to, the readouts' names or all, a seed from 0 on, and the number of
   * candidates. With none, the shipped weights are calibrated again.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    long seed = Long.parseLong(arguments[2]);
    int candidates = Integer.parseInt(arguments[3]);
    Job job = Job.unwatched(Runtime.getRuntime().availableProcessors());
    for (Task task : Task.named(arguments[1])) {
      Readout readout = fit(task, seed, candidates, job);
      Files.writeString(folder.resolve(task.fileName()), readout.text());
    }
  }

  private static Readout fit(Task task, long seed, int count, Job job) {
    List<Readout> candidates = count == 0 ? List.of(task.shipped()) : train(task, seed, count, job);
    HeldOut heldOut = new HeldOut(task, HeldOut.FOR_CHOOSING, job);
    Readout chosen = candidates.size() == 1 ? candidates.get(0) : best(task, candidates, heldOut);
    int[] thresholds = Calibration.of(task, each -> heldOut.score(chosen.with(each)));
    Readout readout = chosen.with(thresholds);
    report(
        task,
        "with the thresholds %s it scores %.4f.",
        Arrays.toString(thresholds),
        heldOut.score(readout));
    return readout;
  }

  private static List<Readout> train(Task task, long seed, int count, Job job) {
    List<Examples> scenes = task.map(seed << 32, 1, Examples::new, job);
    report(task, "%d scenes are drawn.", scenes.size());
    return job.map(count, i -> new Training(task, scenes, (seed << 16) + i).fit(task.steps()));
  }

  private static Readout best(Task task, List<Readout> candidates, HeldOut heldOut) {
    double[] scores = Lists.doubles(candidates, heldOut::score);
    int best = 0;
    for (int i = 0; i < scores.length; i++) {
      report(task, "candidate %d scores %.4f.", i + 1, scores[i]);
      best = scores[i] > scores[best] ? i : best;
    }
    return candidates.get(best);
  }

  private static void report(Task task, String format, Object... values) {
    String text = String.format(Locale.ROOT, format, values);
    System.out.printf(
        Locale.ROOT, "%4.0f s  %s: %s%n", (System.nanoTime() - START) / 1e9, task, text);
  }
}
