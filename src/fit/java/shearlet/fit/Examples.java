package shearlet.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.fit.scenes.Dice;
import shearlet.fit.scenes.Drawing;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.Correlation;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.readout.Contrast;
import shearlet.parts.readout.FeatureProbe;
import shearlet.parts.readout.Features;
import shearlet.parts.readout.Hints;
import shearlet.parts.readout.Perceptron;
import shearlet.parts.readout.Pyramid;
import shearlet.parts.readout.Readout;

/** Some pixels of one scene: their features on every level, and the truth about them. */
final class Examples {
  static final int PIXELS = 300;

  /** Features are kept as shorts, in these steps. */
  private static final float STEP = 1f / 1024;

  /** Pixels this near an outline are drawn more often, and count less for it. */
  private static final float NEAR = 5;

  private static final float FAR_WEIGHT = 3;

  private static final float FAR = 64;

  /**
   * This share more of the rows and columns lie within so many pixels of the frame, where a slope
   * and its mirror image look like a line or a spot.
   */
  private static final double AT_THE_FRAME = 0.06;

  private static final int FRAME = 4;

  /** Of a blank field's flat pixels few are kept, since only its rare blotches teach anything. */
  private static final double FLAT_KEPT = 0.03;

  /**
   * Among spots, this share of the draws take one of the ground's so many highest pixels. A large
   * image has many such peaks of noise, and random pixels hardly meet one.
   */
  private static final double AT_A_PEAK = 0.01;

  private static final int PEAKS = 30;

  /**
   * Among spots, this share of the scenes is cut to a few rows through one of the higher of those.
   * Mirrored at both sides, a peak looks like a short bar.
   */
  private static final double IN_A_STRIP = 0.2;

  private static final int MOST_ROWS = 8;

  /** The correlation of neighbours from which noise counts as blurred. */
  private static final double BLURRED = 0.5;

  /** The standard deviation of the outline's profile, in a level's own pixels. */
  private static final float OUTLINE_WIDTH = 1;

  /** The core lies deeper than this share of its object's half width. */
  private static final float CORE_DEPTH = 0.42f;

  final Drawing.Use use;
  final double[] radii;
  final double leastRadius;
  final double dark;
  final boolean stained;

  /** Whether no pixel has an outline anywhere near. */
  final boolean blank;

  private final short[] features = new short[PIXELS * Readout.LEVELS * Features.COARSE];
  private final float[] distances = new float[PIXELS];
  private final float[] halfWidths = new float[PIXELS];
  private final float[] octaves = new float[PIXELS];

  Examples(Drawing drawing, long seed) {
    Dice dice = new Dice(~seed);
    use = drawing.use();
    radii = drawing.radii();
    leastRadius = drawing.leastRadius();
    dark = drawing.dark();
    stained = drawing.stained();
    int side = drawing.image().side;
    int[] xs = new int[PIXELS];
    int[] ys = new int[PIXELS];
    int[] peaks = use == Drawing.Use.SPOTS ? drawing.peaksOfTheGround(PEAKS, NEAR) : new int[0];
    Box seen = Box.ofSize(side, side);
    if (peaks.length == PEAKS && dice.chance(IN_A_STRIP)) {
      peaks = new int[] {peaks[dice.index(PEAKS / 2)]};
      seen = strip(dice, peaks[0] / side, side);
    }
    for (int pixel = 0; pixel < PIXELS; ) {
      xs[pixel] = place(dice, side);
      ys[pixel] = seen.y + place(dice, seen.height);
      if (peaks.length > 0 && dice.chance(AT_A_PEAK)) {
        int peak = peaks[dice.index(peaks.length)];
        xs[pixel] = peak % side;
        ys[pixel] = peak / side;
      }
      distances[pixel] = drawing.distances().values[ys[pixel] * side + xs[pixel]];
      halfWidths[pixel] = drawing.halfWidths().values[ys[pixel] * side + xs[pixel]];
      if (dice.chance(
          isFlatInABlank(drawing, xs[pixel], ys[pixel]) ? FLAT_KEPT : 1 / weight(pixel))) {
        octaves[pixel] = Hints.octaves(halfWidths[pixel], 0);
        pixel++;
      }
    }
    blank = IntStream.range(0, PIXELS).allMatch(pixel -> distances[pixel] >= FAR);
    int top = seen.y;
    FeatureProbe probe = probe(drawing, seen, blank, dice);
    for (int level = 0; level < Readout.LEVELS; level++) {
      store(probe, level, xs, Arrays.stream(ys).map(y -> y - top).toArray());
    }
  }

  private static Box strip(Dice dice, int row, int side) {
    int rows = 2 + dice.index(MOST_ROWS - 1);
    return new Box(0, Math.max(0, Math.min(side - rows, row - dice.index(rows))), side, rows);
  }

