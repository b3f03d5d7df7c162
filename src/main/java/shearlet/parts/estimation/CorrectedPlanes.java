package shearlet.parts.estimation;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.StackTile;

/** Where a method that takes something off each plane writes: the rest, and what it took off. */
public final class CorrectedPlanes {
  private final IntFunction<Sink> results;
  private final @Nullable IntFunction<Sink> residuals;

  /** Takes the sinks of each plane; without those for residuals, none is computed. */
  public CorrectedPlanes(IntFunction<Sink> results, @Nullable IntFunction<Sink> residuals) {
    this.results = results;
    this.residuals = residuals;
  }

  public Sink result(int plane) {
    return results.apply(plane);
  }

  /** If it repairs, hot and dead pixels take their surroundings' value first. */
  public Correction of(int plane, PreparedImage prepared, boolean repairs) {
    return new Correction(
        prepared, result(plane), residuals == null ? null : residuals.apply(plane), repairs);
  }

  /** The same for planes that are cut to a tile's box. */
  public CorrectedPlanes within(StackTile tile) {
    IntFunction<Sink> whole = residuals;
    return new CorrectedPlanes(
        plane -> tile.into(result(plane)),
        whole == null ? null : plane -> tile.into(whole.apply(plane)));
  }
}
