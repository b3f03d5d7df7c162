package shearlet.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.ImageJMetadata;
import shearlet.image.ImageJMetadata.Density;
import shearlet.image.Layout;
import shearlet.image.PlaneArrays;
import shearlet.image.StackCalibration;
import shearlet.io.rois.Rois;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.options.UsageException;
import shearlet.running.MemoryStorage;

/** Between ImageJ's images and hyperstacks. Pixels are wrapped, never copied. */
public final class Images {
  /** The property under which a result that lives in a file keeps its own reader. */
  static final String SOURCE = "shearlet.source";

  private Images() {}

  /** ImageJ's active image; without one, it throws the advice. */
  static ImagePlus current(String advice) {
    return Optional.ofNullable(WindowManager.getCurrentImage())
        .orElseThrow(() -> new UsageException(advice));
  }

  public static Hyperstack toStack(ImagePlus image) {
    ImageStack slices = slices(image);
    Encoding encoding = encoding(image);
    Layout layout =
        new Layout(
                new Axes(
                    image.getWidth(),
                    image.getHeight(),
                    image.getNChannels(),
                    image.getNSlices(),
                    image.getNFrames()),
                encoding)
            .withCalibration(calibration(image.getCalibration()))
            .withDisplay(Displays.of(image, isSignedBytes(image) ? 128 : encoding.offset()))
            .withMetadata(metadata(image))
            .withTitle(image.getTitle())
            .withInfo(Objects.toString(image.getInfoProperty(), ""))
            .withLabels(plane -> Objects.toString(slices.getSliceLabel(plane + 1), ""));
    Hyperstack stack =
        wrap(
            image,
            slices,
            (encoding == Encoding.RGB ? layout.inColours(3) : layout)
                .showing(image.getCurrentSlice() - 1));
    stack = isSignedBytes(image) ? stack.lowered(128, Encoding.SIGNED_SHORT) : stack;
    Roi roi = image.getRoi();
    return roi == null || !roi.isArea()
        ? stack
        : stack.withSelection(Rois.region(roi, stack.bounds()));
  }

  private static Hyperstack wrap(ImagePlus image, ImageStack slices, Layout layout) {
    if (!slices.isVirtual()) {
      return PlaneArrays.wrap(
          layout, Lists.generate(slices.getSize(), plane -> pixels(slices, plane)));
    }
    Object source = image.getProperty(SOURCE);
    // The file can be read a tile at a time, where ImageJ would load every band whole.
    return source instanceof Hyperstack
            && layout.encoding() == Encoding.FLOAT
            && ((Hyperstack) source).axes().planes() == slices.getSize()
        ? Hyperstack.reading(layout, ((Hyperstack) source)::plane)
        : PlaneArrays.lazily(layout, plane -> pixels(slices, plane));
  }

  /** An image of arrays as {@link MemoryStorage} keeps them. */
  public static ImagePlus toImage(String title, Layout layout, List<Object> arrays) {
    Axes axes = layout.axes();
    ImageStack slices = new ImageStack(axes.width, axes.height);
    for (int plane = 0; plane < arrays.size(); plane++) {
      slices.addSlice(
          layout.label(plane).isEmpty() ? null : layout.label(plane), arrays.get(plane));
    }
    ImagePlus image = new ImagePlus(title, slices);
    image.setDimensions(axes.channels, axes.slices, axes.frames);
    image.setOpenAsHyperStack(image.getNDimensions() > 3);
    if (axes.channels > 1 && layout.encoding() != Encoding.RGB) {
      image = new CompositeImage(image, Displays.mode(layout.display()));
    }
    calibrate(image.getLocalCalibration(), layout);
    image.setProperty("Info", layout.info());
    List<String> properties = layout.metadata().properties;
    for (int i = 0; i + 1 < properties.size(); i += 2) {
      image.setProp(properties.get(i), properties.get(i + 1));
    }
    Displays.apply(image, layout);
    // A lone plane loses its stack, and the label with it, when it gets a LUT.
    if (arrays.size() == 1 && !layout.label(0).isEmpty()) {
      image.setProp("Slice_Label", layout.label(0));
    }
    return image;
  }

  /** Asking a lone plane for its stack would label it with its own title and Info text. */
  private static ImageStack slices(ImagePlus image) {
    if (image.hasImageStack()) {
      return image.getStack();
    }
    ImageStack lone = new ImageStack(image.getWidth(), image.getHeight());
    lone.addSlice(image.getProp("Slice_Label"), image.getProcessor().getPixels());
    return lone;
  }

