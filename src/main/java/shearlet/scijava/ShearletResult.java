package shearlet.scijava;

import ij.ImagePlus;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shearlet.image.Storage;
import shearlet.imagej.Images;
import shearlet.running.MemoryStorage;
import shearlet.running.Outcome;

/** What a command gave a script. */
public final class ShearletResult {
  private final String command;
  private final Outcome outcome;
  private final MemoryStorage storage;

  ShearletResult(String command, Outcome outcome, MemoryStorage storage) {
    this.command = command;
    this.outcome = outcome;
    this.storage = storage;
  }

  /** The main image, calibrated and with its Info text. */
  public ImagePlus image() {
    return image(Storage.MAIN);
  }

  /** A further image, such as {@code residual}. */
  public ImagePlus image(String name) {
    return Images.toImage(
        name.isEmpty() ? command : command + "-" + name,
        named(outcome.images, name),
        storage.arrays(name));
  }

  /** A figure's value in each plane, such as {@code noise} or {@code angle}. */
  public double[] figure(String name) {
    return outcome.figures.values(name);
  }

  /**
   * A column of the table {@code bands}, {@code curves}, {@code network}, {@code objects} or {@code
   * histogram}; "" is Orientation's own.
   */
  public double[] column(String table, String column) {
    return named(outcome.tables, table).column(column);
  }

  /** The command's text, such as a mask's verdict; often empty. */
  public String report() {
    return outcome.report();
  }

  /** The main image, or else the map; null if there is neither. */
  @Nullable ImagePlus firstImage() {
    Set<String> roles = outcome.images.keySet();
    return roles.isEmpty()
        ? null
        : image(roles.contains(Storage.MAIN) ? Storage.MAIN : roles.iterator().next());
  }

  private <T> T named(Map<String, T> results, String name) {
    T result = results.get(name);
    if (result == null) {
      throw new IllegalArgumentException(
          String.format(
              "The command %s gave no result '%s' of that kind, only %s.",
              command, name, results.keySet()));
    }
    return result;
  }
}
