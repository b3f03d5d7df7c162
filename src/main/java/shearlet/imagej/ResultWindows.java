package shearlet.imagej;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shearlet.commands.Catalogue;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.Storage;
import shearlet.image.Table;
import shearlet.io.rois.EnlargedRois;
import shearlet.io.rois.ImageRois;
import shearlet.io.rois.Rois;
import shearlet.running.Command;
import shearlet.running.Outcome;

/** Shows an outcome: images, outlines, tables, the plot and the report. */
final class ResultWindows {
  private static final int LARGEST_CAPTION = 14;
  private static final int LETTERS_A_LINE = 5;

  /** Marks the ROIs that a command drew on its source, which its next run replaces. */
  private static final String DRAWN_BY = "shearlet.command";

  private final Command command;
  private final Outcome outcome;
  private final @Nullable ImagePlus source;
  private final String stem;
  private final String commandTitle;

  ResultWindows(Command command, Outcome outcome, @Nullable ImagePlus source) {
    this.command = command;
    this.outcome = outcome;
    this.source = source;
    stem =
        source == null
            ? command.name
            : source.getTitle().replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{1,3}$", "")
                + "-"
                + command.name;
    commandTitle = Catalogue.label(command).replace("...", "");
  }

  void show(WindowStorage storage, boolean toPerson) throws IOException {
    // A macro may go on to use the pictures of its earlier runs.
    ReportWindows pictures = new ReportWindows(command.name, source, toPerson && !outcome.appended);
    outcome.sheets.forEach((role, sheet) -> pictures.showSheet(role, stem + "-" + role, sheet));
    boolean hasMain = outcome.images.containsKey(Storage.MAIN);
    if (hasMain) {
      outcome.plotted.ifPresent(table -> pictures.showPlots(stem + "-plot", table));
    }
    // The main image comes last, and so is the current one for the next command.
    for (Map.Entry<String, Layout> entry : outcome.images.entrySet()) {
      showImage(storage, entry.getKey(), entry.getValue(), toPerson);
    }
    sendOutlines(toPerson);
    outcome.tables.forEach(this::showTable);
    if (!hasMain) {
      outcome.plotted.ifPresent(table -> pictures.showPlots(stem, table));
    }
    if (!outcome.report().isEmpty()) {
      IJ.log(outcome.report());
    }
    if (toPerson && command.takesImage() && !outcome.figures.names().isEmpty()) {
      IJ.log(stem + ": " + outcome.figures.summary());
    }
    IJ.showStatus(
        (outcome.headline.isEmpty() ? "" : outcome.headline + ". ")
            + commandTitle
            + ": "
            + (outcome.figures.names().isEmpty() ? "done" : outcome.figures.summary()));
  }

  private void showImage(WindowStorage storage, String role, Layout layout, boolean toPerson)
      throws IOException {
    boolean main = role.equals(Storage.MAIN);
    ImagePlus image =
        storage.image(role, WindowManager.makeUniqueName(main ? stem : stem + "-" + role), layout);
    if (outcome.isMask) {
      markAsMask(image);
    }
    if (main && outcome.destination == Outcome.Destination.OVERLAY) {
      image.setOverlay(overlay(layout.axes()));
    }
    if (source != null && main && outcome.enlargement.isPresent()) {
      new EnlargedRois(outcome.input(), outcome.enlargement.get())
          .carry(ImageRois.of(source))
          .layOn(image);
      image.setHideOverlay(source.getHideOverlay());
      showSameChannels(source, image);
    }
    image.show();
    // A macro finds a new stack on its first plane, and may count on that.
    if (source != null && toPerson) {
      SourceView.apply(source, outcome, image, layout);
    }
  }

  private static void showSameChannels(ImagePlus source, ImagePlus result) {
    if (source.isComposite()
        && result.isComposite()
        && source.getNChannels() == result.getNChannels()) {
      boolean[] active = ((CompositeImage) source).getActiveChannels();
      System.arraycopy(active, 0, ((CompositeImage) result).getActiveChannels(), 0, active.length);
    }
  }

  /**
   * As ImageJ's own masks are: with Black Background off, Fill Holes takes black for the objects.
   */
  private static void markAsMask(ImagePlus image) {
    if (!Prefs.blackBackground && !image.isComposite()) {
      image.setLut(
          new LUT(Displays.colourModel(Display.lut(level -> 0x010101 * (255 - level))), 0, 255));
    }
    image.getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
  }

  private void showTable(String role, Table table) {
    boolean main = role.equals(Storage.MAIN);
    Tables.show(
        main
            ? commandTitle
            : "Shearlet " + role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1),
        table,
        outcome.appended && !role.equals(Outcome.HISTOGRAM));
  }

  private Overlay overlay(Axes axes) {
    Overlay overlay = new Overlay();
    for (Outline outline : outcome.outlines) {
      Roi roi = Rois.onPlane(Rois.of(outline), outline.plane, axes);
      overlay.add(roi);
      if (outcome.namesShown) {
        onEveryChannel(roi);
        overlay.add(onEveryChannel(Rois.onPlane(caption(roi), outline.plane, axes)));
      }
    }
    return overlay;
  }

  private void sendOutlines(boolean toPerson) {
    if (outcome.destination == Outcome.Destination.MANAGER && source != null) {
      ManagerRois.replace(command.name, outcome, source.getID(), toPerson);
    } else if (outcome.destination == Outcome.Destination.SOURCE && source != null) {
      Overlay overlay = source.getOverlay() == null ? new Overlay() : source.getOverlay();
      for (int i = overlay.size() - 1; i >= 0; i--) {
        if (command.name.equals(overlay.get(i).getProperty(DRAWN_BY))) {
          overlay.remove(i);
        }
      }
      for (Roi roi : Rois.onSource(outcome.outlines, outcome.input())) {
        roi.setProperty(DRAWN_BY, command.name);
        // On every channel, since the others are what it is compared with.
        overlay.add(onEveryChannel(roi));
      }
      source.setOverlay(overlay);
    }
  }

  private static Roi onEveryChannel(Roi roi) {
    if (roi.hasHyperStackPosition()) {
      roi.setPosition(0, roi.getZPosition(), roi.getTPosition());
    }
    return roi;
  }

  /** Text that fits its frame and grows with the zoom; an overlay's own labels would overlap. */
  private static Roi caption(Roi frame) {
    Rectangle box = frame.getBounds();
    int size =
        Math.max(1, Math.min(LARGEST_CAPTION, Math.min(box.width, box.height) / LETTERS_A_LINE));
    Roi text =
        new TextRoi(
            box.x + 1.0,
            box.y + 1.0,
            frame.getName().replace(" at ", " ").replaceAll(" (?!deg)", "\n"),
            new Font(Font.SANS_SERIF, Font.PLAIN, size));
    text.setStrokeColor(Color.YELLOW);
    text.setFillColor(Color.BLACK);
    return text;
  }
}
