package shearlet.methods.ridges;

import shearlet.kernel.pixels.Patch;
import shearlet.parts.curves.CrestReading;
import shearlet.parts.curves.LocalNoise;
import shearlet.parts.curves.Thresholds;
import shearlet.transforms.atoms.Rung;

/**
 * Scores the crests of one tile against the noise and the texture around each. The shares were
 * chosen on generated filaments and real vessels and membranes.
 */
final class RidgeScorer {
  /** A line must stand this many times above the texture, and this many above the noise. */
  static final float TEXTURES = 4.4f;

  static final float DEVIATIONS = 2.8f;

  /** The share of the coefficient along a crest that counts against it; a spot has much of it. */
  static final float ALONG_PENALTY = 0.75f;

  /** The same for the slope along a crest. */
  private static final float ALONG_SLOPE_PENALTY = 0.55f;

  /** In textures: the unevenness along a line that does not count against it. */
  private static final float ALLOWED_UNEVENNESS = 2;

  /** Lines of other widths than the main one must be this much clearer. */
  private static final float OTHER_WIDTH = 1.8f;

  /** The score below which a crest is no candidate. */
  private static final float LEAST_SCORE = 0.575f;

  /** The weight of the texture around one crest, which is less exact than the whole image's. */
  private static final float LOCAL_TEXTURE = 0.6f;

  /** Long atoms reach over empty space, so a crest counts at most this share of the round one. */
  private static final float ROUND_ATOM = 0.885f;

  /** The strength that a fall to the higher flank allows. It is high, so only steps are limited. */
  private static final float FALL_GAIN = 10;

  /** The share of the difference between the flanks that is taken off that; it is a step's. */
  private static final float FALL_ASYMMETRY = 0.75f;

  /** The same two for the side lobes, which a line on a slope has although one flank is higher. */
  private static final float LOBE_GAIN = 4;

  private static final float LOBE_ASYMMETRY = 0.2f;

  /** A wide atom whose slope across is over this share of its coefficient lies on a flank. */
  private static final float ON_A_FLANK = 0.4f;

  /**
   * A long atom lies past a line's end if the round one finds under this share of its coefficient
   * here, and the next many times as much further along.
   */
  private static final float FAINT_HERE = 0.5f;

  private static final float STRONG_NEARBY = 3;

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
  private final Thresholds thresholds;
  private final LocalNoise noise;
  private final int main;

  /** By rung, in normalised values. */
  private final Patch[] smooth;

  private final float[] textures;
  private final float[] noiseGains;

  RidgeScorer(RidgeResponse response, Patch[] smooth, LocalNoise noise) {
    this.response = response;
    this.smooth = smooth;
    this.noise = noise;
    thresholds = response.thresholds;
    main = response.main;
    textures = new float[smooth.length];
    noiseGains = new float[smooth.length];
    for (int k = 0; k < smooth.length; k++) {
      textures[k] = (float) (response.textures[k] / noise.unit);
      noiseGains[k] = noise.gain(response.atoms.get(k));
    }
  }

  float texture(int k) {
    return textures[k];
  }

  float textureThreshold(int k) {
    return TEXTURES * textures[k] * (k == main ? response.textureShare : 1);
  }

  /** No crest of a lower strength is a candidate. */
  float floor() {
    float deviation = noiseGains[main] * noise.least();
    return thresholds.areGiven()
        ? thresholds.low / noise.unit
        : thresholds.candidate(
            LEAST_SCORE * threshold(main, deviation),
            DEVIATIONS * deviation,
            (float) (response.typical / noise.unit));
  }

