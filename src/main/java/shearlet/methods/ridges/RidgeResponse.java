package shearlet.methods.ridges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.curves.LocalNoise;
import shearlet.parts.curves.Response;
import shearlet.parts.curves.ResponseMap;
import shearlet.parts.curves.Thresholds;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Rung;

/**
 * Bright lines of several widths. The main width has atoms that are long along a shear; the others
 * have round ones, and take over a pixel only where they fit it clearly better.
 */
final class RidgeResponse implements Response {
  /** In widths of the atom: where a line's two flanks are read. */
  static final float FLANK_DISTANCE = 2;

  /** Atoms of this elongation tell directions apart so sharply that they need twice as many. */
  private static final double LONG = 2.2;

  final List<Rung> rungs;
  final int main;

  /** For each rung; only those of the main one are long. */
  final List<Atoms> atoms = new ArrayList<>();

  /** For each rung, the median coefficient along its crests, in the image's values. */
  final double[] textures;

  final Thresholds thresholds;
  final double elongation;

  /** The share of the main rung's texture that its long atoms still see. */
  final float textureShare;

  /** The strength of the main lines, in the image's values. */
  final double typical;

  RidgeResponse(
      List<Rung> rungs,
      int main,
      double elongation,
      double[] textures,
      float textureShare,
      double typical,
      Thresholds thresholds) {
    this.typical = typical;
    this.textureShare = textureShare;
    this.rungs = rungs;
    this.main = main;
    this.elongation = elongation;
    this.textures = textures;
    this.thresholds = thresholds;
    for (int k = 0; k < rungs.size(); k++) {
      double width = rungs.get(k).width;
      atoms.add(
          new Atoms(
              2,
              width,
              k == main ? elongation * width : width,
              k != main ? 1 : elongation < LONG ? 8 : 16));
    }
  }

  /** The last of these widths alone, for sampling the crests of an image. */
  static RidgeResponse probe(List<Rung> upTo, double elongation) {
    return new RidgeResponse(
        Collections.singletonList(Rung.atOnce(upTo)),
        0,
        elongation,
        new double[1],
        1,
        0,
        Thresholds.NONE);
  }

  /** How far from a crest its neighbourhood's texture is read. */
  static float neighbourhood(Rung rung) {
    return 8 + 3 * rung.width;
  }

  boolean isLong() {
    return elongation > 1;
  }

  /** How far outside a box the smooth image of a rung is read. */
  int margin(int k) {
    int own =
        (int) Math.ceil(FLANK_DISTANCE * rungs.get(k).width)
            + rungs.get(k).step
            + (k == main
                ? Math.max(atoms.get(k).alongReach, (int) neighbourhood(rungs.get(k)))
                : 0);
    return k + 1 == rungs.size()
        ? own
        : Math.max(own, margin(k + 1) + rungs.get(k + 1).smoothing.reach());
  }

  @Override
  public int reach() {
    return Math.max(
        margin(0) + rungs.get(0).smoothing.reach(), isLong() ? atoms.get(main).reach() : 0);
  }

  @Override
  public int patches() {
    return 2 * rungs.size() + 8;
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box, LocalNoise noise) {
    return new RidgeMap(this, tile, image, box, noise);
  }
}
