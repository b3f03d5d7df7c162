package shearlet.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Encoding;

/** Between a {@link Display} and the LUTs, mode and ranges of ImageJ's images. */
final class Displays {
  private Displays() {}

  /** {@code offset} is how much higher ImageJ holds the values than they are. */
  static Display of(ImagePlus image, double offset) {
    List<byte[]> luts = new ArrayList<>();
    DoubleStream.Builder ranges = DoubleStream.builder();
    for (LUT lut : image.getLuts()) {
      luts.add(Display.lut(lut::getRGB));
      ranges.add(lut.min - offset).add(lut.max - offset);
    }
    return Display.of(
            luts,
            image.isComposite() ? ((CompositeImage) image).getModeAsString() : Display.PLAIN.mode)
        .withRanges(ranges.build().toArray());
  }

  static int mode(Display display) {
    return CompositeImage.COMPOSITE + Math.max(0, Display.MODES.indexOf(display.mode));
  }

  static IndexColorModel colourModel(byte[] lut) {
    return new IndexColorModel(
        Byte.SIZE,
        256,
        Arrays.copyOfRange(lut, 0, 256),
        Arrays.copyOfRange(lut, 256, 512),
        Arrays.copyOfRange(lut, 512, 768));
  }

  static void apply(ImagePlus image, Layout layout) {
    int channels = layout.axes().channels;
    for (int channel = 0; channel < channels && layout.encoding() != Encoding.RGB; channel++) {
      double[] range = layout.storedRange(channel);
      if (range.length == 0) {
        // The middle slice of a stack is likelier to be in focus than the first.
        range = range(image, layout.axes().plane(channel, layout.axes().slices / 2, 0));
      }
      LUT lut = new LUT(colourModel(layout.display().lut(channel, channels)), range[0], range[1]);
      if (image.isComposite()) {
        ((CompositeImage) image).setChannelLut(lut, channel + 1);
      } else {
        image.getProcessor().setLut(lut);
        if (image.hasImageStack()) {
          image.getStack().update(image.getProcessor());
        }
      }
    }
    if (image.isComposite() && image.getWindow() != null) {
      // Also for the same mode, since setting a LUT undoes the grey of grayscale.
      ((CompositeImage) image).setMode(mode(layout.display()));
    }
  }

  /** Gives each channel the range of its plane on show, unless that is flat. */
  static void fitToPlane(ImagePlus image) {
    LUT[] luts = image.getLuts();
    for (int channel = 0; channel < luts.length; channel++) {
      double[] range = range(image, image.getCurrentSlice() - image.getC() + channel);
      if (range[1] > range[0] && image.isComposite()) {
        ((CompositeImage) image)
            .setChannelLut(new LUT(luts[channel], range[0], range[1]), channel + 1);
      } else if (range[1] > range[0]) {
        image.setDisplayRange(range[0], range[1]);
      }
    }
  }

  private static double[] range(ImagePlus image, int plane) {
    ImageProcessor pixels = image.getStack().getProcessor(plane + 1);
    pixels.resetMinAndMax();
    return new double[] {pixels.getMin(), pixels.getMax()};
  }
}