  /** Virtual stacks read from disk, and are not made for several threads. */
  private static Object pixels(ImageStack slices, int plane) {
    synchronized (slices) {
      // Bio-Formats gives null for a plane that it cannot read.
      Object pixels =
          slices.isVirtual()
              ? Optional.ofNullable(slices.getProcessor(plane + 1))
                  .map(ImageProcessor::getPixels)
                  .orElse(null)
              : slices.getPixels(plane + 1);
      if (pixels == null) {
        throw new IllegalArgumentException(
            "Slice "
                + (plane + 1)
                + " cannot be read. Was the image closed, or its file moved or damaged?");
      }
      return pixels;
    }
  }

  /** Bio-Formats holds them 128 too high, with a calibration that undoes it. */
  private static boolean isSignedBytes(ImagePlus image) {
    Calibration scale = image.getLocalCalibration();
    return image.getBitDepth() == 8
        && scale.getFunction() == Calibration.STRAIGHT_LINE
        && Arrays.equals(scale.getCoefficients(), new double[] {-128, 1});
  }

  private static Encoding encoding(ImagePlus image) {
    switch (image.getBitDepth()) {
      case 8:
        return Encoding.BYTE;
      case 16:
        return image.getLocalCalibration().isSigned16Bit() ? Encoding.SIGNED_SHORT : Encoding.SHORT;
      case 24:
        return Encoding.RGB;
      default:
        return Encoding.FLOAT;
    }
  }

  private static StackCalibration calibration(Calibration scale) {
    return new StackCalibration(
        new AxisScale(scale.pixelWidth, scale.xOrigin, scale.getXUnit()),
        new AxisScale(scale.pixelHeight, scale.yOrigin, scale.getYUnit()),
        // ImageJ has a depth of 1 for a stack that has none.
        new AxisScale(scale.pixelDepth, scale.zOrigin, scale.getZUnit(), scale.pixelDepth != 1),
        new AxisScale(scale.frameInterval, 0, scale.getTimeUnit()),
        scale.getInvertY());
  }

  /** The calibration that makes values signed is no density: it is applied on reading. */
  private static ImageJMetadata metadata(ImagePlus image) {
    Calibration scale = image.getLocalCalibration();
    double[] coefficients = scale.getCoefficients();
    if (scale.getFunction() == Calibration.CUSTOM && scale.getCTable() != null) {
      float[] table = scale.getCTable();
      coefficients = IntStream.range(0, table.length).mapToDouble(i -> table[i]).toArray();
    }
    Optional<Density> density =
        scale.calibrated()
                && image.getBitDepth() <= Short.SIZE
                && !scale.isSigned16Bit()
                && !isSignedBytes(image)
            ? Optional.of(
                new Density(
                    scale.getFunction(),
                    coefficients == null ? new double[0] : coefficients,
                    scale.zeroClip()))
            : Optional.empty();
    String[] properties = image.getPropertiesAsArray();
    return new ImageJMetadata(
        density,
        Objects.toString(scale.getValueUnit(), ImageJMetadata.GREY_VALUE),
        scale.fps,
        scale.loop,
        properties == null ? Collections.emptyList() : Arrays.asList(properties));
  }

  private static void calibrate(Calibration scale, Density density, String unit) {
    double[] numbers = density.coefficients();
    if (density.function == Calibration.CUSTOM) {
      float[] table = new float[numbers.length];
      IntStream.range(0, table.length).forEach(i -> table[i] = (float) numbers[i]);
      scale.setCTable(table, unit);
    } else {
      scale.setFunction(
          density.function, numbers.length == 0 ? null : numbers, unit, density.clipsAtZero);
    }
  }

  private static void calibrate(Calibration scale, Layout layout) {
    StackCalibration calibration = layout.calibration();
    scale.pixelWidth = calibration.x.step;
    scale.pixelHeight = calibration.y.step;
    scale.pixelDepth = calibration.z.step;
    scale.frameInterval = calibration.t.step;
    scale.xOrigin = calibration.x.origin;
    scale.yOrigin = calibration.y.origin;
    scale.zOrigin = calibration.z.origin;
    scale.setXUnit(calibration.x.unit);
    scale.setYUnit(calibration.y.unit);
    scale.setZUnit(calibration.z.unit);
    scale.setTimeUnit(calibration.t.unit);
    scale.setInvertY(calibration.invertY);
    if (layout.encoding() == Encoding.SIGNED_SHORT) {
      scale.setSigned16BitCalibration();
    }
    ImageJMetadata metadata = layout.metadata();
    metadata.density.ifPresent(density -> calibrate(scale, density, metadata.valueUnit));
    scale.setValueUnit(metadata.valueUnit);
    scale.fps = metadata.framesASecond;
    scale.loop = metadata.backAndForth;
  }
}
