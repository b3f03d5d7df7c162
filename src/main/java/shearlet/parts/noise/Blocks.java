package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;

/** The cosine transforms of 8 x 8 blocks of some planes, which is all that noise is measured on. */
public final class Blocks {
  static final int SIDE = 8;
  static final int SIZE = SIDE * SIDE;

  private static final int USUAL_BLOCKS = 6000;

  /** In small planes blocks overlap, so that small bright objects have some. */
  private static final int LEAST_STRIDE = 5;

  private static final float[][] BASIS = new float[SIDE][SIDE];

  static {
    for (int i = 0; i < SIZE; i++) {
      int u = i / SIDE;
      BASIS[u][i % SIDE] =
          (float)
              (Math.sqrt((u == 0 ? 1.0 : 2.0) / SIDE)
                  * StrictMath.cos(Math.PI * u * (i % SIDE + 0.5) / SIDE));
    }
  }

  /**
   * Photons give a third as many lone pixels as changes, and fewer as they crowd. Lines give none.
   */
  private static final double LONE = 0.08;

  /** So many blocks with two lone pixels show that they fall by chance, unlike drawn points. */
  private static final int PAIRS = 4;

  /** Fewer blocks with values that vary than this share are a drawing's edges, not noise. */
  private static final double DENSE = 0.02;

  private final List<Block> blocks = new ArrayList<>();
  private final int most;

  public Blocks() {
    this(USUAL_BLOCKS);
  }

  /** Takes at most so many from each plane; in larger planes they lie further apart. */
  public Blocks(int most) {
    this.most = most;
  }

  /** One block: its mean, and its coefficients with the horizontal frequency fastest. */
  static final class Block {
    final double mean;
    private final float[] coefficients;

    /** The energy at low frequencies whose two numbers have an even sum, and an odd one. */
    final double[] roughness = new double[2];

    /** The mean third power of the pixels' distances from their mean. */
    private final double thirdMoment;

    /** How many pixels differ from the one to their left. */
    private final int changes;

    /** In a sparse block, how many pixels stand alone among eight of one value. */
    private final int lone;

    /** The pixels are the first half of the scratch, all of which is overwritten. */
    private Block(float[] scratch) {
      int changed = 0;
      for (int i = 0; i < SIZE; i++) {
        changed += i % SIDE > 0 && scratch[i] != scratch[i - 1] ? 1 : 0;
      }
      changes = changed;
      lone = changes > 0 && isSparse() ? lonePixels(scratch) : 0;
      float origin = scratch[0];
      for (int i = 0; i < SIZE; i++) {
        scratch[i] -= origin;
      }
      coefficients = new float[SIZE];
      transformAndTranspose(scratch, 0, scratch, SIZE);
      transformAndTranspose(scratch, SIZE, coefficients, 0);
      double centre = (double) coefficients[0] / SIDE;
      mean = origin + centre;
      double third = 0;
      for (int i = 0; i < SIZE; i++) {
        double distance = scratch[i] - centre;
        third += distance * distance * distance;
      }
      thirdMoment = third / SIZE;
      for (int i = 1; i < SIZE; i++) {
        roughness[order(i) % 2] += order(i) <= 5 ? power(i) : 0;
      }
    }

    /** Whether most pixels have one value. */
    private boolean isSparse() {
      return 4 * changes <= SIZE;
    }

    double roughness() {
      return roughness[0] + roughness[1];
    }

    double skewness() {
      double variance = 0;
      for (int i = 1; i < SIZE; i++) {
        variance += power(i) / SIZE;
      }
      return thirdMoment / (variance * Math.sqrt(variance));
    }

    double power(int i) {
      return (double) coefficients[i] * coefficients[i];
    }
  }

  /** The sum of a coefficient's two frequency numbers. */
  static int order(int coefficient) {
    return coefficient % SIDE + coefficient / SIDE;
  }

  static double basis(int u, int x) {
    return BASIS[u][x];
  }

  /** Adds the blocks of a plane that have no missing pixel. */
  public void add(Plane given, Job job) {
    Plane plane = atLeastABlockHigh(given);
    Box area = plane.bounds();
    if (area.width < SIDE || area.height < SIDE) {
      return;
    }
    int stride = stride(area);
    int left = (area.width - SIDE) % stride / 2;
    int top = (area.height - SIDE) % stride / 2;
    job.map(
            fitting(area.height, stride),
            i -> {
              Patch strip = plane.read(new Box(0, top + stride * i, area.width, SIDE));
              List<Block> row = new ArrayList<>();
              float[] scratch = new float[2 * SIZE];
              for (int x = left; x + SIDE <= area.width; x += stride) {
                measure(strip, x, scratch, row);
              }
              return row;
            })
        .forEach(blocks::addAll);
  }

