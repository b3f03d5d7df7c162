package shearlet.methods.ridges;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.methods.curves.LocalNoise;
import shearlet.methods.curves.Reading;
import shearlet.methods.curves.ResponseMap;
import shearlet.methods.curves.StrongestAtom;
import shearlet.methods.curves.Thresholds;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Rung;

/** The ridge coefficients of one tile at every width, and the judgement of their crests. */
final class RidgeMap implements ResponseMap {
  /** A line must stand this many times above the texture, and this many above the noise. */
  static final float TEXTURES = 4.4f;

  static final float DEVIATIONS = 2.8f;

  /** The share of the coefficient along a crest that counts against it; a spot has much of it. */
  static final float ALONG_TOLL = 0.75f;

  /** The same for the slope along a crest. */
  private static final float ALONG_SLOPE = 0.55f;

  /** In textures: the unevenness that a line may have for nothing. */
  private static final float FREE = 2;

  /** Lines of other widths than the main one must be this much clearer. */
  private static final float OTHER_WIDTH = 1.8f;

  /** The score below which a crest is not even a candidate. */
  private static final float LOW = 0.575f;

  /** What the bids of narrower and of wider atoms count, beside the main ones'. */
  private static final float NARROWER_WEIGHT = 0.68f;

  private static final float WIDER_WEIGHT = 0.75f;

  /** Where a crest's neighbourhood is read: eight places, near and far by turns. */
  private static final float[][] AROUND = {
    {1, 0},
    {0.42f, 0.42f},
    {0, 1},
    {-0.42f, 0.42f},
    {-1, 0},
    {-0.42f, -0.42f},
    {0, -1},
    {0.42f, -0.42f}
  };

  private final RidgeResponse response;
  private final LocalNoise noise;
  private final int main;
  private final Patch[] smooth;

  /** What each width offers at a pixel; the strength is the largest. */
  private final Patch[] bids;

  private final Patch strength;
  private final Patch support;
  private final @Nullable StrongestAtom longAtoms;
  private final float[] textures;
  private final float[] textureThresholds;
  private final float[] noiseGains;

  RidgeMap(RidgeResponse response, Tile tile, Patch image, Box box, LocalNoise noise) {
    this.response = response;
    this.noise = noise;
    main = response.main;
    int count = response.rungs.size();
    smooth = new Patch[count];
    bids = new Patch[count];
    textures = new float[count];
    textureThresholds = new float[count];
    noiseGains = new float[count];
    for (int k = 0; k < count; k++) {
      smooth[k] =
          rung(k)
              .smoothing
              .apply(tile, k == 0 ? image : smooth[k - 1], box.grow(response.margin(k)));
      textures[k] = (float) (response.textures[k] / noise.unit);
      textureThresholds[k] = TEXTURES * textures[k] * (k == main ? response.quiet : 1);
      noiseGains[k] = noise.gain(response.atoms.get(k));
    }
    longAtoms = response.isLong() ? longAtoms(tile, image, box) : null;
    tile.give(image);
    for (int k = 0; k < count; k++) {
      bids[k] = k == main && longAtoms != null ? longAtoms.strength : tile.take();
    }
    strength = count == 1 ? bids[0] : tile.take();
    support = tile.take();
    tile.sweep(() -> bid(tile, box));
  }

  private Rung rung(int k) {
    return response.rungs.get(k);
  }

  private StrongestAtom longAtoms(Tile tile, Patch image, Box box) {
    Atoms atoms = response.atoms.get(main);
    Atoms.Sweep sweep = atoms.sweep(tile, image, box);
    StrongestAtom strongest = StrongestAtom.strongest(tile, box, atoms.shears(), sweep::row);
    sweep.finish();
    return strongest;
  }

