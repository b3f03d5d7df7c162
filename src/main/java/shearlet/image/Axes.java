package shearlet.image;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;

/**
 * The size of a stack. Planes are numbered from 0 in ImageJ's order: channel, then slice, then
 * frame.
 */
public final class Axes {
  public final int width;
  public final int height;
  public final int channels;
  public final int slices;
  public final int frames;

  public Axes(long width, long height, long channels, long slices, long frames) {
    if (LongStream.of(width, height, channels, slices, frames).anyMatch(size -> size < 1)
        || Math.max(width, height) > Integer.MAX_VALUE
        || (double) channels * slices * frames > Integer.MAX_VALUE) {
      throw impossible(width, height, channels, slices, frames);
    }
    this.width = (int) width;
    this.height = (int) height;
    this.channels = (int) channels;
    this.slices = (int) slices;
    this.frames = (int) frames;
  }

  /** Refuses planes that ImageJ could not open; only the API takes larger ones. */
  public Axes checkedForImageJ() {
    if (bounds().area() > Integer.MAX_VALUE - 8) {
      throw impossible(dimensions());
    }
    return this;
  }

  private static IllegalArgumentException impossible(long... size) {
    return new IllegalArgumentException(
        String.format(
            "An image of %s x %s pixels, %s channels, %s slices and %s frames is an impossible size: a plane holds 1 to 2^31 pixels, and a stack as many planes.",
            Arrays.stream(size).boxed().toArray()));
  }

  public long[] dimensions() {
    return new long[] {width, height, channels, slices, frames};
  }

  /** The planes that belong together along an axis, in their order; with none, each by itself. */
  List<int[]> stacks(Across axis) {
    int length = axis == Across.NONE ? 1 : axis == Across.Z ? slices : frames;
    if (axis != Across.NONE && length < 2) {
      String need = axis == Across.Z ? "Z needs at least 2 slices" : "time needs at least 2 frames";
      String remedy =
          planes() == channels
              ? "Work plane by plane instead."
              : String.format(
                  "There are %s %s; if Z and T are swapped, correct that in Image > Properties.",
                  slices * frames, axis == Across.Z ? "frames" : "slices");
      throw new IllegalArgumentException(
          "Working across " + need + ", and there is one. " + remedy);
    }
    int step = axis == Across.TIME ? channels * slices : channels;
    return IntStream.range(0, planes())
        .filter(first -> first / step % length == 0)
        .mapToObj(first -> IntStream.range(0, length).map(i -> first + i * step).toArray())
        .collect(Collectors.toList());
  }

  public Box bounds() {
    return Box.ofSize(width, height);
  }

  public int planes() {
    return channels * slices * frames;
  }

  public int plane(int channel, int slice, int frame) {
    return (frame * slices + slice) * channels + channel;
  }

  public int channel(int plane) {
    return plane % channels;
  }

  /** The first channel's plane at the same slice and frame. */
  public int inFirstChannel(int plane) {
    return plane - channel(plane);
  }

  public int slice(int plane) {
    return plane / channels % slices;
  }

  public int frame(int plane) {
    return plane / channels / slices;
  }

  public Axes resized(long newWidth, long newHeight) {
    return new Axes(newWidth, newHeight, channels, slices, frames);
  }

  public Axes withChannels(int count) {
    return new Axes(width, height, count, slices, frames);
  }
}
