package shearlet.parts.curves;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Crops;
import shearlet.parts.noise.NoiseModel;

/** The crests that a response finds in some crops, strongest first, in the image's values. */
public final class CrestSample {
  /** In noise deviations. */
  private static final double CLEAR = 4;

  /** Noise alone puts about a fifth of this share of pixels on clear crests. */
  private static final double LEAST_SHARE = 0.001;

  /** In textures: a crest this strong is a line, and is left out of the texture's estimate. */
  private static final double LINE = 5.2;

  /** The strong crests are those that hold this share of the energy. */
  private static final double STRONG_SHARE = 0.6;

  /** A crest counts from this score on, and by at most so much, so that length outweighs height. */
  private static final double CLEAR_SCORE = 1.1;

  private static final double MOST_EXCESS = 0.5;

  private static final int STRENGTH = 0;
  private static final int TEXTURE = 1;
  private static final int NOISE = 2;

  private final List<float[]> crests = new ArrayList<>();
  private final List<float[]> clear;
  private final List<float[]> strong;

  /** The median coefficient along the crests that are no lines. */
  public final double texture;

  private final long pixels;

  public CrestSample(
      Crops crops,
      Response response,
      List<NoiseModel> noise,
      boolean inverted,
      double width,
      Job job) {
    // Rows within an atom's width of each other are nearly the same, so some are skipped.
    int step =
        crops.pixels() < 1 << 14
            ? 1
            : Math.max(crops.pixels() > 1 << 17 ? 3 : 2, (int) (width / 2));
    pixels = crops.pixels() / step;
    crops.map(
        (crop, each) -> {
          Scan.of(crop, response, noise, inverted).run(each, found -> add(found, step, crop.unit));
          return crop;
        },
        job);
    crests.sort(CrestSample::strongerFirst);
    clear = Lists.filter(crests, crest -> crest[STRENGTH] > CLEAR * crest[NOISE]);
    strong = strongest(crests);
    texture = textureBesideLines(crests);
  }

  private void add(ResponseTile found, int step, float unit) {
    List<float[]> part = new ArrayList<>();
    found.crests(
        step,
        (x, y, angle, offset, crest) ->
            part.add(
                new float[] {unit * crest.strength, unit * crest.texture, unit * crest.noise}));
    synchronized (crests) {
      crests.addAll(part);
    }
  }

  /** A total order, so that no sum depends on the order of the tiles. */
  private static int strongerFirst(float[] one, float[] other) {
    int order = 0;
    for (int i = 0; order == 0 && i < one.length; i++) {
      order = Float.compare(other[i], one[i]);
    }
    return order;
  }

  /** Whether there is more than noise. */
  public boolean found() {
    return clear.size() > LEAST_SHARE * pixels
        || clear.stream().anyMatch(crest -> crest[STRENGTH] > 2 * CLEAR * crest[NOISE]);
  }

  /**
   * The strength of a typical curve, or 0. The square root as a weight keeps both many faint crests
   * of texture and a few very bright artefacts from setting it.
   */
  public double typical() {
    double left = clear.stream().mapToDouble(crest -> Math.sqrt(crest[STRENGTH])).sum() / 2;
    for (float[] crest : clear) {
      left -= Math.sqrt(crest[STRENGTH]);
      if (left < 0) {
        return crest[STRENGTH];
      }
    }
    return 0;
  }

  /** The noise's deviation on the curves, or on all crests if there are none. */
  public double noise() {
    return median(found() ? clear : crests, NOISE);
  }

  private static double textureBesideLines(List<float[]> crests) {
    double texture = median(crests, TEXTURE);
    for (int round = 0; round < 2; round++) {
      int lines = countAbove(crests, LINE * texture);
      texture =
          lines == crests.size() ? texture : median(crests.subList(lines, crests.size()), TEXTURE);
    }
    return texture;
  }

  private static int countAbove(List<float[]> crests, double level) {
    int count = 0;
    while (count < crests.size() && crests.get(count)[STRENGTH] > level) {
      count++;
    }
    return count;
  }

  /**
   * How much line clearly passes a threshold and so many deviations of the noise. A crest loses
   * {@code penalty} times its texture, as far as that exceeds {@code allowed}.
   */
  public double lineAbove(double threshold, float deviations, float penalty, double allowed) {
    double sum = 0;
    for (float[] crest : crests) {
      double evidence = crest[STRENGTH] - Math.max(0, penalty * crest[TEXTURE] - allowed);
      double score = evidence / Math.max(threshold, deviations * crest[NOISE]);
      sum += Math.max(0, Math.min(MOST_EXCESS, score - CLEAR_SCORE));
    }
    return sum / pixels;
  }

  public double shareAbove(double level) {
    return countAbove(crests, level) / Math.max(1.0, crests.size());
  }

  /** The strength of an ordinary crest, which in most images is one of noise or texture. */
  public double ordinary() {
    return crests.isEmpty() ? 0 : crests.get(crests.size() / 2)[STRENGTH];
  }

  /** The median of texture over strength on the crests that hold most of the energy. */
  public double irregularity() {
    return Quantiles.median(Lists.doubles(strong, crest -> crest[TEXTURE] / crest[STRENGTH]));
  }

  /** The median strength of the crests that hold most of the energy. */
  public double strongLevel() {
    return strong.isEmpty() ? 0 : strong.get(strong.size() / 2)[STRENGTH];
  }

  private static List<float[]> strongest(List<float[]> crests) {
    double left = STRONG_SHARE * crests.stream().mapToDouble(CrestSample::weight).sum();
    int count = 0;
    while (count < crests.size() && left > 0) {
      left -= weight(crests.get(count++));
    }
    return crests.subList(0, count);
  }

  private static double weight(float[] crest) {
    return crest[STRENGTH] * Math.sqrt(crest[STRENGTH]);
  }

  private static double median(List<float[]> crests, int field) {
    return crests.isEmpty() ? 0 : Quantiles.median(Lists.doubles(crests, crest -> crest[field]));
  }
}
