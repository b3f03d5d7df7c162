package shearlet.parts.estimation;

import org.jspecify.annotations.Nullable;
import shearlet.parts.noise.Correlation;

/** How a method makes its estimates, and where it reports them. Immutable. */
public final class Estimation {
  public static final Estimation AUTOMATIC =
      new Estimation(Double.NaN, null, false, false, (name, picture, value) -> {});

  /** The noise's standard deviation, or NaN to estimate it. */
  final double noise;

  final @Nullable Correlation correlation;

  /** Whether all slices and frames of a channel get one estimate. */
  public final boolean shared;

  /** Whether hot pixels and padding are taken for measurements. */
  public final boolean keepsFlaws;

  public final Listener listener;

  /** Hears what was estimated or measured in each picture, from any thread. */
  public interface Listener {
    void note(String name, int picture, double value);

    /** Hears a sentence for the user, such as that a result rests on a doubtful guess. */
    default void warn(String sentence) {}
  }

  public Estimation(
      double noise,
      @Nullable Correlation correlation,
      boolean shared,
      boolean keepsFlaws,
      Listener listener) {
    if (noise < 0 || Double.isInfinite(noise)) {
      throw new IllegalArgumentException("The noise must be 0 or more, not " + noise + ".");
    }
    this.noise = noise;
    this.correlation = correlation;
    this.shared = shared;
    this.keepsFlaws = keepsFlaws;
    this.listener = listener;
  }
}
