package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import shearlet.commands.data.Axes;
import shearlet.commands.options.Option;
import shearlet.kernel.Job;
import shearlet.methods.scene.Sample;

/** Whether each plane has its own estimate, or a series shares one. */
final class Estimates {
  private enum Estimate {
    PLANE,
    SHARED
  }

  static final Option<Estimate> OPTION =
      Option.choice("estimate", Estimate.class)
          .described(
              "Estimate for",
              "Estimate for each plane, or once for all slices and frames of a channel, so that results do not flicker.");

  private Estimates() {}

  /**
   * Gives each plane its estimate: its own, or with {@code estimate=shared} its channel's.
   *
   * @param estimator estimates from the planes of the given indices
   */
  static <T> BiFunction<Integer, Job, T> byPlane(
      Run run, Axes axes, BiFunction<int[], Job, T> estimator) {
    if (run.get(OPTION) == Estimate.PLANE) {
      return (plane, job) -> estimator.apply(new int[] {plane}, job);
    }
    List<T> byChannel = new ArrayList<>();
    for (int channel = 0; channel < axes.channels; channel++) {
      int first = channel;
      byChannel.add(
          estimator.apply(
              Arrays.stream(Sample.spread(axes.slices * axes.frames))
                  .map(i -> first + i * axes.channels)
                  .toArray(),
              run.job().part(0)));
    }
    return (plane, job) -> byChannel.get(axes.channel(plane));
  }
}