  private static int place(Dice dice, int side) {
    return dice.chance(AT_THE_FRAME)
        ? Math.floorMod(dice.index(2 * FRAME) - FRAME, side)
        : dice.index(side);
  }

  private static boolean isFlatInABlank(Drawing drawing, int x, int y) {
    int side = drawing.image().side;
    float[] values = drawing.image().values;
    return drawing.distances().values[y * side + x] >= side
        && values[y * side + x] == values[(y + 3) % side * side + (x + 3) % side];
  }

  /** By estimates, which are sometimes made as wrong as on real images. */
  private static FeatureProbe probe(Drawing drawing, Box seen, boolean blank, Dice dice) {
    Job job = Job.unwatched(1);
    Patch image = drawing.image().asPatch();
    PreparedImage scene = prepared(image, job);
    Contrast measured =
        Contrast.of(new EstimationSample(1, i -> scene, Estimation.AUTOMATIC, job), job);
    NoiseModel noise = measured.noise.get(0);
    // Understated noise looks like spots, and understated blurred noise like a colony. As ground,
    // it would teach the readout to miss those.
    if (drawing.use() != Drawing.Use.SPOTS
        && dice.chance(0.2)
        && !(blank && noise.correlation.x() > BLURRED)) {
      noise = NoiseModel.constant(noise.deviation() * dice.spread(0.1, 1.5), Correlation.NONE);
    }
    // Brighter things may lie outside the scene, in a larger image.
    double brighter = dice.chance(0.2) ? dice.spread(1, 12) : dice.spread(0.7, 1.4);
    Contrast told =
        new Contrast(List.of(noise), measured.typical * brighter, measured.rounding, measured.grid);
    PreparedImage part =
        seen.equals(image.bounds()) ? scene : prepared(image.read(seen).shift(0, -seen.y), job);
    return new FeatureProbe(new Pyramid(part, 0, 1, told, 0), job);
  }

  private static PreparedImage prepared(Patch image, Job job) {
    return PreparedImage.of(
        List.of(image), Region.of(image.bounds()), Estimation.KEEPING_FLAWS, job);
  }

  /**
   * The product interpolates a coarse level's outputs. The fit interpolates its features instead,
   * which is nearly the same and lets each pixel be fitted by itself.
   */
  private void store(FeatureProbe probe, int level, int[] xs, int[] ys) {
    int step = 1 << level;
    for (int corner = 0; corner < (level == 0 ? 1 : 4); corner++) {
      int right = corner % 2;
      int down = corner / 2;
      List<float[]> rows =
          probe.at(
              level,
              Arrays.stream(xs).map(x -> x / step + right).toArray(),
              Arrays.stream(ys).map(y -> y / step + down).toArray());
      for (int pixel = 0; pixel < PIXELS; pixel++) {
        float share =
            Math.abs(
                (1 - right - (float) (xs[pixel] % step) / step)
                    * (1 - down - (float) (ys[pixel] % step) / step));
        int first = (pixel * Readout.LEVELS + level) * Features.COARSE;
        for (int i = 0; i < rows.size(); i++) {
          features[first + i] += (short) (share * rows.get(i)[pixel] / STEP);
        }
      }
    }
  }

  /** Writes so many features of a pixel, as they are for the image times a sign. */
  void features(int pixel, int level, int sign, float[] into, int at, int count) {
    int from = (pixel * Readout.LEVELS + level) * Features.COARSE;
    for (int i = 0; i < count; i++) {
      into[at + i] = features[from + i] * (Features.isOdd(i) ? sign * STEP : STEP);
    }
  }

  float weight(int pixel) {
    return distances[pixel] < NEAR ? 1 : FAR_WEIGHT;
  }

  /** The probability that the readout should give; NaN where it may give any. */
  float truth(int pixel, int level, Readout.Answer answer) {
    float distance = distances[pixel];
    float halfWidth = halfWidths[pixel];
    float step = 1 << level;
    return switch (answer) {
      case OUTLINE -> bell(distance / (OUTLINE_WIDTH * step));
      case INSIDE -> ramp(halfWidth > 0 ? distance : -distance);
      case CORE -> halfWidth > 0 ? ramp(distance - CORE_DEPTH * halfWidth) : 0;
      case SIZE -> halfWidth > 0 ? Perceptron.probability(octaves[pixel] - level) : Float.NaN;
    };
  }

  /** Close to a Gaussian. */
  private static float bell(float x) {
    float base = Math.max(0, 1 - x * x / 16);
    base *= base;
    base *= base;
    return base * base;
  }

  private static float ramp(float x) {
    return Math.max(0, Math.min(1, 0.5f + x));
  }
}
