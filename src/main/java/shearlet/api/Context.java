package shearlet.api;

import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.noise.Correlation;

/** What a {@link Shearlets} instance was told about threads, pixels, selection and estimates. */
final class Context {
  int threads = Runtime.getRuntime().availableProcessors();
  DoubleConsumer progress = fraction -> {};
  BooleanSupplier cancelled = () -> false;
  PixelShape shape = PixelShape.SQUARE;
  @Nullable Interval selection;
  @Nullable RandomAccessibleInterval<? extends RealType<?>> selectionMask;
  boolean shared;
  boolean keepsFlaws;
  @Nullable Correlation correlation;
  Shearlets.FigureListener figures = (name, plane, value) -> {};

  /** A changed copy; a context is never changed once it is in use. */
  Context with(Consumer<Context> change) {
    Context copy = new Context();
    copy.threads = threads;
    copy.progress = progress;
    copy.cancelled = cancelled;
    copy.shape = shape;
    copy.selection = selection;
    copy.selectionMask = selectionMask;
    copy.shared = shared;
    copy.keepsFlaws = keepsFlaws;
    copy.correlation = correlation;
    copy.figures = figures;
    change.accept(copy);
    return copy;
  }

  Job job() {
    return Job.of(threads, progress, cancelled);
  }

  Estimation estimation(double noise) {
    return new Estimation(
        noise,
        correlation,
        shared,
        keepsFlaws,
        (name, plane, value) -> {
          synchronized (this) {
            figures.note(name, plane, value);
          }
        });
  }

  /** The image as one channel, whose third dimension is its slices. */
  Series series(RandomAccessibleInterval<? extends RealType<?>> image) {
    return new Series(
        ImgPlanes.bounds(image),
        ImgPlanes.count(image),
        1,
        image.numDimensions() > 2 ? (int) image.dimension(2) : 1,
        region(image),
        i -> Collections.singletonList(ImgPlanes.plane(image, i)));
  }

  /** A series whose pictures are the planes of several images of one size, all selected. */
  static Series together(List<Img<FloatType>> images) {
    return new Context()
        .series(images.get(0))
        .withPictures(i -> Lists.map(images, image -> ImgPlanes.plane(image, i)));
  }

  private Region region(RandomAccessibleInterval<?> image) {
    Box bounds = ImgPlanes.bounds(image);
    if (selection == null) {
      return Region.of(bounds);
    }
    long[] from = new long[2];
    long[] to = new long[2];
    for (int d = 0; d < 2; d++) {
      from[d] = Math.max(selection.min(d), image.min(d));
      to[d] = Math.min(selection.max(d), image.max(d));
      if (from[d] > to[d]) {
        throw new IllegalArgumentException("The selection lies outside the image.");
      }
    }
    Box box =
        new Box(
            (int) (from[0] - image.min(0)),
            (int) (from[1] - image.min(1)),
            (int) (to[0] - from[0] + 1),
            (int) (to[1] - from[1] + 1));
    if (selectionMask == null) {
      return Region.of(box);
    }
    Patch mask =
        ImgPlanes.plane(Views.interval(selectionMask, from, to), 0)
            .read(Box.ofSize(box.width, box.height));
    return new Region(box, (x, y) -> mask.get(x - box.x, y - box.y) != 0);
  }

  Context selecting(Interval box, @Nullable RandomAccessibleInterval<? extends RealType<?>> mask) {
    if (box.numDimensions() != 2) {
      throw new IllegalArgumentException("A selection has two dimensions, X and Y.");
    }
    return with(
        copy -> {
          copy.selection = box;
          copy.selectionMask = mask;
        });
  }

  Series onlyPlane(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (ImgPlanes.count(image) > 1) {
      throw new IllegalArgumentException(
          "The image has several planes; choose one with Views.hyperSlice.");
    }
    return series(image);
  }
}
