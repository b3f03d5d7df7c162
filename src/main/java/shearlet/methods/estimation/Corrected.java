package shearlet.methods.estimation;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Work;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Sink;
import shearlet.parts.estimation.Correction;
import shearlet.parts.estimation.PreparedImage;

/** What a method that takes something off an image gives: the rest, and what it took off. */
public final class Corrected {
  public static final String RESIDUAL = "residual";

  public final @Nullable Hyperstack residual;
  public final Hyperstack result;

  /** Makes room for both. The result comes last, so that a host shows it in front. */
  public Corrected(Layout input, boolean withResidual, Work work) {
    residual = withResidual ? work.storage.allocate(RESIDUAL, input.forOtherValues()) : null;
    result = work.newImage(input.withEncoding(Encoding.FLOAT));
  }

  public Correction of(int plane, PreparedImage prepared, boolean repairs) {
    return of(plane, prepared, repairs, UnaryOperator.identity());
  }

  /** The same through sinks that are cut to a tile, say. */
  public Correction of(
      int plane, PreparedImage prepared, boolean repairs, UnaryOperator<Sink> cut) {
    Sink rest = residual == null ? null : cut.apply(residual.sink(plane));
    return new Correction(prepared, cut.apply(result.sink(plane)), rest, repairs);
  }
}
