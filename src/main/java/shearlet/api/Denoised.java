package shearlet.api;

import java.util.Objects;
import java.util.function.BiFunction;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.Work;
import shearlet.methods.estimation.Corrected;
import shearlet.options.Option;

/** An image parted into what was kept and what was removed. */
public final class Denoised {
  private final Img<FloatType> image;
  private final @Nullable Img<FloatType> residual;

  /** The residual is left out if the options do not ask for it. */
  Denoised(
      Call call, BiFunction<Hyperstack, Work, Corrected> method, Option<Boolean> withResidual) {
    if (call.context.isLazy()) {
      image =
          call.with(call.values.with(withResidual, false))
              .floats(method.andThen(found -> found.result));
      residual =
          call.values.get(withResidual)
              ? call.floats(method.andThen(found -> Objects.requireNonNull(found.residual)))
              : null;
      return;
    }
    Results<FloatType> results = new Results<>(call, new FloatType());
    Corrected corrected = method.apply(call.input, call.work(results));
    image = results.img(corrected.result);
    residual = corrected.residual == null ? null : results.img(corrected.residual);
  }

  /** The image without its noise, or its stripes. */
  public Img<FloatType> image() {
    return image;
  }

  /** The input minus {@link #image}. */
  public Img<FloatType> residual() {
    return Objects.requireNonNull(residual);
  }
}
