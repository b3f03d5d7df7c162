package shearlet.methods.noise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Quantiles;
import shearlet.kernel.Tiling;

/** The cosine transforms of 8 x 8 blocks of some planes, which is all that noise is measured on. */
public final class Blocks {
  static final int SIDE = 8;
  static final int SIZE = SIDE * SIDE;

  /** Larger planes are sampled in evenly spaced rows of blocks. */
  private static final int MOST_BLOCKS = 6000;

  /** In planes with fewer, blocks overlap by half, so that small bright objects have some. */
  private static final int FEW_BLOCKS = 1700;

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

  private final List<Block> blocks = new ArrayList<>();
  private long examined;

  /** One block: its mean, and its coefficients with the horizontal frequency fastest. */
  static final class Block {
    final double mean;
    private final float[] coefficients;

    /** The energy at low frequencies whose two numbers have an even sum, and an odd one. */
    final double[] roughness = new double[2];

    Block(double mean, float[] coefficients) {
      this.mean = mean;
      this.coefficients = coefficients;
      for (int i = 1; i < SIZE; i++) {
        roughness[order(i) % 2] += order(i) <= 5 ? power(i) : 0;
      }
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

  /** Adds the blocks of a plane that have no missing pixel and are not flat. */
  public void add(Plane given, Job job) {
    Plane plane = atLeastABlockHigh(given);
    Box area = plane.bounds();
    if (area.width < SIDE || area.height < SIDE) {
      return;
    }
    int stride = area.area() < FEW_BLOCKS * SIZE ? SIDE / 2 : SIDE;
    int columns = (area.width - SIDE) / stride + 1;
    int rows = (area.height - SIDE) / stride + 1;
    int taken = Math.min(rows, Math.max(Math.min(rows, SIDE), MOST_BLOCKS / columns));
    int skip = Math.max(1, taken * columns / MOST_BLOCKS);
    job.map(
            taken,
            i -> {
              Patch strip =
                  plane.read(
                      new Box(
                          0,
                          stride * (int) ((2L * i + 1) * rows / (2L * taken)),
                          area.width,
                          SIDE));
              List<Block> row = new ArrayList<>();
              float[] scratch = new float[2 * SIZE];
              for (int column = 0; column < columns; column += skip) {
                measure(strip, stride * column, scratch, row);
              }
              return row;
            })
        .forEach(blocks::addAll);
    examined += (long) taken * Tiling.divideUp(columns, skip);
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
    float origin = strip.get(left, top);
    int changes = 0;
    for (int y = 0; y < SIDE; y++) {
      float[] row = strip.row(top + y);
      for (int x = 0; x < SIDE; x++) {
        scratch[y * SIDE + x] = row[left + x] - origin;
        changes += x > 0 && row[left + x] != row[left + x - 1] ? 1 : 0;
      }
    }
    float[] coefficients = new float[SIZE];
    transformAndTranspose(scratch, 0, scratch, SIZE);
    transformAndTranspose(scratch, SIZE, coefficients, 0);
    // Nearly flat blocks are padding, saturation, or an edge in a drawing without noise.
    if (Float.isFinite(coefficients[0]) && 4 * changes > SIZE) {
      found.add(new Block(origin + (double) coefficients[0] / SIDE, coefficients));
    }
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

  /** From dark to bright. */
  List<Block> byBrightness() {
    List<Block> sorted = new ArrayList<>(blocks);
    sorted.sort(Comparator.comparingDouble(block -> block.mean));
    return sorted;
  }

  /** How much rougher the middle block is than the quiet ones; noise gives 2 or 3. */
  double unevenness() {
    double[] roughness =
        blocks.stream().mapToDouble(block -> block.roughness[0] + block.roughness[1]).toArray();
    return Quantiles.of(roughness, 0.4) / Quantiles.of(roughness, 0.05);
  }

  /** How many blocks were looked at, flat and incomplete ones too. */
  long examined() {
    return examined;
  }
}
