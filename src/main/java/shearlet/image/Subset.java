package shearlet.image;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.lists.Lists;

/** Some channels, slices and frames of a stack, each counted from 0 and rising. */
public final class Subset {
  final int[] channels;
  final int[] slices;
  final int[] frames;

  public Subset(int[] channels, int[] slices, int[] frames) {
    this.channels = channels.clone();
    this.slices = slices.clone();
    this.frames = frames.clone();
  }

  static Subset all(Axes axes) {
    return new Subset(
        IntStream.range(0, axes.channels).toArray(),
        IntStream.range(0, axes.slices).toArray(),
        IntStream.range(0, axes.frames).toArray());
  }

  /** The whole stack's number for a plane of the subset. */
  int plane(Axes whole, int index) {
    return whole.plane(
        channels[index % channels.length],
        slices[index / channels.length % slices.length],
        frames[index / channels.length / slices.length]);
  }

  Layout of(Layout whole) {
    Axes axes = whole.axes();
    StackCalibration calibration = whole.calibration();
    Layout part =
        channels.length == axes.channels
            ? whole
            : whole.coloursApart().withDisplay(whole.display().only(channels, axes.channels));
    return part.withAxes(
            new Axes(axes.width, axes.height, channels.length, slices.length, frames.length))
        .withLabels(index -> whole.label(plane(axes, index)))
        .withEmissions(Arrays.stream(channels).mapToDouble(whole::emission))
        .withCalibration(
            calibration.withSeries(thinned(calibration.z, slices), thinned(calibration.t, frames)));
  }

  /** Whether the slices, or the frames, lie evenly apart. */
  public boolean isEven(Across axis) {
    return axis == Across.NONE || spacing(axis == Across.Z ? slices : frames) > 0;
  }

  /** Which of the taken ones is nearest to an index. */
  static int nearest(int[] taken, int index) {
    return Collections.min(
        Lists.generate(taken.length, i -> i),
        Comparator.comparingInt(i -> Math.abs(taken[i] - index)));
  }

  private static AxisScale thinned(AxisScale scale, int[] taken) {
    int spacing = Math.max(1, spacing(taken));
    return scale.with(scale.step * spacing, (scale.origin - taken[0]) / spacing);
  }

  /** 0 if it is uneven. */
  private static int spacing(int[] taken) {
    int spacing = taken.length > 1 ? taken[1] - taken[0] : 1;
    return IntStream.range(0, taken.length).allMatch(i -> taken[i] == taken[0] + i * spacing)
        ? spacing
        : 0;
  }
}
