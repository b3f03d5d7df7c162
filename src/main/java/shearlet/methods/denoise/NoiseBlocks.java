package shearlet.methods.denoise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;

/**
 * The small blocks of a plane that hold noise and little else, each with its mean and variance. The
 * variance comes from the second difference in both axes, which smooth structure hardly touches.
 */
public final class NoiseBlocks {
  private static final int SIDE = 8;
  private static final int INNER_PIXELS = (SIDE - 2) * (SIDE - 2);

  /** Larger planes are sampled in evenly spaced rows of blocks. */
  private static final int MOST_BLOCKS = 1 << 14;

  /** A block that varies this much more than its finest detail does holds structure. */
  private static final double STRUCTURE = 14;

  /** The same for its mixed first difference, which is blind to slopes and gentle texture. */
  private static final double SHARP_STRUCTURE = 2.2;

  /** Fewer plain blocks than this share are chance, not noise. */
  private static final double LEAST_SHARE = 0.02;

  private final List<Block> blocks = new ArrayList<>();
  private long examined;

  static final class Block {
    final double mean;
    final double variance;

    private final boolean plain;

    Block(double mean, double variance, boolean plain) {
      this.plain = plain;
      this.mean = mean;
      this.variance = variance;
    }
  }

  /** Adds the blocks of the selected part of a plane; a series may add several planes. */
  public NoiseBlocks add(Plane plane, Region region, Job job) {
    Box area = region.box();
    int columns = Math.max(1, area.width / SIDE);
    int rows = Math.max(1, area.height / SIDE);
    int taken = Math.min(rows, Math.max(1, MOST_BLOCKS / columns));
    job.map(
            taken,
            i -> {
              int top = area.y + SIDE * (int) ((2L * i + 1) * rows / (2L * taken));
              Patch strip = plane.read(new Box(area.x, top, area.width, SIDE).intersect(area));
              List<Block> row = new ArrayList<>();
              for (int column = 0; column < columns; column++) {
                measure(
                    strip,
                    new Box(area.x + SIDE * column, top, SIDE, SIDE).intersect(area),
                    region,
                    row);
              }
              return row;
            })
        .forEach(blocks::addAll);
    examined += (long) taken * columns;
    return this;
  }

  private void measure(Patch image, Box box, Region region, List<Block> found) {
    int count = 0;
    int uneven = 0;
    double origin = 0;
    double sum = 0;
    double squares = 0;
    double detail = 0;
    double twist = 0;
    Box inner = box.grow(-1);
    for (int y = inner.y; y < inner.bottom(); y++) {
      for (int x = inner.x; x < inner.right(); x++) {
        double difference =
            (curvature(image, x, y - 1) - 2 * curvature(image, x, y) + curvature(image, x, y + 1))
                / 6;
        if (Double.isFinite(difference) && region.contains(x, y)) {
          origin = count++ == 0 ? image.get(x, y) : origin;
          double value = image.get(x, y) - origin;
          sum += value;
          squares += value * value;
          detail += difference * difference;
          double mixed =
              ((double) image.get(x, y)
                      - image.get(x + 1, y)
                      - image.get(x, y + 1)
                      + image.get(x + 1, y + 1))
                  / 2;
          twist += mixed * mixed;
          uneven += difference == 0 ? 0 : 1;
        }
      }
    }
    boolean plain = squares - sum * sum / count <= STRUCTURE * detail;
    // Mostly flat blocks are padding, saturation or a lone speck on a clean background.
    if (4 * count >= INNER_PIXELS
        && 2 * uneven > count
        && (plain || twist <= SHARP_STRUCTURE * detail)) {
      found.add(new Block(origin + sum / count, detail / count, plain));
    }
  }

  private static double curvature(Patch image, int x, int y) {
    return (double) image.get(x - 1, y) - 2.0 * image.get(x, y) + image.get(x + 1, y);
  }

  /**
   * From dark to bright: the plain blocks, or where structure covers everything, the gentle ones.
   */
  List<Block> byBrightness() {
    List<Block> sorted = new ArrayList<>(blocks);
    if (blocks.stream().filter(block -> block.plain).count() >= LEAST_SHARE * examined) {
      sorted.removeIf(block -> !block.plain);
    } else if (2L * blocks.size() < examined) {
      sorted.clear();
    }
    sorted.sort(Comparator.comparingDouble(block -> block.mean));
    return sorted;
  }
}
