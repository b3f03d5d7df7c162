package shearlet.parts.estimation;

import org.jspecify.annotations.Nullable;
import shearlet.options.Values;
import shearlet.parts.noise.Correlation;
import shearlet.settings.CommonSettings;

/** How a method makes its estimates, and where it reports them. Immutable. */
public final class Estimation {
  public static final Estimation AUTOMATIC = new Estimation(Values.DEFAULTS, Listener.NONE);

  /** For planes that were drawn, or whose flaws were set aside already. */
  public static final Estimation KEEPING_FLAWS =
      new Estimation(
          Values.DEFAULTS.with(CommonSettings.FLAWS, CommonSettings.FlawPolicy.KEEP),
          Listener.NONE);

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
    Listener NONE = (name, picture, value) -> {};

    void note(String name, int picture, double value);

    /** Hears a sentence for the user, such as that a result rests on a doubtful guess. */
    default void warn(String sentence) {}
  }

  public Estimation(Values values, Listener listener) {
    noise = values.get(CommonSettings.NOISE);
    correlation =
        values
            .get(CommonSettings.CORRELATION)
            .map(xy -> Correlation.between(xy[0], xy[1]))
            .orElse(null);
    shared = values.get(CommonSettings.ESTIMATE) == CommonSettings.Estimate.SHARED;
    keepsFlaws = values.get(CommonSettings.FLAWS) == CommonSettings.FlawPolicy.KEEP;
    this.listener = listener;
  }

  /**
   * An image without its frame or field stop; the same image if it has none, or flaws are kept.
   *
   * @param sign as {@link Surround#without} takes it
   */
  public PreparedImage inView(PreparedImage image, float sign) {
    return keepsFlaws ? image : Surround.without(image, sign);
  }
}