  /** Reads a crest that rung k fits best, and where the map has that strength. */
  void read(int k, int x, int y, float[] normal, float strength, CrestReading into) {
    float across = k == main ? strength : across(k, x, y, normal);
    float centre = level(k, x, y, normal, 0);
    float most = flankLimit(k, x, y, normal, centre, across);
    into.strength = Math.max(0, Math.min(across, most));
    into.scale = rung(k).width;
    into.noise = noiseGains[k] * noise.at(centre);
    into.texture = Math.abs(rung(k).hessian.along(smooth[k], x, y, -normal[1], normal[0]));
    if (thresholds.areGiven()) {
      into.score = thresholds.score(into.strength, noise.unit);
      return;
    }
    float threshold = threshold(k, into.noise);
    if (across <= LEAST_SCORE * threshold
        || most <= 0
        || belongsToAnotherLine(k, x, y, normal, across)) {
      into.score = -1;
      return;
    }
    float allowed = ALLOWED_UNEVENNESS * textures[k];
    float uneven =
        ALONG_PENALTY * into.texture
            + ALONG_SLOPE_PENALTY * Math.abs(rung(k).slope(smooth[k], x, y, -normal[1], normal[0]));
    float evidence = Math.min(into.strength, across - Math.max(0, uneven - allowed));
    if (k == main) {
      float factor = thresholds.factor * LOCAL_TEXTURE * response.textureShare * TEXTURES;
      threshold = Math.max(threshold, factor * textureAround(k, x, y));
      evidence = Math.min(evidence, ROUND_ATOM * (across(k, x, y, normal) + allowed));
    }
    into.score = across > LEAST_SCORE * threshold ? Math.max(0, evidence) / threshold : -1;
  }

  private Rung rung(int k) {
    return response.rungs.get(k);
  }

  private float threshold(int k, float deviation) {
    return thresholds.factor
        * (k == main ? 1 : OTHER_WIDTH)
        * Math.max(textureThreshold(k), DEVIATIONS * deviation);
  }

  /** The coefficient of the round atom. */
  private float across(int k, int x, int y, float[] normal) {
    return rung(k).hessian.along(smooth[k], x, y, normal[0], normal[1]);
  }

  /**
   * The most strength that a crest's flanks allow. A step has ridge coefficients too, but it
   * neither falls on both sides nor has a side lobe on both.
   */
  private float flankLimit(int k, int x, int y, float[] normal, float centre, float enough) {
    float distance = RidgeResponse.FLANK_DISTANCE * rung(k).width;
    float left = level(k, x, y, normal, distance);
    float right = level(k, x, y, normal, -distance);
    float fall =
        FALL_GAIN * (centre - Math.max(left, right)) - FALL_ASYMMETRY * Math.abs(left - right);
    if (fall >= enough || k > main) {
      return fall;
    }
    float one = lobe(k, x, y, normal, distance);
    float other = lobe(k, x, y, normal, -distance);
    return Math.max(
        fall, LOBE_GAIN * (Math.min(one, other) - LOBE_ASYMMETRY * Math.abs(one - other)));
  }

  private float lobe(int k, int x, int y, float[] normal, float distance) {
    return -across(
        k, x + Math.round(distance * normal[0]), y + Math.round(distance * normal[1]), normal);
  }

  /**
   * Whether a crest lies on the flank of a line, for wide atoms, or past its end, for long ones.
   */
  private boolean belongsToAnotherLine(int k, int x, int y, float[] normal, float across) {
    Rung rung = rung(k);
    if (k != main) {
      return k > main
          && Math.abs(rung.slope(smooth[k], x, y, normal[0], normal[1])) > ON_A_FLANK * across;
    }
    if (across(k, x, y, normal) > FAINT_HERE * across) {
      return false;
    }
    float reach =
        Math.min(RidgeResponse.neighbourhood(rung), 2 * (float) response.elongation * rung.width);
    int dx = (int) (-reach * normal[1]);
    int dy = (int) (reach * normal[0]);
    return Math.max(across(k, x + dx, y + dy, normal), across(k, x - dx, y - dy, normal))
        > STRONG_NEARBY * across;
  }

  /** A mean of roots, so that a neighbouring line hardly counts. */
  private float textureAround(int k, int x, int y) {
    float radius = RidgeResponse.neighbourhood(rung(k));
    float sum = 0;
    for (float[] step : AROUND) {
      int atX = x + (int) (radius * step[0]);
      int atY = y + (int) (radius * step[1]);
      sum += (float) Math.sqrt(rung(k).hessian.weakest(smooth[k], atX, atY));
    }
    return sum * sum / (AROUND.length * AROUND.length);
  }

  /** The smooth image at a distance along the normal; for long atoms, averaged along the line. */
  private float level(int k, int x, int y, float[] normal, float distance) {
    float dx = distance * normal[0];
    float dy = distance * normal[1];
    float here = smooth[k].between(x, y, dx, dy);
    float reach = k == main ? 0.5f * response.atoms.get(k).alongReach : 0;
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