  /**
   * No multiple of 2 or 3, so that blocks meet the grid of a JPEG or an enlargement in every phase,
   * wherever the image was cropped.
   */
  private int stride(Box area) {
    int stride = LEAST_STRIDE;
    while (stride % 2 == 0
        || stride % 3 == 0
        || (long) fitting(area.width, stride) * fitting(area.height, stride) > most) {
      stride++;
    }
    return stride;
  }

  private static int fitting(int length, int stride) {
    return (length - SIDE) / stride + 1;
  }

  /** A line scan is cut into lengths that are laid under each other; white noise stays white. */
  private static Plane atLeastABlockHigh(Plane given) {
    Box size = given.bounds();
    if (Math.min(size.width, size.height) >= SIDE) {
      return given;
    }
    Plane line = size.width >= size.height ? given : given.transposed();
    return Plane.of(
        Box.ofSize(SIDE, line.bounds().width / SIDE),
        (box, into) -> {
          for (int y = box.y; y < box.bottom(); y++) {
            line.read(new Box(SIDE * y + box.x, 0, box.width, 1), into.shift(SIDE * y, -y));
          }
        });
  }

  private static void measure(Patch strip, int left, float[] scratch, List<Block> found) {
    int top = strip.bounds().y;
    for (int y = 0; y < SIDE; y++) {
      System.arraycopy(strip.row(top + y), left, scratch, y * SIDE, SIDE);
    }
    Block block = new Block(scratch);
    if (Double.isFinite(block.mean)) {
      found.add(block);
    }
  }

  private static int lonePixels(float[] pixels) {
    int count = 0;
    for (int y = 1; y < SIDE - 1; y++) {
      for (int at = y * SIDE + 1; at < (y + 1) * SIDE - 1; at++) {
        boolean lone = pixels[at] != pixels[at - 1];
        for (int k = 0; lone && k < 9; k++) {
          lone = k == 4 || pixels[at + (k / 3 - 1) * SIDE + k % 3 - 1] == pixels[at - 1];
        }
        count += lone ? 1 : 0;
      }
    }
    return count;
  }

  private static void transformAndTranspose(float[] in, int from, float[] out, int to) {
    for (int y = 0; y < SIDE; y++) {
      int at = from + y * SIDE;
      for (int u = 0; u < SIDE; u++) {
        float[] basis = BASIS[u];
        float sign = u % 2 == 0 ? 1 : -1;
        out[to + u * SIDE + y] =
            basis[0] * (in[at] + sign * in[at + 7])
                + basis[1] * (in[at + 1] + sign * in[at + 6])
                + basis[2] * (in[at + 2] + sign * in[at + 5])
                + basis[3] * (in[at + 3] + sign * in[at + 4]);
      }
    }
  }

  /**
   * The belief that the sparse blocks hold single photons, or the peaks of noise over a clipped
   * ground. Otherwise they are padding, saturation, or edges in a drawing.
   */
  double sparseNoise() {
    long changes = 0;
    long lone = 0;
    int pairs = 0;
    for (Block block : blocks) {
      changes += block.isSparse() ? block.changes : 0;
      lone += block.lone;
      pairs += block.lone > 1 ? 1 : 0;
    }
    return Belief.of(pairs, 0.25 * PAIRS, 1.5 * PAIRS)
        * Belief.of((double) lone / changes, 0.4 * LONE, 1.6 * LONE);
  }

  /** The belief that the blocks that are not sparse hold noise. */
  double denseNoise() {
    double dense = blocks.stream().filter(block -> !block.isSparse()).count();
    return Belief.of(dense / blocks.size(), 0.5 * DENSE, 1.5 * DENSE);
  }

  /** The blocks that vary, with or without the sparse ones, from dark to bright. */
  List<Block> noisy(boolean sparse) {
    return blocks.stream()
        .filter(block -> sparse ? block.changes > 0 : !block.isSparse())
        .sorted(Comparator.comparingDouble(block -> block.mean))
        .collect(Collectors.toList());
  }

  /** The brightest value under a limit that fills a whole block. */
  OptionalDouble flatBelow(double limit) {
    return blocks.stream()
        .filter(block -> block.changes == 0 && block.mean < limit)
        .mapToDouble(block -> block.mean)
        .max();
  }

  int count() {
    return blocks.size();
  }
}
