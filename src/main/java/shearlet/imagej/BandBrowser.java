package shearlet.imagej;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Amplitude;
import shearlet.image.Axes;
import shearlet.image.CoefficientFormat;
import shearlet.image.Display;
import shearlet.image.DisplayRanges;
import shearlet.image.Hyperstack;
import shearlet.image.InfoText;
import shearlet.image.Layout;
import shearlet.image.SourceDisplay;
import shearlet.image.StoredBand;
import shearlet.io.rois.Rois;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;

/**
 * Keeps a window of coefficients legible as its slider moves: details in grey with 0 in the middle,
 * and the low-pass as the source was shown. It changes no pixel.
 */
final class BandBrowser {
  private static final String PROPERTY = "shearlet.browser";
  private static final String COARSE = "coarse samples";

  private final ImagePlus image;
  private final CoefficientFormat format;
  private final List<StoredBand> bands;

  /** The first channel's plane at the position that the display was fitted to. */
  private int fitted = -1;

  private boolean smooth;
  private double[] lastRange = {};

  private BandBrowser(ImagePlus image, Layout layout) {
    this.image = image;
    format = CoefficientFormat.read(layout);
    bands = format.stored(layout.calibration().shape());
    if (!SourceDisplay.isRecorded(layout.info())) {
      Display source = layout.display().withoutRange();
      image.setProperty(
          "Info",
          InfoText.write(SourceDisplay.entries(source, layout.axes().channels), "")
              + layout.info());
    }
  }

  /** The browser of an image, if that is a whole stack of coefficients. */
  static Optional<BandBrowser> of(@Nullable ImagePlus image) {
    if (image == null
        || image.getBitDepth() != 32
        || !CoefficientFormat.isNamedIn(image.getInfoProperty())) {
      return Optional.empty();
    }
    synchronized (image) {
      Object known = image.getProperty(PROPERTY);
      if (known instanceof BandBrowser
          && ((BandBrowser) known).image.equals(image)
          && ((BandBrowser) known).isWhole()) {
        return Optional.of((BandBrowser) known);
      }
      try {
        BandBrowser browser = new BandBrowser(image, Images.toStack(image).layout);
        image.setProperty(PROPERTY, browser);
        return Optional.of(browser);
      } catch (IllegalArgumentException damaged) {
        // Reconstruct says what is wrong with it.
        return Optional.empty();
      }
    }
  }

  /** Fits the display to a new position, unless a macro has set a range for it meanwhile. */
  void follow() {
    synchronized (image) {
      int first = image.getCurrentSlice() - image.getC();
      if (first != fitted && (fitted < 0 || Arrays.equals(lastRange, ranges()))) {
        fit(first);
        image.updateAndDraw();
      }
      fitted = first;
      lastRange = ranges();
    }
    if (!format.isTree() && image.getWindow() != null) {
      EventQueue.invokeLater(() -> BandSliders.update(image, format, bands));
    }
  }

  /** Goes to the first plane, on which a saved file opens, so that its display is what is saved. */
  void rewind() {
    synchronized (image) {
      image.setPosition(image.getC(), 1, 1);
      follow();
    }
  }

  private boolean isWhole() {
    Axes axes = format.axes();
    return image.getStackSize() == axes.planes()
        && image.getNChannels() == axes.channels
        && image.getWidth() == axes.width
        && image.getHeight() == axes.height;
  }

  private double[] ranges() {
    return Arrays.stream(image.getLuts())
        .flatMapToDouble(lut -> DoubleStream.of(lut.min, lut.max))
        .toArray();
  }

  private void fit(int first) {
    Hyperstack stack = Images.toStack(image);
    int channels = stack.axes().channels;
    Display source = SourceDisplay.read(stack.layout);
    List<StoredBand> parts = Lists.filter(bands, band -> band.slice == format.band(first));
    List<StoredBand> details = Lists.filter(parts, band -> !band.smooth);
    List<StoredBand> coarse = Lists.filter(parts, band -> band.smooth);
    double[] ranges = new double[2 * channels];
    for (int channel = 0; channel < channels; channel++) {
      Plane plane = stack.plane(first + channel);
      Amplitude amplitude = new Amplitude();
      sample(plane, details).forEach(amplitude::add);
      double[] range = DisplayRanges.range(source, channel, sample(plane, coarse));
      System.arraycopy(details.isEmpty() ? range : amplitude.range(), 0, ranges, 2 * channel, 2);
      if (!details.isEmpty() && !coarse.isEmpty()) {
        cover(first + channel, plane, coarse, range);
      }
    }
    Display shown = details.isEmpty() ? source : SourceDisplay.grey(source, channels);
    // A mode or LUT that the user picks for the details stays until the low-pass comes.
    if (fitted >= 0 && smooth == details.isEmpty()) {
      shown = stack.layout.display();
    }
    smooth = details.isEmpty();
    Displays.apply(image, stack.layout.withDisplay(shown.withRanges(ranges)));
  }

  private static DoubleStream sample(Plane plane, List<StoredBand> parts) {
    return parts.stream().flatMapToDouble(part -> DisplayRanges.sample(plane.crop(part.box)));
  }

  /**
   * A tree's coarse samples share a slice with details, so an overlay gives them their own range.
   */
  private void cover(int index, Plane plane, List<StoredBand> coarse, double[] range) {
    Overlay overlay = new Overlay();
    Overlay before = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    Axes axes = format.axes();
    for (StoredBand band : coarse) {
      Patch samples = plane.read(band.box);
      FloatProcessor picture = new FloatProcessor(band.box.width, band.box.height);
      band.box.forEach((x, y) -> picture.setf(x - band.box.x, y - band.box.y, samples.get(x, y)));
      picture.setMinAndMax(range[0], range[1]);
      Roi roi = new ImageRoi(band.box.x, band.box.y, picture.convertToByteProcessor(true));
      roi.setName(COARSE);
      overlay.add(Rois.onPlane(roi, index, axes));
    }
    for (Roi roi : before.toArray()) {
      if (axes.channel(index) > 0 || !COARSE.equals(roi.getName())) {
        overlay.add(roi);
      }
    }
    image.setOverlay(overlay);
  }
}
