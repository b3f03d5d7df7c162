package shearlet.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import shearlet.image.Axes;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.Table;
import shearlet.io.HistogramPlot;
import shearlet.running.Outcome;
import shearlet.running.Storage;

/** Shows an outcome: images, outlines, tables, the plot and the report. */
final class ResultWindows {
  private static final int LARGEST_CAPTION = 14;
  private static final int LETTERS_A_LINE = 5;

  private final Outcome outcome;
  private final String stem;
  private final String commandTitle;

  ResultWindows(Outcome outcome, String stem, String commandTitle) {
    this.outcome = outcome;
    this.stem = stem;
    this.commandTitle = commandTitle;
  }

  void show(WindowStorage storage, boolean toPerson) throws IOException {
    // The main image comes last, and so is the current one for the next command.
    for (Map.Entry<String, Layout> entry : outcome.images().entrySet()) {
      boolean main = entry.getKey().equals(Storage.MAIN);
      ImagePlus image =
          storage.image(
              entry.getKey(),
              WindowManager.makeUniqueName(main ? stem : stem + "-" + entry.getKey()),
              entry.getValue());
      if (outcome.isMask()) {
        // Analyze Particles then finds the curves whatever the Black Background setting.
        image.getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
      }
      if (main) {
        addOutlines(image, entry.getValue().axes());
      }
      image.show();
    }
    outcome
        .tables()
        .forEach(
            (role, table) -> {
              boolean main = role.equals(Storage.MAIN);
              Tables.show(
                  main
                      ? commandTitle
                      : "Shearlet "
                          + role.substring(0, 1).toUpperCase(Locale.ROOT)
                          + role.substring(1),
                  table,
                  main && outcome.appended());
              if (role.equals(Outcome.HISTOGRAM) && outcome.plotted()) {
                plot(table);
              }
            });
    if (!outcome.report().isEmpty()) {
      IJ.log(outcome.report());
    } else if (toPerson && !outcome.figures().names().isEmpty()) {
      IJ.log(stem + ": " + outcome.figures().summary());
    }
    IJ.showStatus(
        commandTitle
            + ": "
            + (outcome.figures().names().isEmpty() ? "done" : outcome.figures().summary()));
  }

  private void plot(Table histogram) {
    HistogramPlot.of(WindowManager.makeUniqueName(stem), histogram).show();
  }

  private void addOutlines(ImagePlus image, Axes axes) {
    if (outcome.destination() == Outcome.Destination.NONE) {
      return;
    }
    Overlay overlay = new Overlay();
    for (Outline outline : outcome.outlines()) {
      Roi roi = roi(outline);
      overlay.add(onPlane(roi, outline.plane, axes));
      if (outcome.namesShown()) {
        overlay.add(onPlane(caption(roi), outline.plane, axes));
      }
    }
    if (outcome.destination() == Outcome.Destination.OVERLAY) {
      image.setOverlay(overlay);
    } else {
      RoiManager manager = manager();
      for (Roi roi : overlay.toArray()) {
        manager.add((ImagePlus) null, roi, -1);
      }
    }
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

  private static RoiManager manager() {
    RoiManager manager =
        Interpreter.isBatchMode() && RoiManager.getInstance() == null
            ? Interpreter.getBatchModeRoiManager()
            : null;
    return manager != null ? manager : RoiManager.getRoiManager();
  }

  private static Roi roi(Outline outline) {
    FloatPolygon points = new FloatPolygon();
    // ImageJ puts a pixel's centre at x + 1/2 for areas, but at x for lines.
    double centre = outline.closed ? 0.5 : 0;
    for (int i = 0; i < outline.points(); i++) {
      points.addPoint(outline.x(i) + centre, outline.y(i) + centre);
    }
    Roi roi = new PolygonRoi(points, outline.closed ? Roi.POLYGON : Roi.POLYLINE);
    roi.setName(outline.name);
    return roi;
  }

  private static Roi onPlane(Roi roi, int plane, Axes axes) {
    if (axes.channels > 1 || (axes.slices > 1 && axes.frames > 1)) {
      roi.setPosition(axes.channel(plane) + 1, axes.slice(plane) + 1, axes.frame(plane) + 1);
    } else if (axes.planes() > 1) {
      roi.setPosition(plane + 1);
    }
    return roi;
  }
}
