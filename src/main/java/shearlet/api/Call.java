package shearlet.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.RegionSet;
import shearlet.image.Storage;
import shearlet.image.Work;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.options.Values;

/** A caller's image and options on their way into a method, and its results on their way back. */
final class Call {
  final Context context;
  final Hyperstack input;
  Values values;

  /** Of the results. */
  final Arrangement arrangement;

  /** Where the input's first pixel lies in the caller's coordinates, along each of its axes. */
  final long[] offset;

  Call(Context context, Arrangement arrangement, Values options) {
    this.context = context;
    this.arrangement = arrangement;
    values = options.plus(context.values);
    input = context.input(arrangement);
    offset = arrangement.offset();
  }

  private Call(Call call, Hyperstack input, Arrangement arrangement) {
    context = call.context;
    values = call.values;
    offset = call.offset.clone();
    this.input = input;
    this.arrangement = arrangement;
  }

  /** The same call with other options, beside those of the context. */
  Call with(Values options) {
    Call other = new Call(this, input, arrangement);
    other.values = options.plus(context.values);
    return other;
  }

  /** For a method whose result is of the selection's bounding box. */
  Call cropped() {
    Call cropped = new Call(this, input.cropped(), arrangement);
    cropped.offset[0] += input.selection().box.x;
    cropped.offset[1] += input.selection().box.y;
    return cropped;
  }

  /** For a method that takes one plane, and gives two-dimensional results. */
  Call onlyPlane() {
    if (input.pictureAxes().planes() > 1) {
      throw new IllegalArgumentException(
          "The image has several planes; choose one with Views.hyperSlice.");
    }
    return without("CZT");
  }

  /** For a method whose results lack some axes. */
  Call without(String axes) {
    return new Call(this, input, arrangement.without(axes));
  }

  /** With the channels, or else the third dimension, as red, green and blue; results lack them. */
  Call inColours() {
    Call all =
        arrangement.isNamed
            ? this
            : new Call(context, Arrangement.unnamed(arrangement.image, "XYCZ"), values);
    return new Call(all, all.input.channelsAsColours(), all.arrangement.without("C"));
  }

  /** A second image that has the input's size, slices and frames. */
  Hyperstack beside(RandomAccessibleInterval<? extends RealType<?>> other) {
    Hyperstack image = arrangement.alike(other).hyperstack();
    if (!Arrays.equals(
        image.axes().withChannels(1).dimensions(), input.axes().withChannels(1).dimensions())) {
      throw new IllegalArgumentException("The image to measure in must have the same dimensions.");
    }
    return image;
  }

  /** What a method measures in each region of a label image, for each plane. */
  <T> List<SortedMap<Integer, T>> byLabel(
      RandomAccessibleInterval<? extends RealType<?>> labels,
      Function<RegionSet, List<List<T>>> method,
      Function<T, String> name) {
    return Lists.map(
        method.apply(RegionSet.ofLabels(arrangement.alike(labels).hyperstack(), input)),
        found -> {
          SortedMap<Integer, T> plane = new TreeMap<>();
          found.forEach(each -> plane.put(Integer.valueOf(name.apply(each)), each));
          return plane;
        });
  }

  Work work(Storage storage) {
    return context.work(values, storage, picture -> picture);
  }

  /** The result of a method, now or lazily. */
  Img<FloatType> floats(BiFunction<Hyperstack, Work, Hyperstack> method) {
    return context.isLazy() ? new LazyResult(this, method).img() : image(new FloatType(), method);
  }

  <T extends NativeType<T>> Img<T> image(T type, BiFunction<Hyperstack, Work, Hyperstack> method) {
    Results<T> results = new Results<>(this, type);
    return results.img(method.apply(input, work(results)));
  }

  /** An image for each measure, from a method that writes them as channels on the input's grid. */
  Map<String, Img<FloatType>> measures(List<String> names, BiConsumer<Hyperstack, Work> method) {
    Map<String, Img<FloatType>> images = new LinkedHashMap<>();
    List<Hyperstack> stacks = new ArrayList<>();
    for (String name : names) {
      Img<FloatType> image = Results.create(new FloatType(), arrangement.sizeOf(input.axes()));
      stacks.add(arrangement.wrap(image, input.layout));
      images.put(name, placed(image, new FloatType(), input.layout));
    }
    int count = names.size();
    method.accept(
        input,
        work(
            (role, layout) ->
                Hyperstack.writing(layout, i -> stacks.get(i % count).sink(i / count))));
    return images;
  }

  /** A result at the input's offset, counted in the result's own pixels. */
  <T extends NativeType<T>> Img<T> placed(
      RandomAccessibleInterval<T> result, T type, Layout layout) {
    PixelShape from = input.shape();
    PixelShape to = layout.calibration().shape();
    double[] finer = {from.width / to.width, from.height / to.height, 1, from.depth / to.depth, 1};
    long[] min = new long[result.numDimensions()];
    for (int axis = 0; arrangement.isNamed && axis < finer.length; axis++) {
      int d = arrangement.dimension(Hyperstack.AXES.charAt(axis));
      if (d >= 0) {
        min[d] = Math.round((double) offset[axis] * finer[axis]);
      }
    }
    return Results.asImg(
        Arrays.stream(min).allMatch(at -> at == 0) ? result : Views.translate(result, min), type);
  }
}
