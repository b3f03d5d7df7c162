package shearlet.methods.objects;

import java.util.List;
import java.util.function.Function;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.readout.Perceptron;
import shearlet.parts.readout.Readout;

/** What the readout says of one slice on one level, in a byte for each answer and pixel. */
final class Answers {
  /** A byte counts a logit in these steps. */
  static final float STEP = 1f / 14;

  /** A byte counts the local contrast in this share of a typical edge's. */
  private static final float CONTRAST_STEP = 1f / 64;

  /** The byte of a probability of 0.9. */
  private static final byte SURE = 30;

  /**
   * Another view counts as at most this many times a slice's own probability. From the side, light
   * that fades with depth looks like an object at the top.
   */
  private static final float MOST_RAISED = 8;

  private static final float[] PROBABILITIES = new float[256];

  private static final float[] CONTRASTS = new float[256];

  /** The inverse of the probabilities, for even steps of probability. */
  private static final byte[] LOGITS = new byte[1024];

  static {
    for (int i = 0; i < LOGITS.length; i++) {
      LOGITS[i] = (byte) Math.rint(StrictMath.log((i + 0.5) / (LOGITS.length - i - 0.5)) / STEP);
    }
    for (int i = 0; i < PROBABILITIES.length; i++) {
      PROBABILITIES[i] = Perceptron.probability(STEP * (byte) i);
      CONTRASTS[i] = CONTRAST_STEP * (byte) i;
    }
  }

  final Box bounds;
  private final byte[][] outline;
  private final byte[][] inside;
  private final byte[][] core;
  private final byte[][] contrast;

  /** Takes the local contrast squared that a typical edge has. */
  Answers(ComputedPlanes outputs, float typicalEnergy, Job job) {
    bounds = outputs.bounds;
    outline = new byte[bounds.height][];
    inside = new byte[bounds.height][];
    core = new byte[bounds.height][];
    contrast = new byte[bounds.height][];
    List<Box> strips = Tiling.strips(bounds, 0, job);
    job.withRoomFor(strips.get(0).area() * Float.BYTES * 2 * outputs.count)
        .forEach(
            strips.size(), i -> take(outputs.within(strips.get(i)), strips.get(i), typicalEnergy));
  }

  private void take(List<Plane> planes, Box strip, float typicalEnergy) {
    Patch buffer = new Patch(Box.ofSize(strip.width, 1));
    for (int y = strip.y; y < strip.bottom(); y++) {
      Patch line = buffer.shift(0, y);
      outline[y] = bytes(row(planes.get(Readout.Answer.OUTLINE.index()), line), STEP);
      core[y] = bytes(row(planes.get(Readout.Answer.CORE.index()), line), STEP);
      inside[y] = bytes(row(planes.get(Readout.Answer.INSIDE.index()), line), STEP);
      float[] row = row(planes.get(planes.size() - 1), line);
      Rows.root(row, row, 0, 0, row.length);
      contrast[y] = bytes(row, CONTRAST_STEP * (float) Math.sqrt(typicalEnergy));
    }
  }

  private static float[] row(Plane plane, Patch line) {
    plane.read(line.bounds(), line);
    return line.row(line.bounds().y);
  }

  static byte[] bytes(float[] row, float step) {
    byte[] bytes = new byte[row.length];
    float gain = 1 / step;
    for (int i = 0; i < row.length; i++) {
      bytes[i] = (byte) (Math.max(1, Math.min(255, (int) (gain * row[i] + 128.5f))) - 128);
    }
    return bytes;
  }

  static float probability(byte logit) {
    return PROBABILITIES[logit & 0xff];
  }

  boolean isSurelyInside(int x, int y) {
    return inside[y][x] >= SURE;
  }

  float insideProbability(int x, int y) {
    return probability(inside[y][x]);
  }

  void makeSolid(int x, int y) {
    inside[y][x] = (byte) Math.max(inside[y][x], SURE);
    outline[y][x] = -Byte.MAX_VALUE;
  }

  /** Gives a row of other answers a share in one row or column of these. */
  void blend(Answers other, int otherRow, int at, boolean column, float share) {
    for (int i = 0; i < other.bounds.width; i++) {
      int x = column ? at : i;
      int y = column ? i : at;
      outline[y][x] = blend(outline[y][x], other.outline[otherRow][i], share);
      inside[y][x] = blend(inside[y][x], other.inside[otherRow][i], share);
      core[y][x] = blend(core[y][x], other.core[otherRow][i], share);
    }
  }

  private static byte blend(byte own, byte other, float share) {
    float before = probability(own);
    float mean = (1 - share) * before + share * Math.min(probability(other), MOST_RAISED * before);
    return LOGITS[(int) (mean * (LOGITS.length - 1))];
  }

  float insideLogit(int x, int y) {
    return STEP * inside[y][x];
  }

  /** The probability of an outline, of being inside, or of a core, in some rows of all slices. */
  static Volume volume(List<Answers> slices, Readout.Answer answer, Box rows) {
    Function<Answers, byte[][]> logits =
        answer == Readout.Answer.OUTLINE
            ? slice -> slice.outline
            : answer == Readout.Answer.CORE ? slice -> slice.core : slice -> slice.inside;
    return lookUp(slices, logits, PROBABILITIES, rows);
  }

  /** The local contrast over a typical edge's, in some rows of all slices. */
  static Volume contrasts(List<Answers> slices, Box rows) {
    return lookUp(slices, slice -> slice.contrast, CONTRASTS, rows);
  }

  private static Volume lookUp(
      List<Answers> slices, Function<Answers, byte[][]> part, float[] table, Box rows) {
    Volume volume = new Volume(rows, slices.size());
    volume.forEachRow(
        (y, z) -> {
          byte[] bytes = part.apply(slices.get(z))[rows.y + y];
          float[] row = volume.row(y, z);
          for (int x = 0; x < row.length; x++) {
            row[x] = table[bytes[x] & 0xff];
          }
        });
    return volume;
  }
}
