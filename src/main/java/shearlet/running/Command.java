package shearlet.running;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shearlet.image.Hyperstack;
import shearlet.image.Sheet;
import shearlet.kernel.lists.Lists;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.UsageException;
import shearlet.options.Values;

/**
 * A command as every host sees it. Subclasses are stateless, with a constructor without arguments.
 */
public abstract class Command {
  /** What a command takes and gives, which decides its arguments on the command line. */
  public enum Kind {
    IMAGE_TO_IMAGE,
    IMAGE_TO_TABLE,
    NEW_IMAGE,
    REPORT
  }

  /** What a dialog needs to know of a command. */
  public enum Trait {
    /** Its result lies on the input's grid, and is quick enough to show while the user types. */
    PREVIEW,
    /** It finds or measures structures, which mostly belong to one channel. */
    MEASURES
  }

  public final String name;
  public final String summary;
  public final Kind kind;
  private final List<Option<?>> own;
  private final List<Trait> traits;

  /**
   * Declares a command.
   *
   * @param name its word on the command line
   * @param summary one sentence, for someone who has never heard of a shearlet
   * @param own its options, those that most users need first
   */
  protected Command(String name, String summary, Kind kind, List<Option<?>> own, Trait... traits) {
    this.name = name;
    this.summary = summary;
    this.kind = kind;
    this.own = own;
    this.traits = Arrays.asList(traits);
  }

  public abstract void run(Run run);

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Throws an IllegalArgumentException if the values contradict each other. */
  public void check(Values values) {}

  /** What a preview works on: some channels, from 0, at the slice and frame on show. */
  public Hyperstack previewed(Hyperstack input, int[] channels, Values values) {
    return input.onShow(channels);
  }

  /** The chosen planes as the command takes them with these values. */
  public Hyperstack prepared(Hyperstack chosen, Values values) {
    return chosen;
  }

  /** A small drawing of what the values would do, for the dialog. */
  public Optional<Sheet> diagram(Values values, Hyperstack input) {
    return Optional.empty();
  }

  /** The role of the table that is the result, if the values ask for no image. */
  public Optional<String> onlyTable(Values values) {
    return Optional.empty();
  }

  /** The roles of all the tables that it can give. */
  public List<String> tables() {
    return Collections.emptyList();
  }

  /** Whether the input's values are labels, so that a palette's indices are wanted. */
  public boolean takesLabels(Values values) {
    return false;
  }

  public boolean takesImage() {
    return kind == Kind.IMAGE_TO_IMAGE || kind == Kind.IMAGE_TO_TABLE;
  }

  /** Whether it can work on some channels, slices and frames only. */
  public boolean choosesPlanes() {
    return takesImage();
  }

  public List<Option<?>> options() {
    return Lists.concat(own, choosesPlanes() ? PlaneChoice.OPTIONS : Collections.emptyList());
  }

  /** The options that a host offers. */
  public List<Option<?>> optionsIn(Host host) {
    return Lists.filter(options(), option -> option.isIn(host));
  }

  /** The options that its dialog offers for an image; throws if the image does not suit. */
  public List<Option<?>> optionsFor(Hyperstack input) {
    return optionsIn(Host.WINDOWS);
  }

  /** Checks the texts of a host's options; throws a {@link UsageException} if they are wrong. */
  public Values values(Host host, Map<String, String> texts) {
    Values values = new Values(optionsIn(host), texts);
    try {
      check(values);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
    return values;
  }
}
