package shearlet.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Enlargement;
import shearlet.running.Outcome;

/** Opens a result where its source is being looked at: the same plane and zoom. */
final class SourceView {
  private final ImagePlus source;
  private final Outcome outcome;

  SourceView(ImagePlus source, Outcome outcome) {
    this.source = source;
    this.outcome = outcome;
  }

  /**
   * Moves a result's window.
   *
   * @param freeRange whether its display range should follow the plane on show
   */
  void apply(ImagePlus result, boolean freeRange) {
    Hyperstack input = outcome.input().orElse(null);
    if (input == null) {
      return;
    }
    Axes chosen = input.pictureAxes();
    int nearest = nearest(input, chosen.planes());
    Optional<Enlargement> grid = outcome.enlargement;
    if (result.getNFrames() == chosen.frames
        && (grid.isPresent() || result.getNSlices() % chosen.slices == 0)) {
      int slice =
          grid.isPresent()
              ? (int) Math.round(grid.get().z.toOutput(chosen.slice(nearest)))
              : chosen.slice(nearest) * (result.getNSlices() / chosen.slices);
      result.setPosition(
          Math.min(result.getNChannels(), chosen.channel(nearest) + 1),
          slice + 1,
          chosen.frame(nearest) + 1);
    }
    for (int channel = 0;
        freeRange && channel < result.getNChannels() && result.getBitDepth() != 24;
        channel++) {
      ImageProcessor shown =
          result
              .getStack()
              .getProcessor(result.getStackIndex(channel + 1, result.getZ(), result.getT()));
      shown.resetMinAndMax();
      if (shown.getMax() > shown.getMin()) {
        setRange(result, channel, shown.getMin(), shown.getMax());
      }
    }
    result.updateAndDraw();
    zoom(result);
  }

  private static void setRange(ImagePlus result, int channel, double low, double high) {
    if (result.isComposite()) {
      LUT lut = (LUT) ((CompositeImage) result).getChannelLut(channel + 1).clone();
      lut.min = low;
      lut.max = high;
      ((CompositeImage) result).setChannelLut(lut, channel + 1);
    } else {
      result.setDisplayRange(low, high);
    }
  }

  /** The picture that was worked on which is nearest to the one on show. */
  private int nearest(Hyperstack input, int pictures) {
    int[] shown = {source.getC() - 1, source.getZ() - 1, source.getT() - 1};
    return IntStream.range(0, pictures)
        .boxed()
        .min(
            Comparator.comparingInt(
                picture ->
                    IntStream.range(0, 3)
                        .map(axis -> Math.abs(input.position(picture)[axis] - shown[axis]))
                        .sum()))
        .orElse(0);
  }

  private void zoom(ImagePlus result) {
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
