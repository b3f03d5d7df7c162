package shearlet.commands;

import java.util.Collections;
import java.util.List;
import shearlet.api.FoundObject;
import shearlet.api.ObjectOptions;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Storage;
import shearlet.kernel.geometry.Across;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.settings.ObjectSettings;

final class ObjectsCommand extends Command {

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
            ObjectSettings.KIND,
            ObjectSettings.SENSITIVITY,
            ObjectSettings.PARTING,
            ObjectSettings.SIZE,
            ObjectSettings.SMALLEST,
            ObjectSettings.ACROSS,
            ObjectSettings.BORDER,
            ROIS,
            ROI_FILE,
            TABLE,
            Redirect.OPTION,
            Run.APPEND),
        Trait.PREVIEW,
        Trait.MEASURES);
  }

  @Override
  public Hyperstack previewed(Hyperstack input, int[] channels, Values values) {
    return input.onShow(
        isStained(values) && input.layout.hasThreeChannels() ? new int[] {0, 1, 2} : channels);
  }

  /** A 48-bit RGB image opens as three channels. */
  @Override
  public Hyperstack prepared(Hyperstack chosen, Values values) {
    return isStained(values) ? chosen.channelsAsColours() : chosen;
  }

  private static boolean isStained(Values values) {
    return values.get(ObjectSettings.KIND) == ObjectSettings.Kind.HAEMATOXYLIN;
  }

  @Override
  public List<String> tables() {
    return Collections.singletonList("objects");
  }

  @Override
  public void run(Run run) {
    Hyperstack input = run.input();
    Hyperstack measured = new Redirect(run).allChannels();
    List<FoundObject> found =
        run.api()
            .objectsMeasuredIn(
                input,
                new ObjectOptions(run.values),
                run.get(TABLE) ? Collections.singletonList(measured) : Collections.emptyList())
            .objects();
    int most = found.stream().mapToInt(FoundObject::label).max().orElse(0);
    run.outcome.display(Storage.MAIN, Display.ofLabels(input.pictureAxes().channels, most));
    run.outcome.headline = found.size() + (found.size() == 1 ? " object" : " objects");
    if (run.get(TABLE)) {
      boolean deep = run.get(ObjectSettings.ACROSS) == Across.Z;
      ObjectReport.publish(run, found, deep, measured.axes().channels);
    }
    run.outcome.destination = run.get(ROI_FILE) ? Outcome.Destination.MANAGER : run.get(ROIS);
    if (run.outcome.destination != Outcome.Destination.NONE) {
      found.forEach(object -> run.outcome.outlines.addAll(object.outlines()));
    }
  }
}