  private void bid(Tile tile, Box box) {
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] mean = tile.row();
    float[] spread = tile.row();
    float[] slope = tile.row();
    float[] valley = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      rung(main).coefficients(tile, smooth[main], y, mean, spread, from, to);
      if (longAtoms == null) {
        Rows.mix(bids[main].row(y), 1, mean, 1, spread, from, to);
      }
      Rows.mix(support.row(y), 1, mean, 1, spread, from, to);
      Rows.min(support.row(y), bids[main].row(y), from, to);
      // Two close lines look like one wide one, but for the valley that the main atoms find.
      valley(valley, mean, spread, FREE * textures[main] * 2, from, to);
      System.arraycopy(bids[main].row(y), from, strength.row(y), from, box.width);
      for (int k = 0; k < bids.length; k++) {
        if (k != main) {
          float weight = k < main ? NARROWER_WEIGHT : WIDER_WEIGHT;
          float[] bid = bids[k].row(y);
          rung(k).slopes(tile, smooth[k], y, slope, mean, from, to);
          rung(k).coefficients(tile, smooth[k], y, mean, spread, from, to);
          lineness(bid, mean, spread, from, to);
          discount(
              bid,
              weight,
              slope,
              k > main ? 1.5f : 0,
              valley,
              Math.max(0, textureThresholds[k] - textureThresholds[main]),
              from,
              to);
          Rows.max(strength.row(y), bid, from, to);
          if (k <= main + 1) {
            // Wider atoms reach across a gap, and would call it supported.
            Rows.max(support.row(y), bid, from, to);
          }
        }
      }
    }
  }

  private static void valley(
      float[] out, float[] mean, float[] spread, float free, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.min(0, mean[i] - spread[i] + free);
    }
  }

  /** The coefficient across, less a share of the one along, which a spot has and a line has not. */
  private static void lineness(float[] out, float[] mean, float[] spread, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = mean[i] + spread[i] - 0.5f * Math.abs(mean[i] - spread[i]);
    }
  }

  /** Takes off what a step's shoulder, a pair of lines and rougher texture would explain. */
  private static void discount(
      float[] bid,
      float weight,
      float[] slope,
      float veto,
      float[] valley,
      float bias,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      bid[i] = weight * (bid[i] - 0.7f * slope[i]) + veto * valley[i] - bias;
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

  /** Without the shoulders of steps, which only the judgement of crests would otherwise remove. */
  @Override
  public Patch shown(Tile tile, Box box) {
    Patch shown = tile.take();
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] scratch = tile.row();
    shown.fill(box, 0);
    float[] row = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      rung(main).slopes(tile, smooth[main], y, row, scratch, from, to);
      Rows.mix(row, 3, bids[main].row(y), -3, row, from, to);
      Rows.min(row, bids[main].row(y), from, to);
      for (int k = 0; k < bids.length; k++) {
        Rows.max(shown.row(y), k == main ? row : bids[k].row(y), from, to);
      }
    }
    return shown;
  }

  @Override
  public float floor() {
    Thresholds thresholds = response.thresholds;
    float deviation = noiseGains[main] * noise.least();
    return thresholds.areGiven()
        ? thresholds.low / noise.unit
        : thresholds.candidate(
            LOW * threshold(main, deviation),
            DEVIATIONS * deviation,
            (float) (response.typical / noise.unit));
  }

  private float threshold(int k, float deviation) {
    return response.thresholds.factor
        * (k == main ? 1 : OTHER_WIDTH)
        * Math.max(textureThresholds[k], DEVIATIONS * deviation);
  }

  private int fitting(int x, int y) {
    float best = strength.get(x, y);
    int k = bids[main].get(x, y) == best ? main : 0;
    while (k + 1 < bids.length && bids[k].get(x, y) != best) {
      k++;
    }
    return k;
  }

  @Override
  public void direction(int x, int y, float[] doubled) {
    int k = fitting(x, y);
    if (k == main && longAtoms != null) {
      longAtoms.direction(x, y, doubled);
    } else {
      rung(k).direction(smooth[k], x, y, doubled);
    }
  }

  @Override
  public void read(int x, int y, float[] normal, Reading into) {
    int k = fitting(x, y);
    Rung rung = rung(k);
    float across =
        k == main ? strength.get(x, y) : rung.bend(smooth[k], x, y, normal[0], normal[1]);
    float centre = level(k, x, y, normal, 0);
    float drop = drop(k, x, y, normal, centre, across);
    into.strength = Math.max(0, Math.min(across, drop));
    into.scale = rung.width;
    into.noise = noiseGains[k] * noise.at(centre);
    into.texture = Math.abs(rung.bend(smooth[k], x, y, -normal[1], normal[0]));
    if (response.thresholds.areGiven()) {
      into.score = response.thresholds.score(into.strength, noise.unit);
      return;
    }
    float threshold = threshold(k, into.noise);
    if (across <= LOW * threshold || drop <= 0 || isEcho(k, x, y, normal, across)) {
      into.score = -1;
      return;
    }
    float uneven =
        ALONG_TOLL * into.texture
            + ALONG_SLOPE * Math.abs(rung.slope(smooth[k], x, y, -normal[1], normal[0]));
    float evidence = Math.min(into.strength, across - Math.max(0, uneven - FREE * textures[k]));
    if (k == main) {
      threshold =
          Math.max(
              threshold,
              response.thresholds.factor
                  * 0.6f
                  * response.quiet
                  * TEXTURES
                  * textureAround(k, x, y));
      // Long atoms reach over empty space; the round one must see the line too.
      evidence =
          Math.min(
              evidence,
              0.885f * (rung.bend(smooth[k], x, y, normal[0], normal[1]) + FREE * textures[k]));
    }
    into.score = across > LOW * threshold ? Math.max(0, evidence) / threshold : -1;
  }

  /**
   * * The most strength that a crest's flanks allow. A step has ridge coefficients too, but neither
   * falls on both sides, nor, as a line on a slope does, bends back on both.
   */
  private float drop(int k, int x, int y, float[] normal, float centre, float enough) {
    float distance = RidgeResponse.FLANK_DISTANCE * rung(k).width;
    float left = level(k, x, y, normal, distance);
    float right = level(k, x, y, normal, -distance);
    float drop = 10 * (centre - Math.max(left, right)) - 0.75f * Math.abs(left - right);
    if (drop >= enough || k > main) {
      return drop;
    }
    float one = lobe(k, x, y, normal, 1);
    float other = lobe(k, x, y, normal, -1);
    return Math.max(drop, 4 * (Math.min(one, other) - 0.2f * Math.abs(one - other)));
  }

  /**
   * Whether a crest only echoes a line nearby: on its flank for wide atoms, or past its end for
   * long ones.
   */
  private boolean isEcho(int k, int x, int y, float[] normal, float across) {
    Rung rung = rung(k);
    if (k != main) {
      return k > main
          && Math.abs(rung.slope(smooth[k], x, y, normal[0], normal[1])) > 0.4f * across;
    }
    if (rung.bend(smooth[k], x, y, normal[0], normal[1]) > 0.5f * across) {
      return false;
    }
    float reach =
        Math.min(RidgeResponse.neighbourhood(rung), 2 * (float) response.elongation * rung.width);
    int dx = (int) (-reach * normal[1]);
    int dy = (int) (reach * normal[0]);
    return Math.max(
            rung.bend(smooth[k], x + dx, y + dy, normal[0], normal[1]),
            rung.bend(smooth[k], x - dx, y - dy, normal[0], normal[1]))
        > 3 * across;
  }

  private float lobe(int k, int x, int y, float[] normal, int side) {
    float distance = side * RidgeResponse.FLANK_DISTANCE * rung(k).width;
    return -rung(k)
        .bend(
            smooth[k],
            x + Math.round(distance * normal[0]),
            y + Math.round(distance * normal[1]),
            normal[0],
            normal[1]);
  }

  /** A mean of roots, so that a neighbouring line hardly counts. */
  private float textureAround(int k, int x, int y) {
    float radius = RidgeResponse.neighbourhood(rung(k));
    float sum = 0;
    for (float[] step : AROUND) {
      sum +=
          (float)
              Math.sqrt(
                  rung(k)
                      .weakest(
                          smooth[k], x + (int) (radius * step[0]), y + (int) (radius * step[1])));
    }
    return sum * sum / (AROUND.length * AROUND.length);
  }

  /** The smooth image at a distance along the normal; for long atoms, averaged along the line. */
  private float level(int k, int x, int y, float[] normal, float distance) {
    float dx = distance * normal[0];
    float dy = distance * normal[1];
    float here = smooth[k].between(x, y, dx, dy);
    float reach = k == main ? 0.5f * response.atoms.get(k).alongReach() : 0;
    if (reach == 0) {
      return here;
    }
    float alongX = -reach * normal[1];
    float alongY = reach * normal[0];
    return (here
            + smooth[k].between(x, y, dx + alongX, dy + alongY)
            + smooth[k].between(x, y, dx - alongX, dy - alongY))
        / 3;
  }
}
