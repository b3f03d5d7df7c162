package shearlet.imagej;

import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Scrollbar;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import shearlet.image.CoefficientFormat;
import shearlet.image.StoredBand;
import shearlet.kernel.lists.Lists;

/** Two sliders under a window of the bank's bands, for the scale and the direction. */
final class BandSliders extends Panel {
  private static final long serialVersionUID = 1;

  /** The room for a label is that of this text. */
  private static final String LONGEST = "Direction -88 deg (-90 to -88) ";

  /** ImageJ centres a panel only above 60 pixels; a lower one is cut off beside a small image. */
  private static final int HEIGHT_WITH_GAP = 61;

  private final transient ImagePlus image;
  private final transient CoefficientFormat format;
  private final transient List<StoredBand> bands;
  private final Label scaleLabel = new Label(LONGEST);
  private final Label directionLabel = new Label(LONGEST);
  private final Scrollbar scales = new Scrollbar(Scrollbar.HORIZONTAL);
  private final Scrollbar directions = new Scrollbar(Scrollbar.HORIZONTAL);

  /** The angle last chosen, which steps through the scales keep. */
  private double angle;

  private BandSliders(ImagePlus image, CoefficientFormat format, List<StoredBand> bands) {
    super(new GridLayout(2, 2, 0, 14));
    this.image = image;
    this.format = format;
    this.bands = bands;
    Arrays.asList(scaleLabel, scales, directionLabel, directions).forEach(this::add);
    for (Scrollbar slider : Arrays.asList(scales, directions)) {
      // The keys stay with ImageJ.
      slider.setFocusable(false);
      slider.setBlockIncrement(1);
    }
    scales.addAdjustmentListener(
        event ->
            goTo(
                Collections.min(
                    ofScale(event.getValue()),
                    Comparator.comparingDouble(band -> Math.abs(band.angle - angle)))));
    directions.addAdjustmentListener(
        event -> {
          List<StoredBand> row = ofScale(onShow().scale);
          StoredBand band = row.get(Math.min(row.size() - 1, event.getValue()));
          angle = band.smooth ? angle : band.angle;
          goTo(band);
        });
  }

  /** Gives the image's window its sliders if it has none, and sets them. On the event thread. */
  static void update(ImagePlus image, CoefficientFormat format, List<StoredBand> bands) {
    ImageWindow window = image.getWindow();
    if (window == null) {
      return;
    }
    for (Component part : window.getComponents()) {
      if (part instanceof BandSliders) {
        ((BandSliders) part).follow();
        return;
      }
    }
    BandSliders sliders = new BandSliders(image, format, bands);
    window.add(sliders);
    sliders.setPreferredSize(new Dimension(sliders.getPreferredSize().width, HEIGHT_WITH_GAP));
    window.pack();
    sliders.follow();
  }

  private void follow() {
    StoredBand band = onShow();
    List<StoredBand> row = ofScale(band.scale);
    scales.setValues(band.scale, 1, 1, format.scales + 2);
    directions.setValues(row.indexOf(band), 1, 0, row.size());
    directions.setEnabled(!band.smooth);
    scaleLabel.setText(band.smooth ? "Low-pass" : "Scale " + band.scale + " of " + format.scales);
    directionLabel.setText(band.smooth ? "" : "Direction" + band.caption.replaceFirst(".*,", ""));
    // The band may have been chosen with ImageJ's own slider.
    if (!band.smooth && Math.abs(band.angle - angle) > 180.0 / row.size()) {
      angle = band.angle;
    }
  }

  private StoredBand onShow() {
    return bands.get(format.band(image.getCurrentSlice() - 1));
  }

  private List<StoredBand> ofScale(int scale) {
    return Lists.filter(bands, band -> band.scale == scale);
  }

  private void goTo(StoredBand band) {
    // The user may have deleted slices since the sliders were made.
    if (!image.isLocked() && image.getStackSize() == format.axes().planes()) {
      image.setPosition(1 + format.plane(format.source(image.getCurrentSlice() - 1), band.slice));
    }
  }
}
