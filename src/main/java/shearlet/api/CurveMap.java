package shearlet.api;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.methods.curves.CurveSearch;
import shearlet.parts.linking.Network;
import shearlet.settings.CurveSettings.Output;

/**
 * The edges or ridges of an image. They are estimated and linked once, when the first result is
 * asked for, so the image must not change after that. Of a stack too large for memory, each kind of
 * result takes a pass of its own.
 */
public final class CurveMap {
  private final Call call;
  private final CurveSearch search;
  private final Map<Output, Img<FloatType>> floats = new EnumMap<>(Output.class);
  private final Map<Output, Img<UnsignedByteType>> masks = new EnumMap<>(Output.class);
  private final Map<Output, Img<ARGBType>> colours = new EnumMap<>(Output.class);

  CurveMap(Call call) {
    this.call = call;
    search = new CurveSearch(call.input, call.values);
  }

  /**
   * At each pixel the height of the step or line, or a texture's amplitude, in the image's values.
   */
  public Img<FloatType> strength() {
    return image(Output.STRENGTH, new FloatType(), floats);
  }

  /**
   * At each pixel the probability that an outline passes within about a pixel, from 0 to 1.
   *
   * @throws UnsupportedOperationException for ridges, steps and texture, which have none
   */
  public Img<FloatType> probability() {
    return image(Output.PROBABILITY, new FloatType(), floats);
  }

  /** At each pixel the angle of the strongest atoms. */
  public Img<FloatType> orientation() {
    return image(Output.ORIENTATION, new FloatType(), floats);
  }

  /** 255 on the linked curves, which are one pixel thin, and 0 elsewhere. */
  public Img<UnsignedByteType> mask() {
    return image(Output.MASK, new UnsignedByteType(), masks);
  }

  /** 255 inside closed curves, or in the textured region, and 0 elsewhere. */
  public Img<UnsignedByteType> filled() {
    return image(Output.FILLED, new UnsignedByteType(), masks);
  }

  /** Angle as hue and strength as brightness. */
  public Img<ARGBType> colour() {
    return image(Output.COLOUR, new ARGBType(), colours);
  }

  /** On ridges their full width at half height, in physical units; 0 elsewhere, and on edges. */
  public Img<FloatType> width() {
    return image(Output.WIDTH, new FloatType(), floats);
  }

  /** The curves as objects, plane by plane. */
  public List<Curve> curves() {
    return networks().stream()
        .flatMap(network -> network.curves().stream())
        .collect(Collectors.toList());
  }

  /** Each plane's curves with their junctions, ends and totals. */
  public List<CurveNetwork> networks() {
    return traced(call.input);
  }

  /** The same, with the curves' intensities measured in another image, such as the raw one. */
  public List<CurveNetwork> networks(RandomAccessibleInterval<? extends RealType<?>> redirect) {
    return traced(call.beside(redirect));
  }

  /**
   * Internal: writes a map to a command's storage and, given an image to measure in, traces in the
   * same pass.
   */
  public synchronized List<CurveNetwork> write(Output output, @Nullable Hyperstack measured) {
    search.measureIn(measured);
    call.image(new FloatType(), (image, work) -> search.map(output, work));
    return measured == null ? Collections.emptyList() : traced(measured);
  }

  private synchronized List<CurveNetwork> traced(Hyperstack measured) {
    search.measureIn(measured);
    List<Network> found = search.networks(call.work(Storage.NOWHERE));
    return Lists.generate(
        found.size(), plane -> new CurveNetwork(found.get(plane), plane, call.offset));
  }

  private synchronized <T extends NativeType<T>> Img<T> image(
      Output output, T type, Map<Output, Img<T>> made) {
    if (call.context.output != null) {
      // The caller's output holds only the last map.
      made.clear();
    }
    return made.computeIfAbsent(
        output, key -> call.image(type, (image, work) -> search.map(output, work)));
  }
}
