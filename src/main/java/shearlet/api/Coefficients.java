package shearlet.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.Box;
import shearlet.kernel.ImgPlanes;
import shearlet.kernel.Series;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;

/** An image in the shift-invariant bank. The bands sum to the image. */
public final class Coefficients {
  private final Context context;
  private final Bank bank;
  private final List<Band> bands = new ArrayList<>();

  Coefficients(
      Context context, RandomAccessibleInterval<? extends RealType<?>> image, Wedges wedges) {
    this.context = context;
    bank = new Bank(wedges);
    Series series = context.series(image).cropped();
    Box size = series.bounds;

    // Clearing this much memory takes as long as filling it, so all threads share in it.
    List<NewImg<FloatType>> results =
        context.job().part(0).map(wedges.count(), band -> NewImg.floats(image, size));
    context
        .job()
        .forEachPlane(
            ImgPlanes.count(image),
            size.area(),
            (job, i) ->
                bank.decompose(
                    series.plane(i),
                    results.stream().map(result -> result.sink(i)).collect(Collectors.toList()),
                    job));
    for (NewImg<FloatType> result : results) {
      bands.add(new Band(wedges, bands.size(), context.shape, result.img()));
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
    Img<FloatType> first = bands.get(0).image();
    NewImg<FloatType> result = NewImg.floats(first.dimensionsAsLongArray());
    BitSet chosen = new BitSet();
    for (int band = 0; band < bands.size(); band++) {
      chosen.set(band, kept.test(bands.get(band)));
    }
    context
        .job()
        .forEachPlane(
            ImgPlanes.count(first),
            ImgPlanes.bounds(first).area(),
            (job, i) ->
                bank.reconstruct(
                    bands.stream()
                        .map(band -> ImgPlanes.plane(band.image(), i))
                        .collect(Collectors.toList()),
                    chosen::get,
                    result.sink(i),
                    job));
    return result.img();
  }
}
