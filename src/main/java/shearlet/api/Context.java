package shearlet.api;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutor;
import net.imglib2.parallel.TaskExecutors;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.StackCalibration;
import shearlet.image.Storage;
import shearlet.image.Work;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.options.Values;
import shearlet.parts.estimation.Estimation;

/** What a {@link Shearlets} instance was told. It is never changed once it is in use. */
final class Context implements Cloneable {
  /** 0 leaves the number to imglib2's Parallelization. */
  int threads;

  DoubleConsumer progress = fraction -> {};
  BooleanSupplier cancelled = () -> false;
  Shearlets.FigureListener figures = (name, plane, value) -> {};
  @Nullable PixelShape shape;
  @Nullable Interval selection;
  @Nullable RandomAccessibleInterval<? extends RealType<?>> selectionMask;
  @Nullable RandomAccessibleInterval<? extends RealType<?>> output;
  boolean lazy;

  /** The options that all methods share. */
  Values values = Values.DEFAULTS;

  /** A command's own threads, listener and storage. */
  @Nullable Work host;

  Context with(Consumer<Context> change) {
    try {
      Context copy = (Context) super.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  boolean isLazy() {
    return lazy && output == null;
  }

  Job job() {
    if (host != null) {
      return host.job;
    }
    Thread caller = Thread.currentThread();
    return Job.of(
        threads > 0 ? threads : parallelism(),
        progress,
        () -> cancelled.getAsBoolean() || caller.isInterrupted());
  }

  /** imglib2's default leaves out one core for the calling thread, which works here too. */
  private static int parallelism() {
    TaskExecutor executor = Parallelization.getTaskExecutor();
    return executor.equals(TaskExecutors.multiThreaded())
        ? Runtime.getRuntime().availableProcessors()
        : Math.max(1, executor.getParallelism());
  }

  /** Takes the number under which the caller knows each picture. */
  Work work(Values options, Storage storage, IntUnaryOperator numbers) {
    Estimation.Listener listener =
        new Estimation.Listener() {
          @Override
          public void note(String name, int picture, double value) {
            synchronized (Context.this) {
              figures.note(name, numbers.applyAsInt(picture), value);
            }
          }

          @Override
          public void warn(String sentence) {
            synchronized (Context.this) {
              figures.warn(sentence);
            }
          }
        };
    return new Work(options, job(), host != null ? host.listener : listener, storage);
  }

  /** The image with the pixel size and the selection that were given, if any. */
  Hyperstack input(Arrangement arrangement) {
    Hyperstack image = arrangement.hyperstack();
    if (shape != null) {
      image = image.withLayout(image.layout.withCalibration(StackCalibration.of(shape)));
    }
    return selection == null ? image : image.withSelection(region(selection, arrangement));
  }

  private Region region(Interval chosen, Arrangement arrangement) {
    Interval whole = arrangement.image;
    int x = arrangement.dimension('X');
    int y = arrangement.dimension('Y');
    Interval plane = Intervals.createMinMax(whole.min(x), whole.min(y), whole.max(x), whole.max(y));
    Interval inside = Intervals.intersect(chosen, plane);
    if (Intervals.isEmpty(inside)) {
      throw new IllegalArgumentException("The selection lies outside the image.");
    }
    Box size = Box.ofSize((int) inside.dimension(0), (int) inside.dimension(1));
    Box box =
        size.shift((int) (inside.min(0) - plane.min(0)), (int) (inside.min(1) - plane.min(1)));
    if (selectionMask == null) {
      return Region.of(box);
    }
    Patch mask = ImgPlanes.plane(Views.interval(selectionMask, inside), 0).read(size);
    return new Region(box, (column, row) -> mask.get(column - box.x, row - box.y) != 0);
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
}
