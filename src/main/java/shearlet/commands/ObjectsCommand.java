package shearlet.commands;

import java.util.Collections;
import java.util.List;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.kernel.Across;
import shearlet.kernel.Encoding;
import shearlet.kernel.Series;
import shearlet.methods.objects.ObjectSettings;
import shearlet.methods.objects.Particle;
import shearlet.methods.objects.Segmentation;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;

final class ObjectsCommand implements Command {
  private enum Border {
    KEEP,
    DROP
  }

  private static final Option<ObjectSettings.Kind> KIND =
      Option.choice("kind", ObjectSettings.Kind.class)
          .described(
              "Objects are",
              "Brighter or darker than their ground, as nuclei are; or cells inside bright or dark walls.");
  private static final Option<Double> SIZE =
      Option.estimated("size", ObjectSettings.LEAST_SIZE, ObjectSettings.MOST_SIZE)
          .described(
              "Diameter (pixels)",
              "Of a typical object. Larger keeps more together and drops more specks; smaller parts more.");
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

  @Override
  public String name() {
    return "objects";
  }

  @Override
  public String summary() {
    return "Counts and measures nuclei, spots and cells, and parts those that touch.";
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public boolean measures() {
    return true;
  }

  @Override
  public List<Option<?>> ownOptions() {
    return CommonOptions.withEstimation(KIND, SIZE, ACROSS, BORDER, ROIS, ROI_FILE, TABLE);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    Across across = CommonOptions.across(run, ACROSS);
    Layout layout = input.layout().coloursJoined().withEncoding(Encoding.FLOAT);
    int channels = layout.axes().channels;
    Series series = input.pictures();
    List<List<Particle>> found =
        Segmentation.find(
            series,
            new ObjectSettings(
                run.get(KIND), run.get(SIZE), run.get(BORDER) == Border.DROP, across),
            CommonOptions.estimation(run),
            layout.calibration().shape(),
            picture -> run.get(TABLE) ? input.sourceChannels(picture) : Collections.emptyList(),
            run.newImage(Storage.MAIN, layout.withDisplay(Display.ofLabels(channels, 1))),
            run.job());
    run.outcome()
        .display(
            Storage.MAIN,
            Display.ofLabels(channels, found.stream().mapToInt(List::size).max().orElse(1)));
    ObjectReport report = new ObjectReport(input, series.stacks(across), found);
    if (run.get(TABLE)) {
      run.outcome().addTable("objects", report.table());
    }
    Outcome.Destination destination =
        run.get(ROI_FILE) ? Outcome.Destination.MANAGER : run.get(ROIS);
    if (destination != Outcome.Destination.NONE) {
      run.outcome().addOutlines(report.outlines(), destination, false);
    }
  }
}
