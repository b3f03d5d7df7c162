package shearlet.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import shearlet.kernel.tiles.Job;

/** Scores the shipped readouts on scenes that played no part in training or choosing them. */
public final class Check {
  private Check() {}

  public static void main(String[] arguments) {
    Job job = Job.unwatched(Runtime.getRuntime().availableProcessors());
    List<Task> failed = new ArrayList<>();
    for (Task task : Task.values()) {
      double score = new HeldOut(task, HeldOut.FOR_CHECKING, job).score();
      System.out.printf(Locale.ROOT, "%s: %.4f, at least %.3f%n", task, score, task.leastScore);
      if (!(score >= task.leastScore)) {
        failed.add(task);
      }
    }
    if (!failed.isEmpty()) {
      throw new IllegalStateException(
          failed + " scored too low. Mend what the product now does with them, or refit them.");
    }
  }
}
