package shearlet.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Series;
import shearlet.parts.flaws.Unpadded;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;

/** An image in the shift-invariant bank. The bands sum to the image. */
public final class Coefficients {
  private final Context context;
  private final Wedges wedges;

  private final List<Band> bands = new ArrayList<>();

  Coefficients(
      Context context, RandomAccessibleInterval<? extends RealType<?>> image, Wedges wedges) {
    this.context = context;
    this.wedges = wedges;
    Bank bank = new Bank(wedges);
    Series whole = context.series(image);
    Series series = whole.cropped();
    Box size = series.bounds;
    Region selected = whole.part(whole.selection.box()).selection;

    // Clearing this much memory takes as long as filling it, so all threads share in it.
    List<NewImg<FloatType>> results =
        context.job().part(0).map(wedges.count(), band -> NewImg.floats(image, size));
    context
        .job()
        .forEachPlane(
            series.count,
            size.area(),
            (job, i) ->
                bank.decompose(
                    Unpadded.withoutNoData(series.plane(i)),
                    Lists.map(results, result -> result.sink(i)),
                    job));
    for (NewImg<FloatType> result : results) {
      bands.add(new Band(wedges, bands.size(), context.shape, result.img(), selected));
    }
  }

  /** From the finest scale to the coarsest, each by rising angle; the low-pass is last. */
  public List<Band> bands() {
    return Collections.unmodifiableList(bands);
  }

  /** The image that the bands, as they now are, stand for. */
  public Img<FloatType> reconstruct() {
    return reconstruct(band -> true);
  }

  /** The image of the bands that {@code kept} accepts. */
  public Img<FloatType> reconstruct(Predicate<Band> kept) {
    float[] gains = new float[bands.size()];
    for (int band = 0; band < gains.length; band++) {
      gains[band] = kept.test(bands.get(band)) ? 1 : 0;
    }
    NewImg<FloatType> result = newResult();
    FilterOptions.unchanged()
        .filtering(context, result::sink)
        .reconstruct(series(), wedges, gains, context.shape, context.job());
    return result.img();
  }

  /** The image of the bands after a threshold, gains and a choice among them. */
  public Img<FloatType> filtered(FilterOptions options) {
    NewImg<FloatType> result = newResult();
    options
        .filtering(context, result::sink)
        .reconstruct(series(), wedges, context.shape, context.job());
    return result.img();
  }

  private NewImg<FloatType> newResult() {
    return NewImg.floats(bands.get(0).image());
  }

  private Series series() {
    return Context.together(Lists.map(bands, Band::image));
  }
}
