package shearlet.io.rois;

import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.plugin.RoiScaler;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;

/** Carries the overlay and the selection of an image to its enlargement. */
public final class EnlargedRois {
  private final Hyperstack input;
  private final Enlargement grid;

  /** The input is the part of the source that was worked on. */
  public EnlargedRois(Hyperstack input, Enlargement grid) {
    this.input = input;
    this.grid = grid;
  }

  public ImageRois carry(ImageRois given) {
    Overlay overlay = given.overlay.create();
    for (Roi roi : given.overlay) {
      placed(roi).ifPresent(overlay::add);
    }
    return new ImageRois(overlay, given.selection == null ? null : moved(given.selection));
  }

  /** The ROI on its own plane of the result; none if that plane was left out. */
  private Optional<Roi> placed(Roi roi) {
    int[] asked = position(roi);
    int[] found = new int[3];
    Axes chosen = input.pictureAxes();
    int[] counts = {chosen.channels, chosen.slices, chosen.frames};
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < counts[axis]; i++) {
        found[axis] = input.position(i * stride)[axis] + 1 == asked[axis] ? i + 1 : found[axis];
      }
      if (asked[axis] > 0 && found[axis] == 0) {
        return Optional.empty();
      }
      stride *= counts[axis];
    }
    int slice = found[1] == 0 ? 0 : (int) Math.round(grid.z.toOutput(found[1] - 1.0)) + 1;
    Roi moved = moved(roi);
    if (chosen.channels > 1 || (chosen.slices > 1 && chosen.frames > 1)) {
      moved.setPosition(found[0], slice, found[2]);
    } else {
      moved.setPosition(chosen.frames > 1 ? found[2] : slice);
    }
    return Optional.of(moved);
  }

  /** A ROI's channel, slice and frame in the source from 1, with 0 for all. */
  private int[] position(Roi roi) {
    Axes whole = input.source().pictureAxes();
    int plane = roi.getPosition() - 1;
    int[] position =
        roi.hasHyperStackPosition() || plane < 0
            ? new int[] {roi.getCPosition(), roi.getZPosition(), roi.getTPosition()}
            : new int[] {whole.channel(plane) + 1, whole.slice(plane) + 1, whole.frame(plane) + 1};
    return new int[] {
      whole.channels > 1 ? position[0] : 0,
      whole.slices > 1 ? position[1] : 0,
      whole.frames > 1 ? position[2] : 0
    };
  }

  private Roi moved(Roi roi) {
    Box box = input.selection().box;
    Roi scaled =
        grid.x.isIdentity() && grid.y.isIdentity()
            ? (Roi) roi.clone()
            : RoiScaler.scale((Roi) roi.clone(), grid.x.factor, grid.y.factor, false);
    scaled.copyAttributes(roi);
    // The width of a line is part of what it measures.
    if (roi.isLine() && roi.getStrokeWidth() > 1) {
      scaled.setStrokeWidth(roi.getStrokeWidth() * grid.x.factor);
    }
    // ImageJ puts a pixel's centre at x + 1/2 for areas, but at x for lines and points.
    double centre = roi.isArea() ? 0.5 : 0;
    Rectangle2D wanted = extent(roi);
    Rectangle2D now = extent(scaled);
    double x = grid.x.toOutput(wanted.getCenterX() - centre - box.x);
    double y = grid.y.toOutput(wanted.getCenterY() - centre - box.y);
    scaled.setLocation(
        scaled.getXBase() + x + centre - now.getCenterX(),
        scaled.getYBase() + y + centre - now.getCenterY());
    return scaled;
  }

  /** ImageJ's bounds of a line with whole coordinates reach a pixel past its last vertex. */
  private static Rectangle2D extent(Roi roi) {
    return roi instanceof PolygonRoi
        ? roi.getFloatPolygon().getFloatBounds()
        : roi.getFloatBounds();
  }
}
