package shearlet.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.image.Work;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.lists.SoftCache;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.DenoiseSettings;
import shearlet.settings.StripeSettings;
import shearlet.settings.UpsampleSettings;

/**
 * A method's result that is computed when it is read. The method runs on one plane at a time, or on
 * all the planes that it takes together.
 */
final class LazyResult {
  private final Call call;
  private final BiFunction<Hyperstack, Work, Hyperstack> method;
  private final boolean allSlices;
  private final boolean allFrames;
  private final SoftCache<Hyperstack> parts = new SoftCache<>(first -> compute((int) first));

  LazyResult(Call call, BiFunction<Hyperstack, Work, Hyperstack> method) {
    this.call = call;
    this.method = method;
    Values values = call.values;
    boolean shared =
        values.get(CommonSettings.ESTIMATE) == CommonSettings.Estimate.SHARED
            || values.get(StripeSettings.PATTERN) == StripeSettings.Extent.FIXED;
    Across across =
        values.get(
            values.has(UpsampleSettings.ACROSS) ? UpsampleSettings.ACROSS : DenoiseSettings.ACROSS);
    allSlices = shared || across == Across.Z;
    allFrames = shared || across == Across.TIME;
  }

  Img<FloatType> img() {
    Layout layout = planned();
    Axes axes = layout.axes();
    return call.placed(
        call.arrangement.unwrap(
            axes,
            index -> {
              int slice = axes.slice(index);
              int frame = axes.frame(index);
              Hyperstack part =
                  parts.get(
                      call.input
                          .axes()
                          .plane(
                              axes.channel(index), allSlices ? 0 : slice, allFrames ? 0 : frame));
              return part.plane(part.axes().plane(0, allSlices ? slice : 0, allFrames ? frame : 0));
            }),
        new FloatType(),
        layout);
  }

  /** A method checks its options and asks for room before it works; it is stopped there. */
  private Layout planned() {
    List<Layout> asked = new ArrayList<>();
    Storage stopping =
        (role, layout) -> {
          asked.add(layout);
          throw new CancellationException();
        };
    try {
      return method.apply(call.input, call.work(stopping)).layout;
    } catch (CancellationException e) {
      return asked.get(0);
    }
  }

  private Hyperstack compute(int first) {
    Axes axes = call.input.axes();
    Hyperstack part =
        call.input.only(
            new int[] {axes.channel(first)},
            chosen(allSlices, axes.slice(first), axes.slices),
            chosen(allFrames, axes.frame(first), axes.frames));
    Storage memory =
        (role, layout) ->
            new Hyperstack(layout, Results.create(new FloatType(), layout.axes().dimensions()));
    return method.apply(part, call.context.work(call.values, memory, part::sourcePicture));
  }

  private static int[] chosen(boolean all, int one, int count) {
    return all ? IntStream.range(0, count).toArray() : new int[] {one};
  }
}
