package shearlet.running;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shearlet.image.Sheet;
import shearlet.image.Stack;
import shearlet.kernel.lists.Lists;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.UsageException;
import shearlet.running.options.Values;

/**
 * A command as every host sees it. Implementations are stateless, with a constructor without
 * arguments.
 */
public interface Command {
  /** What a command takes and gives, which decides its arguments on the command line. */
  enum Kind {
    IMAGE_TO_IMAGE,
    IMAGE_TO_TABLE,
    NEW_IMAGE,
    REPORT
  }

  /** The word for the command on the command line. */
  String name();

  /** One sentence, for someone who has never heard of a shearlet. */
  String summary();

  /** Its own options, those that most users need first. */
  List<Option<?>> ownOptions();

  void run(Run run);

  default Kind kind() {
    return Kind.IMAGE_TO_IMAGE;
  }

  /** Throws an IllegalArgumentException if the values contradict each other. */
  default void check(Values values) {}

  /**
   * Whether the result lies on the input's grid and is quick enough to show while the user types.
   */
  default boolean hasPreview() {
    return false;
  }

  /** What a preview works on: some channels, from 0, at the slice and frame on show. */
  default Stack previewed(Stack input, int[] channels, Values values) {
    return input.onShow(channels);
  }

  /** The chosen planes as the command takes them with these values. */
  default Stack prepared(Stack chosen, Values values) {
    return chosen;
  }

  /** A small drawing of what the values would do, for the dialog. */
  default Optional<Sheet> diagram(Values values, Stack input) {
    return Optional.empty();
  }

  /** The role of the table that is the result, if the values ask for no image. */
  default Optional<String> onlyTable(Values values) {
    return Optional.empty();
  }

  default boolean takesImage() {
    return kind() == Kind.IMAGE_TO_IMAGE || kind() == Kind.IMAGE_TO_TABLE;
  }

  /** Whether it can work on some channels, slices and frames only. */
  default boolean choosesPlanes() {
    return takesImage();
  }

  /** Whether it finds or measures structures, which mostly belong to one channel. */
  default boolean measures() {
    return false;
  }

  default List<Option<?>> options() {
    return choosesPlanes() ? Lists.concat(ownOptions(), PlaneChoice.OPTIONS) : ownOptions();
  }

  /** The options that a host offers. */
  default List<Option<?>> optionsIn(Host host) {
    return Lists.filter(options(), option -> option.isIn(host));
  }

  /** The options that its dialog offers for an image; throws if the image does not suit. */
  default List<Option<?>> optionsFor(Stack input) {
    return optionsIn(Host.WINDOWS);
  }

  /** Checks the texts of a host's options; throws a {@link UsageException} if they are wrong. */
  default Values values(Host host, Map<String, String> texts) {
    Values values = new Values(optionsIn(host), texts);
    try {
      check(values);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
    return values;
  }
}
