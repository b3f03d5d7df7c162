package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.settings.CommonSettings;
import shearlet.settings.StripeSettings;

/** The stripes of one direction, as what they add to the image or multiply it by. */
final class StripePattern {
  /**
   * Without a given width, stripes are this many times longer than wide. Shadows may be as wide as
   * long.
   */
  private static final double SLENDER = 2;

  final Direction direction;

  /** In pixels. */
  final double length;

  final double width;

  /** The stripes' standard deviation: in the profiles' values, or for gains as a share. */
  final double size;

  /** The level that gains multiply from; NaN for stripes that add. */
  private final float dark;

  /** What is added to each pixel, or the share by which its light grows. */
  private final Plane change;

  /** The length may be infinite. If lines are given, no others have stripes. */
  StripePattern(
      Profiles profiles, double length, @Nullable BitSet lines, StripeSettings settings, Job job) {
    direction = profiles.direction;
    this.length = Math.min(length, profiles.bounds.height);
    dark = darkLevel(profiles, settings.effect, length, job);
    Integration sum =
        new Integration(
            new Steps(profiles, dark).estimate(length, job),
            profiles.valid,
            lines,
            settings.penaltyDivisor(),
            job);
    double slender = 1 + (SLENDER - 1) * (1 - Math.abs(sum.sidedness));
    double widest = Math.min(StripeSettings.MOST_WIDTH, lines == null ? length / slender : length);
    width = CommonSettings.orElse(settings.width, Math.rint(widest));
    Patch found = profiles.sharpened(sum.stripes(width, job));
    found.scale(found.bounds(), (float) Math.min(1, settings.strength));
    double squares = 0;
    double count = 1e-9;
    for (int profile = 0; profile < profiles.count(); profile++) {
      float[] stripes = found.row(profile);
      float[] valid = profiles.valid.row(profile);
      for (int i = 0; i < stripes.length; i++) {
        squares += valid[i] * stripes[i] * stripes[i];
        count += valid[i];
      }
    }
    size = Math.sqrt(squares / count);
    change = profiles.spread(change(found, sum.sidedness, profiles, job));
  }

  /** Tries adding, and multiplying from some dark levels, and takes what leaves the least. */
  private static float darkLevel(
      Profiles profiles, StripeSettings.Effect effect, double length, Job job) {
    int all = profiles.lines() * profiles.count();
    int step = all / 10_000 | 1;
    double[] sample = Profiles.sample(profiles.means, profiles.valid, step, all / step);
    double low = sample.length == 0 ? 0 : Quantiles.of(sample, 0.002);
    double range = sample.length == 0 ? 1 : Math.max(1e-6, Quantiles.of(sample, 0.9) - low);
    List<Float> darks = new ArrayList<>();
    if (effect != StripeSettings.Effect.MULTIPLY) {
      darks.add(Float.NaN);
    }
    if (effect != StripeSettings.Effect.ADD) {
      // A camera's offset is not known, but lies between 0 and the darkest pixels.
      float nearest = (float) (low - 0.05 * range);
      darks.addAll(
          nearest > 0
              ? Arrays.asList(0f, nearest / 2, nearest)
              : Collections.singletonList(nearest));
    }
    List<Double> roughness =
        job.map(darks.size(), i -> new Steps(profiles, darks.get(i)).roughness(length));
    return darks.get(roughness.indexOf(Collections.min(roughness)));
  }

  /** Stripes of either sign leave the mean as it was; the light that shadows took comes back. */
  private Patch change(Patch stripes, double sidedness, Profiles profiles, Job job) {
    job.forEach(
        profiles.count(),
        profile -> {
          float[] values = stripes.row(profile);
          for (int i = 0; i < values.length; i++) {
            values[i] = multiplies() ? (float) StrictMath.expm1(-values[i]) : -values[i];
          }
        });
    double gained = 0;
    double total = 1e-30;
    for (int profile = 0; profile < profiles.count(); profile++) {
      for (int i = 0; i < profiles.lines(); i++) {
        double weight =
            profiles.valid.get(i, profile)
                * (multiplies() ? profiles.means.get(i, profile) - dark : 1);
        gained += weight * stripes.get(i, profile);
        total += weight;
      }
    }
    float excess = (float) ((1 - Math.abs(sidedness)) * gained / total);
    float divisor = multiplies() ? 1 + excess : 1;
    stripes.bounds().forEach((x, y) -> stripes.set(x, y, (stripes.get(x, y) - excess) / divisor));
    return stripes;
  }

  boolean multiplies() {
    return !Float.isNaN(dark);
  }

  Plane removedFrom(Plane plane) {
    return plane.edited(
        (box, into) -> {
          Patch changes = change.read(box);
          for (int y = box.y; y < box.bottom(); y++) {
            apply(changes.row(y), into.row(y), into.column(box.x));
          }
        });
  }

  private void apply(float[] changes, float[] values, int from) {
    for (int i = 0; i < changes.length; i++) {
      values[from + i] += multiplies() ? changes[i] * (values[from + i] - dark) : changes[i];
    }
  }
}
