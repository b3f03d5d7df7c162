package shearlet.methods.upsample.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.parts.morphology.Components;

/** Some pixels of one label in one slice, as runs along rows. */
final class Section {
  /** Its pixels from {@code from} up to {@code to} in a row. */
  static final class Run {
    final float label;
    final int y;
    final int from;
    final int to;

    Run(float label, int y, int from, int to) {
      this.label = label;
      this.y = y;
      this.from = from;
      this.to = to;
    }
  }

  /** In reading order. */
  final List<Run> runs;

  final long area;

  /** The centroid; NaN without pixels. */
  final double x;

  final double y;

  Section(List<Run> runs) {
    this.runs = new ArrayList<>(runs);
    this.runs.sort(Comparator.<Run>comparingInt(run -> run.y).thenComparingInt(run -> run.from));
    long pixels = 0;
    double sumX = 0;
    double sumY = 0;
    for (Run run : runs) {
      int length = run.to - run.from;
      pixels += length;
      sumX += length * (run.from + (length - 1) / 2.0);
      sumY += (double) length * run.y;
    }
    area = pixels;
    x = sumX / (double) pixels;
    y = sumY / (double) pixels;
  }

  /** That of a disc of the same area. */
  double diameter() {
    return 2 * Math.sqrt((double) area / Math.PI);
  }

  Section shifted(int dx, int dy) {
    return new Section(
        Lists.map(runs, run -> new Run(run.label, run.y + dy, run.from + dx, run.to + dx)));
  }

  /** The number of pixels that both have. */
  long overlap(Section other) {
    long[] count = {0};
    forEachPair(
        runs,
        other.runs,
        0,
        (i, j) -> {
          Run one = runs.get(i);
          Run two = other.runs.get(j);
          count[0] += Math.min(one.to, two.to) - Math.max(one.from, two.from);
        });
    return count[0];
  }

  /**
   * Visits the places of the runs of two lists in reading order that overlap.
   *
   * @param rowsDown with 1, those of the second list lie a row lower, and may only touch at a
   *     corner
   */
  static void forEachPair(
      List<Run> first, List<Run> second, int rowsDown, Components.Contact contact) {
    int start = 0;
    for (int i = 0; i < first.size(); i++) {
      Run run = first.get(i);
      int row = run.y + rowsDown;
      while (start < second.size() && isBefore(second.get(start), row, run.from - rowsDown)) {
        start++;
      }
      for (int j = start;
          j < second.size() && second.get(j).y == row && second.get(j).from < run.to + rowsDown;
          j++) {
        contact.between(i, j);
      }
    }
  }

  private static boolean isBefore(Run run, int y, int x) {
    return run.y < y || (run.y == y && run.to <= x);
  }

  /** Adds a value to its pixels in a patch. */
  void addTo(Patch patch, float value) {
    Box box = patch.bounds();
    for (Run run : runs) {
      for (int at = Math.max(run.from, box.x); at < run.to && box.contains(at, run.y); at++) {
        patch.row(run.y)[patch.column(at)] += value;
      }
    }
  }
}
