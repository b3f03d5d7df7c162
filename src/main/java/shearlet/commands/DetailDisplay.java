package shearlet.commands;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import shearlet.api.HostedShearlets;
import shearlet.image.Amplitude;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Sink;
import shearlet.running.Run;
import shearlet.settings.FilterSettings;

/**
 * The storage of Filter and Reconstruct. Without the background the source's display range would
 * show nothing, so each channel is then shown from 0 to the peaks of its middle slice.
 */
final class DetailDisplay {
  private DetailDisplay() {}

  /** Has one call into the API fill a result of that layout. */
  static void fill(Run run, Layout layout, Consumer<HostedShearlets> call) {
    Hyperstack result = run.allocate(Storage.MAIN, layout);
    if (run.get(FilterSettings.LOWPASS) == FilterSettings.Action.KEEP || layout.isPacked()) {
      call.accept(run.hosted((role, planned) -> result));
      return;
    }
    Axes axes = layout.axes();
    // The colours of one picture share a range, which keeps their balance.
    List<Amplitude> amplitudes =
        Lists.generate(axes.channels / layout.colours(), picture -> new Amplitude());
    IntFunction<Sink> sinks =
        plane ->
            axes.slice(plane) == axes.slices / 2 && axes.frame(plane) == 0
                ? result.sink(plane).and(amplitudes.get(axes.channel(plane) / layout.colours()))
                : result.sink(plane);
    call.accept(run.hosted((role, planned) -> Hyperstack.of(layout, result::plane, sinks)));
    double[] ranges = new double[2 * axes.channels];
    for (int channel = 0; channel < axes.channels; channel++) {
      ranges[2 * channel + 1] = amplitudes.get(channel / layout.colours()).range()[1];
    }
    run.outcome.display(Storage.MAIN, layout.display().withRanges(ranges));
  }
}
