package shearlet.commands;

import java.util.Collections;
import java.util.List;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Series;
import shearlet.methods.objects.ObjectSettings;
import shearlet.methods.objects.Particle;
import shearlet.methods.objects.Segmentation;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class ObjectsCommand extends Command {
  private enum Border {
    KEEP,
    DROP
  }

  private static final Option<ObjectSettings.Kind> KIND =
      Option.choice("kind", ObjectSettings.Kind.class)
          .described(
              "Objects are",
              "Brighter or darker than their ground, as nuclei are; cells inside bright or dark walls; or nuclei stained with haematoxylin, in an RGB image.");
  private static final Option<Double> SIZE =
      Option.estimated("size", ObjectSettings.LEAST_SIZE, ObjectSettings.MOST_SIZE)
          .described(
              "Diameter (pixels)",
              "Of a typical object. Give it to choose between sizes, such as nuclei and the spots in them.");

  private static final Option<Double> SENSITIVITY =
      Option.slider("sensitivity", "50", ObjectSettings.MOST_LEVEL)
          .described("Sensitivity", "Higher finds fainter objects, and lower only the clearest.");

  private static final Option<Double> PARTING =
      Option.slider("parting", "50", ObjectSettings.MOST_LEVEL)
          .described("Parting", "Higher parts touching objects more readily, and 0 never does.");

  private static final Option<Double> SMALLEST =
      Option.estimated("smallest", 0, ObjectSettings.MOST_SIZE)
          .described(
              "Smallest (pixels)", "The least diameter of an object. Smaller ones are dropped.");
  private static final Option<Across> ACROSS =
      CommonOptions.across(
          "With z, an object has one label through all its slices, and the table gives its volume.",
          Across.Z);
  private static final Option<Border> BORDER =
      Option.choice("border", Border.class)
          .described(
              "Objects on the border",
              "Whether objects that the image's or the selection's border cuts are kept.");
  private static final Option<Outcome.Destination> ROIS =
      Option.choice("rois", Outcome.Destination.class)
          .onlyIn(Host.WINDOWS)
          .described(
              "Send outlines to",
              "Also puts the outlines in an overlay on the result, in the ROI Manager, or in an overlay on the source.");
  private static final Option<Boolean> ROI_FILE =
      Option.flag("rois", false)
          .onlyIn(Host.FILES)
          .described("Save the outlines", "Also saves the outlines as a zip for the ROI Manager.");
  private static final Option<Boolean> TABLE =
      Option.flag("table", false)
          .described(
              "Table of objects",
              "Also lists each object's position, size, shape, and intensity in every channel.");

  ObjectsCommand() {
    super(
        "objects",
        "Counts and measures nuclei, spots and cells, and parts those that touch.",
        Kind.IMAGE_TO_IMAGE,
        CommonOptions.withEstimation(
            KIND,
            SENSITIVITY,
            PARTING,
            SIZE,
            SMALLEST,
            ACROSS,
            BORDER,
            ROIS,
            ROI_FILE,
            TABLE,
            Redirect.OPTION,
            CommonOptions.APPEND),
        Trait.PREVIEW,
        Trait.MEASURES);
  }

  @Override
  public Stack previewed(Stack input, int[] channels, Values values) {
    return input.onShow(
        isStained(values) && input.hasThreeChannels() ? new int[] {0, 1, 2} : channels);
  }

  /** A 48-bit RGB image opens as three channels. */
  @Override
  public Stack prepared(Stack chosen, Values values) {
    return isStained(values) ? chosen.channelsAsColours() : chosen;
  }

  private static boolean isStained(Values values) {
    return values.get(KIND) == ObjectSettings.Kind.HAEMATOXYLIN;
  }

  @Override
  public List<String> tables() {
    return Collections.singletonList("objects");
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    Across across = CommonOptions.across(run, ACROSS);
    Layout layout = input.layout().coloursJoined().withEncoding(Encoding.FLOAT);
    int channels = layout.axes().channels;
    Series series = input.pictures();
    Redirect measured = new Redirect(run);
    List<List<Particle>> found =
        Segmentation.find(
            series,
            new ObjectSettings(run.get(KIND), run.get(SIZE), run.get(BORDER) == Border.DROP, across)
                .sensitivity(run.get(SENSITIVITY))
                .parting(run.get(PARTING))
                .smallest(run.get(SMALLEST)),
            CommonOptions.estimation(run),
            layout.calibration().shape(),
            picture -> run.get(TABLE) ? measured.channels(picture) : Collections.emptyList(),
            run.newImage(Storage.MAIN, layout.withDisplay(Display.ofLabels(channels, 1))),
            run.job());
    run.outcome()
        .display(
            Storage.MAIN,
            Display.ofLabels(channels, found.stream().mapToInt(List::size).max().orElse(1)));
    int count = found.stream().mapToInt(List::size).sum();
    run.outcome().setHeadline(count + (count == 1 ? " object" : " objects"));
    ObjectReport report = new ObjectReport(input, series.stacks(across), found);
    if (run.get(TABLE)) {
      run.outcome().addTable("objects", report.table(measured.channelCount()));
      run.outcome().present(false, run.get(CommonOptions.APPEND));
    }
    Outcome.Destination destination =
        run.get(ROI_FILE) ? Outcome.Destination.MANAGER : run.get(ROIS);
    if (destination != Outcome.Destination.NONE) {
      run.outcome().addOutlines(report.outlines(), destination, false);
    }
  }
}
