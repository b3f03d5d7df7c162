package shearlet.io.rois;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The overlay and the selection of an image, in a window or in one of ImageJ's TIFF files. */
public final class ImageRois {
  final Overlay overlay;
  final @Nullable Roi selection;

  ImageRois(Overlay overlay, @Nullable Roi selection) {
    this.overlay = overlay;
    this.selection = selection;
  }

  public static ImageRois of(ImagePlus image) {
    Overlay overlay = image.getOverlay();
    return new ImageRois(overlay == null ? new Overlay() : overlay, image.getRoi());
  }

  public void layOn(ImagePlus image) {
    if (overlay.size() > 0) {
      image.setOverlay(overlay);
    }
    if (selection != null) {
      image.setRoi(selection);
    }
  }

  /** ImageJ stores how an overlay is labelled with its first ROI. */
  public static ImageRois decode(List<byte[]> overlaid, List<byte[]> selected) throws IOException {
    Overlay overlay = new Overlay();
    for (byte[] bytes : overlaid) {
      Roi roi = Rois.decode(bytes, null, "The overlay");
      overlay = overlay.size() == 0 ? roi.getPrototypeOverlay().create() : overlay;
      overlay.add(roi);
    }
    return new ImageRois(
        overlay, selected.isEmpty() ? null : Rois.decode(selected.get(0), null, "The selection"));
  }

  public List<byte[]> encodeOverlay() {
    if (overlay.size() > 0) {
      overlay.get(0).setPrototypeOverlay(overlay);
    }
    return Arrays.stream(overlay.toArray())
        .map(RoiEncoder::saveAsByteArray)
        .collect(Collectors.toList());
  }

  public List<byte[]> encodeSelection() {
    return selection == null
        ? Collections.emptyList()
        : Collections.singletonList(RoiEncoder.saveAsByteArray(selection));
  }
}
