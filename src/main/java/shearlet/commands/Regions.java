package shearlet.commands;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.RegionSet;
import shearlet.image.Table;
import shearlet.kernel.pixels.Region;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Run;

/** What the commands share that give a row for each region. */
final class Regions {
  static final Option<Optional<String>> OPTION =
      Option.optional(
              "regions",
              "none",
              "manager, the title of a label image, or a file or folder of labels or ROIs",
              name -> name)
          .described(
              "Measure each of",
              "Gives a named row for each ROI or label. Of the ROI Manager it takes those selected if they are several, or else all.");

  private Regions() {}

  /** Null if the user named none. */
  static @Nullable RegionSet of(Run run) {
    return run.get(OPTION).map(run::regions).orElse(null);
  }

  /** Regions replace the selection, which in ImageJ is just the one of them that is active. */
  static Hyperstack unselected(Hyperstack chosen, Values values) {
    return values.get(OPTION).isPresent()
        ? chosen.withSelection(Region.of(chosen.bounds()))
        : chosen;
  }

  static void checkAny(Table table) {
    if (table.rows.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no region to measure in the chosen planes. Check the labels or the ROIs' positions.");
    }
  }
}
