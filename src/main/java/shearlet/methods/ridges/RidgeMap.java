package shearlet.methods.ridges;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.curves.CrestReading;
import shearlet.parts.curves.LocalNoise;
import shearlet.parts.curves.ResponseMap;
import shearlet.parts.curves.StrongestAtom;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Rung;

/**
 * The ridge strength of one tile: at each pixel, the largest of what the atoms of each width give.
 * The shares and weights were chosen on generated filaments and real vessels and membranes.
 */
final class RidgeMap implements ResponseMap {
  /** The weights of narrower and of wider atoms. Under 1, they win only where they fit better. */
  private static final float NARROWER_WEIGHT = 0.68f;

  private static final float WIDER_WEIGHT = 0.75f;

  /** The share of the coefficient along a line that is taken off; a spot has as much as across. */
  private static final float SPOT_PENALTY = 0.5f;

  /** The share of the slope that is taken off; on a step's shoulder it equals the coefficient. */
  private static final float SLOPE_PENALTY = 0.7f;

  /** The weight of a valley against wider atoms, to which two close lines look like one. */
  private static final float VALLEY_PENALTY = 1.5f;

  /** In textures: the depth of a valley that texture alone can give. */
  private static final float SHALLOW_VALLEY = 4;

  /** A pixel shows its full strength once the slope is under two thirds of it. */
  private static final float SHOULDER_GAIN = 3;

  private final RidgeResponse response;
  private final RidgeScorer scorer;
  private final int main;

  /** By rung: the smoothed image, and the strength at that width. */
  private final Patch[] smooth;

  private final Patch[] strengths;

  private final Patch strength;
  private final Patch support;
  private final @Nullable StrongestAtom longAtoms;

  RidgeMap(RidgeResponse response, Tile tile, Patch image, Box box, LocalNoise noise) {
    this.response = response;
    main = response.main;
    int count = response.rungs.size();
    smooth = new Patch[count];
    for (int k = 0; k < count; k++) {
      smooth[k] =
          rung(k)
              .smoothing
              .apply(tile, k == 0 ? image : smooth[k - 1], box.grow(response.margin(k)));
    }
    scorer = new RidgeScorer(response, smooth, noise);
    longAtoms = response.isLong() ? longAtoms(tile, image, box) : null;
    tile.give(image);
    strengths = new Patch[count];
    for (int k = 0; k < count; k++) {
      strengths[k] = k == main && longAtoms != null ? longAtoms.strength : tile.take();
    }
    strength = count == 1 ? strengths[0] : tile.take();
    support = tile.take();
    tile.sweep(() -> combineWidths(tile, box));
  }

  private Rung rung(int k) {
    return response.rungs.get(k);
  }

  private StrongestAtom longAtoms(Tile tile, Patch image, Box box) {
    Atoms atoms = response.atoms.get(main);
    Atoms.Sweep sweep = atoms.sweep(tile, image, box);
    StrongestAtom strongest = StrongestAtom.strongest(tile, box, atoms.shears, sweep::row);
    sweep.finish();
    return strongest;
  }

  private void combineWidths(Tile tile, Box box) {
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] mean = tile.row();
    float[] spread = tile.row();
    float[] slope = tile.row();
    float[] valley = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      rung(main).hessian.eigenvalues(tile, smooth[main], y, mean, spread, from, to);
      if (longAtoms == null) {
        Rows.mix(strengths[main].row(y), 1, mean, 1, spread, from, to);
      }
      Rows.mix(support.row(y), 1, mean, 1, spread, from, to);
      Rows.min(support.row(y), strengths[main].row(y), from, to);
      valley(valley, mean, spread, SHALLOW_VALLEY * scorer.texture(main), from, to);
      System.arraycopy(strengths[main].row(y), from, strength.row(y), from, box.width);
      for (int k = 0; k < strengths.length; k++) {
        if (k != main) {
          float[] own = strengths[k].row(y);
          rung(k).slopes(tile, smooth[k], y, slope, mean, from, to);
          rung(k).hessian.eigenvalues(tile, smooth[k], y, mean, spread, from, to);
          lineness(own, mean, spread, from, to);
          discount(own, k, slope, valley, from, to);
          Rows.max(strength.row(y), own, from, to);
          if (k <= main + 1) {
            // Still wider atoms reach across a gap, so they do not show that it can be closed.
            Rows.max(support.row(y), own, from, to);
          }
        }
      }
    }
  }

  private static void valley(
      float[] out, float[] mean, float[] spread, float shallow, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.min(0, mean[i] - spread[i] + shallow);
    }
  }

  private static void lineness(float[] out, float[] mean, float[] spread, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = mean[i] + spread[i] - SPOT_PENALTY * Math.abs(mean[i] - spread[i]);
    }
  }

  /** Takes off what a step's shoulder, a pair of lines and rougher texture would explain. */
  private void discount(float[] own, int k, float[] slope, float[] valley, int from, int to) {
    float weight = k < main ? NARROWER_WEIGHT : WIDER_WEIGHT;
    float valleyWeight = k > main ? VALLEY_PENALTY : 0;
    float rougher = Math.max(0, scorer.textureThreshold(k) - scorer.textureThreshold(main));
    for (int i = from; i < to; i++) {
      own[i] = weight * (own[i] - SLOPE_PENALTY * slope[i]) + valleyWeight * valley[i] - rougher;
    }
  }

  @Override
  public Patch strength() {
    return strength;
  }

  @Override
  public Patch support() {
    return support;
  }

  /** Without the shoulders of steps, which for curves the scorer rejects. */
  @Override
  public Patch shown(Tile tile, Box box) {
    Patch shown = tile.zeros(box);
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] scratch = tile.row();

    float[] row = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      rung(main).slopes(tile, smooth[main], y, row, scratch, from, to);
      Rows.mix(row, SHOULDER_GAIN, strengths[main].row(y), -SHOULDER_GAIN, row, from, to);
      Rows.min(row, strengths[main].row(y), from, to);
      for (int k = 0; k < strengths.length; k++) {
        Rows.max(shown.row(y), k == main ? row : strengths[k].row(y), from, to);
      }
    }
    return shown;
  }

  @Override
  public float floor() {
    return scorer.floor();
  }

  private int bestRung(int x, int y) {
    float best = strength.get(x, y);
    int k = strengths[main].get(x, y) == best ? main : 0;
    while (k + 1 < strengths.length && strengths[k].get(x, y) != best) {
      k++;
    }
    return k;
  }

  @Override
  public void direction(int x, int y, float[] doubled) {
    int k = bestRung(x, y);
    if (k == main && longAtoms != null) {
      longAtoms.direction(x, y, doubled);
    } else {
      rung(k).hessian.direction(smooth[k], x, y, doubled);
    }
  }

  @Override
  public void read(int x, int y, float[] normal, CrestReading into) {
    scorer.read(bestRung(x, y), x, y, normal, strength.get(x, y), into);
  }
}
