package shearlet.methods.ridges;

import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.linking.Crest;

/** Measures full width at half height on the image's own profile, so it assumes no line shape. */
final class LineWidth {
  private static final double STEP = 0.5;

  /** Profiles are averaged over this many points before and after, to calm the noise. */
  private static final int NEIGHBOURS = 7;

  private static final int BATCH = 48;

  /** The profile reaches this many atom widths, and a little more, to each side. */
  private static final double REACH_WIDTHS = 6;

  /** The background is read this many half widths from the centre. */
  private static final double BACKGROUND_AT = 2.8;

  /** What bilinear sampling adds to a squared width: a variance of 1/6, as a Gaussian's width. */
  private static final double SAMPLING_BLUR = 8 * StrictMath.log(2) / 6;

  private final PreparedImage prepared;
  private final float sign;
  private final double scale;
  private final PixelShape shape;
  private final int steps;

  LineWidth(PreparedImage prepared, boolean dark, double scale, PixelShape shape) {
    this.prepared = prepared;
    this.scale = scale;
    this.shape = shape;
    sign = dark ? -1 : 1;
    steps = (int) Math.ceil((REACH_WIDTHS * scale + 8) / STEP);
  }

  /** Sets the width of each crest of a chain. */
  void measure(List<Crest> chain) {
    float[][] profiles = new float[chain.size()][2 * steps + 1];
    for (int first = 0; first < chain.size(); first += BATCH) {
      sample(chain, first, Math.min(first + BATCH, chain.size()), profiles);
    }
    for (int i = 0; i < chain.size(); i++) {
      float[] sum = new float[2 * steps + 1];
      for (int j = Math.max(0, i - NEIGHBOURS);
          j <= Math.min(chain.size() - 1, i + NEIGHBOURS);
          j++) {
        Rows.add(sum, 1, profiles[j], 0, sum.length);
      }
      double full = STEP * (halfWidth(sum, 1) + halfWidth(sum, -1));
      double pixels = Math.sqrt(Math.max(full * full - SAMPLING_BLUR, 1));
      Crest crest = chain.get(i);
      // A strip keeps its area under the pixel's stretch, and its length grows with the tangent's.
      double stretch = shape.length(crest.tangentX(), crest.tangentY());
      crest.width = (float) (pixels * shape.width * shape.height / stretch);
    }
  }

  private void sample(List<Crest> chain, int first, int end, float[][] profiles) {
    Box around = Crest.hull(chain.subList(first, end)).grow((int) Math.ceil(steps * STEP) + 3);
    Patch image = new Patch(around);
    for (int channel = 0; channel < prepared.channels.size(); channel++) {
      Mirror.read(prepared.normalised(channel), around, image);
      for (int i = first; i < end; i++) {
        Crest crest = chain.get(i);
        Crest before = chain.get(Math.max(0, i - 2));
        Crest after = chain.get(Math.min(chain.size() - 1, i + 2));
        double alongX = crest.tangentX();
        double alongY = crest.tangentY();
        // Keeps the chain's left on the same side of every profile.
        int side = alongX * (after.x - before.x) + alongY * (after.y - before.y) < 0 ? -1 : 1;
        for (int k = -steps; k <= steps; k++) {
          double distance = crest.offset + side * k * STEP;
          profiles[i][k + steps] +=
              sign
                  * image.between(
                      crest.x, crest.y, (float) (-distance * alongY), (float) (distance * alongX));
        }
      }
    }
  }

  /** In steps. Background and half height depend on each other, so they are refined in turn. */
  private double halfWidth(float[] profile, int side) {
    double half = 1.5 * scale / STEP;
    for (int round = 0; round < 4; round++) {
      double peak = mean(profile, -(int) (half / 4), (int) (half / 4), side);
      int end = (int) Math.min(steps, Math.ceil(BACKGROUND_AT * half) + 2);
      // A neighbouring line may rise before the background is reached; then the valley counts.
      int smoothing = 1 + (int) (half / 4);
      double background = peak;
      for (int k = 1; k <= end; k++) {
        background =
            Math.min(
                background, mean(profile, k - smoothing, Math.min(steps, k + smoothing), side));
      }
      half = crossing(profile, side, (peak + background) / 2, end);
    }
    return half;
  }

  private double crossing(float[] profile, int side, double level, int end) {
    // Counting what lies above the level is steadier in noise than taking the first fall below it.
    double above = 0;
    for (int k = 1; k <= end; k++) {
      double before = profile[steps + side * (k - 1)] - level;
      double here = profile[steps + side * k] - level;
      if (before > 0 && here > 0) {
        above++;
      } else if (before > 0 || here > 0) {
        above += Math.max(before, here) / Math.abs(before - here);
      } else if (k > 1.3 * above + 1 && above > 0) {
        break;
      }
    }
    return Math.max(above, 1);
  }

  private double mean(float[] profile, int from, int to, int side) {
    double sum = 0;
    for (int k = from; k <= to; k++) {
      sum += profile[steps + side * k];
    }
    return sum / (to - from + 1);
  }
}
