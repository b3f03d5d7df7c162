package shearlet.image;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Sink;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.tree.TreePlan;

/** A band of the bank or a node of the tree, and where it lies among one plane's coefficients. */
public final class StoredBand {
  /** Which of the plane's slices holds it. */
  public final int slice;

  public final Box box;

  /** From 1 at the finest; what is smooth has the scale after the coarsest. */
  public final int scale;

  /** Whether it is the low-pass or a tree's coarse samples, and not details that vary about 0. */
  public final boolean smooth;

  /** NaN if it is smooth. */
  public final double angle;

  /** The calibrated period of the wave in its middle; NaN if it is smooth or in a tree. */
  public final double period;

  public final String caption;

  StoredBand(Wedges wedges, int band, Box bounds, PixelShape shape) {
    slice = band;
    box = bounds;
    scale = wedges.scale(band) + 1;
    smooth = band == wedges.lowPass();
    angle = smooth ? Double.NaN : wedges.angle(band, shape);
    period = smooth ? Double.NaN : wedges.period(band, shape);
    caption = wedges.label(band, shape);
  }

  StoredBand(TreePlan.Node node, PixelShape shape) {
    slice = node.slice;
    box = node.box;
    scale = node.path.length() + (node.coarse ? 1 : 0);
    smooth = node.coarse;
    angle = smooth ? Double.NaN : node.angle(shape);
    period = Double.NaN;
    caption = node.cone + " cone: " + node.caption(shape);
  }

  /**
   * A sink for a slice that also passes this band on, moved to the origin, if the slice holds it.
   */
  public Sink tap(int ofSlice, Sink sink, Sink listener) {
    return ofSlice != slice
        ? sink
        : sink.and(
            (written, from) -> {
              Box part = written.intersect(box);
              if (part.area() > 0) {
                listener.at(-box.x, -box.y).write(part, from);
              }
            });
  }
}
