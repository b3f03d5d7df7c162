package shearlet.api;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.lists.Lists;
import shearlet.options.Values;

/** An image in the shift-invariant bank. The bands sum to the image. */
public final class Coefficients {
  private final StoredCoefficients stored;
  private final List<Band> bands;

  Coefficients(Call call) {
    stored = new StoredCoefficients(call);
    bands = Lists.map(stored.format.stored(call.input.shape()), band -> new Band(stored, band));
  }

  /** From the finest scale to the coarsest, each by rising angle; the low-pass is last. */
  public List<Band> bands() {
    return Collections.unmodifiableList(bands);
  }

  /** The image that the bands, as they now are, stand for. */
  public Img<FloatType> reconstruct() {
    return reconstruct(band -> true);
  }

  /** The image of the bands that {@code kept} accepts. */
  public Img<FloatType> reconstruct(Predicate<Band> kept) {
    float[] gains = new float[bands.size()];
    for (int band = 0; band < gains.length; band++) {
      gains[band] = kept.test(bands.get(band)) ? 1 : 0;
    }
    return stored.reconstruct(Values.DEFAULTS, gains);
  }

  /** The image of the bands after a threshold, gains and a choice among them. */
  public Img<FloatType> filtered(FilterOptions options) {
    return stored.reconstruct(options.values, null);
  }
}
