package shearlet.imagej;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Rectangle;
import java.util.Optional;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.kernel.geometry.Enlargement;
import shearlet.running.Outcome;

/** Opens a result where its source is being looked at: the same plane and zoom. */
final class SourceView {
  private SourceView() {}

  /** Moves a result's window. Without a display range of its own, it gets that of the plane. */
  static void apply(ImagePlus source, Outcome outcome, ImagePlus result, Layout layout) {
    Hyperstack input = outcome.input();
    Axes chosen = input.pictureAxes();
    int nearest = input.typicalPlane() / input.layout.colours();
    // The map of an enlargement lies on the input's own grid.
    Optional<Enlargement> grid =
        outcome.enlargement.filter(enlargement -> enlargement.z.enlarged == result.getNSlices());
    // A result may have several planes for each of the source's along an axis, or one for all.
    result.setPosition(
        1 + chosen.channel(nearest) * (result.getNChannels() / chosen.channels),
        1
            + (grid.isPresent()
                ? (int) Math.round(grid.get().z.toOutput(chosen.slice(nearest)))
                : chosen.slice(nearest) * (result.getNSlices() / chosen.slices)),
        1 + chosen.frame(nearest) * (result.getNFrames() / chosen.frames));
    if (!layout.display().hasRange()) {
      Displays.fitToPlane(result);
    }
    result.updateAndDraw();
    zoom(source, result);
  }

  private static void zoom(ImagePlus source, ImagePlus result) {
    ImageCanvas from = source.getCanvas();
    ImageCanvas to = result.getCanvas();
    if (from != null
        && to != null
        && source.getWidth() == result.getWidth()
        && source.getHeight() == result.getHeight()) {
      to.setSize(from.getWidth(), from.getHeight());
      to.setSourceRect(new Rectangle(from.getSrcRect()));
      to.setMagnification(from.getMagnification());
      result.getWindow().pack();
      result.repaintWindow();
    }
  }
}
