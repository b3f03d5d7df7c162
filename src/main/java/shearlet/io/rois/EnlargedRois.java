package shearlet.io.rois;

import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.plugin.RoiScaler;
import ij.process.FloatPolygon;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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
    Roi selection = given.selection;
    return new ImageRois(overlay, selection == null ? null : placed(selection).orElse(null));
  }

  /** The ROI on its own plane of the result; none if that plane was left out. */
  private Optional<Roi> placed(Roi roi) {
    if (roi instanceof PointRoi && hasOwnPlanes((PointRoi) roi)) {
      return placedOneByOne((PointRoi) roi);
    }
    Axes chosen = input.pictureAxes();
    return inResult(position(roi))
        .map(
            at -> {
              Roi moved = moved(roi);
              if (chosen.channels > 1 || (chosen.slices > 1 && chosen.frames > 1)) {
                moved.setPosition(at[0], at[1], at[2]);
              } else {
                moved.setPosition(chosen.frames > 1 ? at[2] : at[1]);
              }
              if (roi instanceof PointRoi) {
                copyCounters((PointRoi) roi, (PointRoi) moved);
              }
              return moved;
            });
  }

  /** Call it after setPosition, which leaves ImageJ's counters unreadable. */
  private static void copyCounters(PointRoi from, PointRoi to) {
    int[] counters = IntStream.range(0, from.size()).map(from::getCounter).toArray();
    if (Arrays.stream(counters).anyMatch(counter -> counter > 0)) {
      to.setCounters(counters);
    }
  }

  private static boolean hasOwnPlanes(PointRoi points) {
    return IntStream.range(0, points.size()).anyMatch(i -> points.getPointPosition(i) > 0);
  }

  /** Each point of a multi-point selection has its own plane and counter. */
  private Optional<Roi> placedOneByOne(PointRoi points) {
    Axes chosen = input.pictureAxes();
    Axes result = new Axes(1, 1, chosen.channels, grid.z.enlarged, chosen.frames);
    FloatPolygon all = moved(points).getFloatPolygon();
    FloatPolygon kept = new FloatPolygon();
    IntStream.Builder counters = IntStream.builder();
    for (int i = 0; i < all.npoints; i++) {
      int plane = points.getPointPosition(i);
      Optional<int[]> found = inResult(position(plane));
      if (found.isPresent()) {
        int[] at = Arrays.stream(found.get()).map(place -> Math.max(0, place - 1)).toArray();
        kept.addPoint(all.xpoints[i], all.ypoints[i]);
        // ImageJ packs a point's plane above the byte of its counter.
        int newPlane = plane > 0 ? 1 + result.plane(at[0], at[1], at[2]) : 0;
        counters.add(points.getCounter(i) | (newPlane << Byte.SIZE));
      }
    }
    if (kept.npoints == 0) {
      return Optional.empty();
    }
    PointRoi placed = new PointRoi(kept);
    copyAttributes(points, placed);
    placed.setPosition(0);
    placed.setCounters(counters.build().toArray());
    return Optional.of(placed);
  }

  /** The result's channel, slice and frame for the source's; none if they were left out. */
  private Optional<int[]> inResult(int[] asked) {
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
    found[1] = found[1] == 0 ? 0 : (int) Math.round(grid.z.toOutput(found[1] - 1.0)) + 1;
    return Optional.of(found);
  }

  /** A ROI's channel, slice and frame in the source from 1, with 0 for all. */
  private int[] position(Roi roi) {
    return roi.hasHyperStackPosition() || roi.getPosition() <= 0
        ? position(roi.getCPosition(), roi.getZPosition(), roi.getTPosition())
        : position(roi.getPosition());
  }

  /** The same for the number of a plane. */
  private int[] position(int plane) {
    Axes whole = input.source().pictureAxes();
    return plane <= 0
        ? new int[3]
        : position(
            whole.channel(plane - 1) + 1, whole.slice(plane - 1) + 1, whole.frame(plane - 1) + 1);
  }

  private int[] position(int channel, int slice, int frame) {
    Axes whole = input.source().pictureAxes();
    return new int[] {
      whole.channels > 1 ? channel : 0, whole.slices > 1 ? slice : 0, whole.frames > 1 ? frame : 0
    };
  }

  private Roi moved(Roi roi) {
    Box box = input.selection().box;
    Roi scaled =
        grid.x.isIdentity() && grid.y.isIdentity()
            ? (Roi) roi.clone()
            : RoiScaler.scale((Roi) roi.clone(), grid.x.factor, grid.y.factor, false);
    copyAttributes(roi, scaled);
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

  private static void copyAttributes(Roi from, Roi to) {
    to.copyAttributes(from);
    if (from.getProperties() != null) {
      to.setProperties(from.getProperties());
    }
  }

  /** ImageJ's bounds of a line with whole coordinates reach a pixel past its last vertex. */
  private static Rectangle2D extent(Roi roi) {
    return roi instanceof PolygonRoi
        ? roi.getFloatPolygon().getFloatBounds()
        : roi.getFloatBounds();
  }
}
