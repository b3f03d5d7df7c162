package shearlet.methods.curves;

import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.transforms.atoms.Atoms;

/** The largest first-order coefficient; a sharp step gives its height. */
final class EdgeResponse implements Response {
  /** Longer atoms tell directions apart more sharply, and so need more of them. */
  private static final double LONG = 1.3;

  /** In widths of the atom: the two distances at which an edge's sides are looked at. */
  private static final float NEAR = 3.5f;

  private static final float FAR = 6;

  /** An edge must stand this many times above the noise, and this many above its calmer side. */
  private static final float DEVIATIONS = 3;

  private static final float TEXTURES = 2;

  /**
   * It must also reach this share of a typical edge, unless it stands {@link #CLEAR} times above
   * that side.
   */
  private static final float SHARE = 0.455f;

  private static final float CLEAR = 6;

  /** As a share of a typical edge: less is rounding or shading, however calm the image. */
  private static final float LEAST = 0.03f;

  /** The score below which a crest is not even a candidate. */
  private static final float LOW = 0.458f;

  /** In noise variances: the squared strength that noise alone may give a side. */
  private static final float NOISY = 7;

  /** A crest is the halo of any neighbour that is this many times as strong. */
  private static final float OUTSHINING = 2;

  private final Atoms atoms;
  private final double typical;
  private final Thresholds thresholds;
  private final int margin;

  /** Takes the strength of a typical edge, in the image's values. */
  EdgeResponse(double width, double elongation, double typical, Thresholds thresholds) {
    atoms =
        new Atoms(
            1, width, width * elongation, elongation < LONG ? 8 : elongation < 2 * LONG ? 16 : 32);
    this.typical = typical;
    this.thresholds = thresholds;
    margin = thresholds.areGiven() ? 0 : (int) Math.ceil(Math.max(5, 1.25 * FAR * width)) + 1;
  }

  static EdgeResponse probe(double width) {
    return new EdgeResponse(width, 1, 0, Thresholds.NONE);
  }

  @Override
  public int reach() {
    return atoms.reach() + margin;
  }

  @Override
  public int patches() {
    return 7;
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box, LocalNoise noise) {
    Box wide = box.grow(margin);
    Atoms.Sweep sweep = atoms.sweep(tile, image, wide);
    int from = tile.column(wide.x);
    StrongestAtom strongest =
        StrongestAtom.strongest(
            tile,
            wide,
            atoms.shears(),
            (k, y, out) -> {
              sweep.row(k, y, out);
              Rows.abs(out, from, from + wide.width);
            });
    sweep.finish();
    return new EdgeMap(strongest, image, noise);
  }

  private final class EdgeMap implements ResponseMap {

    private final StrongestAtom strongest;
    private final Patch image;
    private final LocalNoise noise;
    private final float gain;
    private final float usual;

    EdgeMap(StrongestAtom strongest, Patch image, LocalNoise noise) {
      this.strongest = strongest;
      this.image = image;
      this.noise = noise;
      gain = noise.gain(atoms);
      usual = (float) (typical / noise.unit);
    }

    @Override
    public Patch strength() {
      return strongest.strength;
    }

    @Override
    public float floor() {
      return thresholds.areGiven()
          ? Math.max(thresholds.low / noise.unit, typical == 0 ? 2 * gain * noise.least() : 0)
          : candidate(gain * noise.least());
    }

    private float candidate(float deviation) {
      return thresholds.candidate(
          LOW * thresholds.factor * Math.max(LEAST * usual, DEVIATIONS * deviation),
          DEVIATIONS * deviation,
          usual);
    }

    @Override
    public void direction(int x, int y, float[] doubled) {
      strongest.direction(x, y, doubled);
    }

    @Override
    public void read(int x, int y, float[] normal, Reading into) {
      into.strength = strongest.strength.get(x, y);
      into.scale = (float) atoms.width();
      into.noise = gain * noise.at(brightness(x, y));
      if (thresholds.areGiven()) {
        into.score = thresholds.score(into.strength, noise.unit);
        return;
      }
      if (into.strength < candidate(into.noise)) {
        into.score = -1;
        return;
      }
      float beside = Math.min(side(x, y, normal, 1), side(x, y, normal, -1));
      into.texture =
          (float) Math.sqrt(Math.max(0, beside * beside - NOISY * into.noise * into.noise));
      float asked =
          Math.max(
              TEXTURES * into.texture,
              Math.min(SHARE * usual, Math.max(LEAST * usual, CLEAR * into.texture)));
      float score = into.strength / (thresholds.factor * Math.max(asked, DEVIATIONS * into.noise));
      into.score = score > LOW && !isOutshone(x, y) ? score : -1;
    }

    private float brightness(int x, int y) {
      int step = (int) Math.ceil(atoms.width() / 1.5);
      float sum = 0;
      for (int k = 0; k < 25; k++) {
        sum += image.get(x + step * (k % 5 - 2), y + step * (k / 5 - 2));
      }
      return sum / 25;
    }

    /** The mean strength on one side, clear of the edge itself. */
    private float side(int x, int y, float[] normal, int sign) {
      float width = (float) atoms.width();
      float sum = 0;
      for (int k = 0; k < 6; k++) {
        float out = sign * width * (k < 3 ? NEAR : FAR);
        float along = 0.6f * out * (k % 3 - 1);
        sum +=
            strongest.strength.get(
                x + Math.round(out * normal[0] - along * normal[1]),
                y + Math.round(out * normal[1] + along * normal[0]));
      }
      return sum / 6;
    }

    private boolean isOutshone(int x, int y) {
      float limit = strongest.strength.get(x, y) * OUTSHINING;
      // Strength is smooth, so every second pixel is enough to look at.
      for (int dy = -5; dy <= 5; dy += 2) {
        for (int dx = -5; dx <= 5; dx += 2) {
          if (strongest.strength.get(x + dx, y + dy) > limit) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
