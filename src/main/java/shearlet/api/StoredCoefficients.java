package shearlet.api;

import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.methods.bands.Decomposition;
import shearlet.methods.filter.Filtering;
import shearlet.options.Values;
import shearlet.settings.DecomposeSettings;

/** The coefficients of a selection's bounding box, as an image for each band or slice of a tree. */
final class StoredCoefficients {
  final Call call;
  final CoefficientFormat format;

  /** They start at the origin. */
  final List<Img<FloatType>> images;

  /** The same pixels, with the source's axes. */
  final List<Hyperstack> slices;

  private final Hyperstack stack;
  private final Call whole;
  private @Nullable List<double[]> energies;

  StoredCoefficients(Call whole) {
    this.whole = whole;
    call = whole.cropped();
    Layout source = call.input.layout;
    format = CoefficientFormat.of(source.axes(), call.values);
    // Clearing this much memory takes as long as filling it, so all threads share in it.
    images =
        call.context
            .job()
            .part(0)
            .map(
                format.bands(),
                band -> Results.create(new FloatType(), call.arrangement.sizeOf(source.axes())));
    slices = Lists.map(images, image -> call.arrangement.wrap(image, source));
    Storage storage =
        (role, layout) ->
            Hyperstack.of(
                layout,
                i -> slices.get(format.band(i)).plane(format.source(i)),
                i -> slices.get(format.band(i)).sink(format.source(i)));
    stack = new Decomposition(call.input, call.work(storage)).coefficients;
  }

  /** Of each plane of the source. */
  synchronized List<double[]> energies() {
    if (energies == null) {
      Call alone =
          whole.with(whole.values.with(DecomposeSettings.BANDS, DecomposeSettings.Bands.DROP));
      energies = new Decomposition(alone.input, alone.work(Storage.NOWHERE)).energies;
    }
    return energies;
  }

  Img<FloatType> reconstruct(Values options, float @Nullable [] gains) {
    return call.with(options)
        .image(
            new FloatType(), (source, work) -> Filtering.reconstruct(stack, format, gains, work));
  }
}
