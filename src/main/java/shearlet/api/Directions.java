package shearlet.api;

import java.util.List;
import java.util.SortedMap;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.methods.orientation.DirectionHistogram;
import shearlet.methods.orientation.Orientation;

/** How the structure of a plane is shared among the directions. */
public final class Directions {
  private final DirectionHistogram histogram;

  Directions(DirectionHistogram histogram) {
    this.histogram = histogram;
  }

  /** 180 shares that sum to 1; the angles run from -89 to 90. */
  public double[] histogram() {
    return histogram.shares.clone();
  }

  /** The most common direction; NaN if there is no structure. */
  public double dominantAngle() {
    return histogram.dominant;
  }

  /** 1 when everything is parallel, 0 when no direction leads. */
  public double alignment() {
    return histogram.alignment;
  }

  /** The circular standard deviation in degrees, at most 90. */
  public double spread() {
    return histogram.spread();
  }

  /** The label or name of the region that was measured; empty for the plane or its selection. */
  public String region() {
    return histogram.region;
  }

  /** The angle of an index of the {@link #histogram}. */
  public static int angleOf(int index) {
    return DirectionHistogram.angle(index);
  }

  /** Those of each picture's regions, or of its selection. */
  static List<List<Directions>> of(Orientation measured) {
    return Lists.map(measured.directions, found -> Lists.map(found, Directions::new));
  }

  static List<Directions> of(Call call) {
    return Lists.map(
        of(new Orientation(call.input, null, call.work(Storage.NOWHERE))), found -> found.get(0));
  }

  static List<SortedMap<Integer, Directions>> byLabel(
      Call call, RandomAccessibleInterval<? extends RealType<?>> labels) {
    return call.byLabel(
        labels,
        regions -> of(new Orientation(call.input, regions, call.work(Storage.NOWHERE))),
        Directions::region);
  }
}
