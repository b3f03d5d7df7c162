package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import shearlet.image.Layout;
import shearlet.image.Numbers;
import shearlet.image.Sheet;
import shearlet.image.Stack;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Series;
import shearlet.methods.upsample.LabelCheck;
import shearlet.methods.upsample.UpsampleSettings;
import shearlet.methods.upsample.Upsampling;
import shearlet.running.Command;
import shearlet.running.Figures;
import shearlet.running.PlaneChoice;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class UpsampleCommand extends Command {
  private enum Align {
    CORNER,
    CENTRE
  }

  private enum Content {
    INTENSITIES,
    LABELS
  }

  private static final String FACTORS =
      "a number above 1 and up to "
          + UpsampleSettings.LARGEST_FACTOR
          + ", such as 2.5, or across Z isotropic or cubic";
  private static final Option<String> FACTOR =
      Option.text("factor", "2", FACTORS, UpsampleCommand::checkedFactor)
          .described(
              "Factor",
              "How many times finer the result is; its size is rounded. Across Z, isotropic makes voxels exactly cubic, and cubic takes the nearest of 2, 4 and 8.");
  private static final Option<Content> CONTENT =
      Option.choice("content", Content.class)
          .described(
              "The image holds",
              "Labels and masks get smooth outlines and no new values, and keep their type.");
  private static final Option<Align> ALIGN =
      Option.choice("align", Align.class)
          .described(
              "Align by",
              "With corner, pixel 0 stays at 0 and a whole factor keeps every sample. With centre, the field of view is that of Image > Scale.");
  private static final Option<Across> ACROSS =
      CommonOptions.across(
          "With z, new slices are made between the acquired ones, along slanted structures; X and Y stay.",
          Across.Z);

  UpsampleCommand() {
    super(
        "upsample",
        "Enlarges an image or its labels along edges and filaments, without staircases.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(FACTOR, CONTENT, ALIGN, ACROSS, ResultType.OPTION, CommonOptions.PADDING));
  }

  @Override
  public void check(Values values) {
    settings(values);
  }

  @Override
  public Optional<Sheet> diagram(Values values, Stack whole) {
    Stack input = PlaneChoice.apply(whole, values).cropped();
    UpsampleSettings settings = settings(values);

    Enlargement grid = grid(settings, input, warning -> {});
    return Optional.of(
        new UpsamplePreview(input, settings, grid).draw(typed(values, input.layout())));
  }

  @Override
  public boolean takesLabels(Values values) {
    return values.get(CONTENT) == Content.LABELS;
  }

  @Override
  public void run(Run run) {
    Stack input = run.input().cropped();
    Figures figures = run.outcome().figures();
    UpsampleSettings settings = settings(run.values());
    CommonOptions.across(run, ACROSS);
    Enlargement grid = grid(settings, input, figures::warn);
    IntFunction<Sink> sinks =
        run.newImage(Storage.MAIN, typed(run.values(), input.layout().enlarged(grid)));
    if (settings.acrossZ) {
      figures.note("factor", 0, grid.z.factor);
    }
    run.outcome().setEnlargement(grid);
    Upsampling.upsample(
        series(input, settings, figures),
        settings,
        grid,
        CommonOptions.keepsPadding(run),
        sinks,
        run.job());
  }

  private static Series series(Stack input, UpsampleSettings settings, Figures figures) {
    if (settings.labels) {
      // Red, green and blue by themselves would give new colours.
      return input.layout().isPacked()
          ? input.pictures().merged(UpsampleCommand::packed)
          : input.planes();
    }
    return LabelCheck.watching(
        input.planes(),
        () ->
            figures.warn(
                "This looks like labels or a mask, and the result has new values along the outlines. To keep the values, use content=labels."));
  }

  private static Enlargement grid(
      UpsampleSettings settings, Stack input, Consumer<String> warnings) {
    return settings.grid(input.planes(), input.shape(), warnings);
  }

  private static Layout typed(Values values, Layout layout) {
    return values.get(CONTENT) == Content.LABELS ? layout.stored() : ResultType.of(values, layout);
  }

  /** As 0xRRGGBB, which a float holds exactly. */
  private static Plane packed(List<Plane> colours) {
    return Plane.sum(
        Arrays.asList(
            colours.get(0).rescaled(0, 1 << 16),
            colours.get(1).rescaled(0, 1 << 8),
            colours.get(2)));
  }

  private static UpsampleSettings settings(Values values) {
    String factor = values.get(FACTOR);
    return new UpsampleSettings(
        rule(factor),
        Numbers.parse(factor),
        values.get(ACROSS) == Across.Z,
        values.get(ALIGN) == Align.CENTRE,
        values.get(CONTENT) == Content.LABELS);
  }

  private static String checkedFactor(String text) {
    if (rule(text) == UpsampleSettings.Rule.GIVEN
        && !UpsampleSettings.isFactor(Numbers.parse(text))) {
      throw new IllegalArgumentException("Give " + FACTORS + ".");
    }
    return text;
  }

  private static UpsampleSettings.Rule rule(String factor) {
    return factor.equalsIgnoreCase("cubic")
        ? UpsampleSettings.Rule.CUBIC
        : factor.equalsIgnoreCase("isotropic")
            ? UpsampleSettings.Rule.ISOTROPIC
            : UpsampleSettings.Rule.GIVEN;
  }
}
