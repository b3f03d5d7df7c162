package shearlet.image;

import java.util.stream.LongStream;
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

  /** Refuses sizes that ImageJ could not open. */
  public Axes(long width, long height, long channels, long slices, long frames) {
    if (LongStream.of(width, height, channels, slices, frames).anyMatch(size -> size < 1)
        || (double) width * height > Integer.MAX_VALUE - 8
        || (double) channels * slices * frames > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          String.format(
              "An image of %s x %s pixels, %s channels, %s slices and %s frames is an impossible size: a plane holds 1 to 2^31 pixels, and a stack as many planes.",
              width, height, channels, slices, frames));
    }
    this.width = (int) width;
    this.height = (int) height;
    this.channels = (int) channels;
    this.slices = (int) slices;
    this.frames = (int) frames;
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
