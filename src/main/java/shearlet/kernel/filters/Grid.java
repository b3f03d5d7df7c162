package shearlet.kernel.filters;

import java.util.function.Consumer;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;

/**
 * Voxels in one array, with x fastest, for work that steps between slices or filters a small image
 * as a whole. {@code PixelModels} in the benchmarks compares it with {@link Patch}.
 */
public final class Grid {
  /** Width, height and depth. */
  public final int[] size;

  public final int[] strides;
  public final float[] values;

  public Grid(int... size) {
    this.size = size.clone();
    strides = new int[] {1, size[0], size[0] * size[1]};
    values = new float[size[0] * size[1] * size[2]];
  }

  public Grid copy() {
    Grid copy = new Grid(size);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    return copy;
  }

  public Grid minus(Grid other) {
    Grid result = new Grid(size);
    Rows.mix(result.values, 1, values, -1, other.values, 0, values.length);
    return result;
  }

  public Grid times(Grid other) {
    Grid result = new Grid(size);
    Rows.multiply(result.values, values, other.values, 0, values.length);
    return result;
  }

  /** Fills one slice from a box of a plane, as {@code (value - offset) * gain}. */
  public void load(int z, Plane plane, Box box, float offset, float gain) {
    Patch patch = plane.rescaled(offset, gain).read(box);
    for (int y = 0; y < size[1]; y++) {
      System.arraycopy(patch.row(box.y + y), 0, values, z * strides[2] + y * size[0], size[0]);
    }
  }

  /** Changes every line along an axis in place. */
  public void forEachLine(int axis, Consumer<float[]> change) {
    int length = size[axis];
    int stride = strides[axis];
    float[] line = new float[length];
    for (int block = 0; length > 1 && block < values.length; block += length * stride) {
      for (int start = block; start < block + stride; start++) {
        for (int i = 0; i < length; i++) {
          line[i] = values[start + i * stride];
        }
        change.accept(line);
        for (int i = 0; i < length; i++) {
          values[start + i * stride] = line[i];
        }
      }
    }
  }

  /** Smoothed by a standard deviation along each axis, in voxels, with mirrored borders. */
  public Grid smoothed(double... widths) {
    Grid[] result = {this};
    for (int i = 0; i < 3; i++) {
      int axis = i;
      Gaussian.forEachStage(
          size[axis] > 1 ? widths[axis] : 0,
          (spacing, weight) -> result[0] = result[0].threeTaps(axis, spacing, weight, 1));
    }
    return result[0].equals(this) ? copy() : result[0];
  }

  /** Smoothed by one physical standard deviation, where voxels have these sides. */
  public Grid smoothedEvenly(double width, double[] spacing) {
    return smoothed(width / spacing[0], width / spacing[1], width / spacing[2]);
  }

  /** The voxel times {@code kept}, plus a weight times its second difference along an axis. */
  public Grid threeTaps(int axis, int spacing, float weight, float kept) {
    Grid out = new Grid(size);
    float centre = kept - 2 * weight;
    along(
        axis,
        spacing,
        (from, to, back, on) -> {
          for (int i = from; i < to; i++) {
            out.values[i] = centre * values[i] + weight * (values[i + back] + values[i + on]);
          }
        });
    return out;
  }

  /** Half the difference between the two neighbours along an axis. */
  public Grid slope(int axis) {
    Grid out = new Grid(size);
    along(
        axis,
        1,
        (from, to, back, on) -> {
          for (int i = from; i < to; i++) {
            out.values[i] = 0.5f * (values[i + on] - values[i + back]);
          }
        });
    return out;
  }

  /** Works on a run of indices whose two neighbours lie at the same offsets. */
  private interface Stretch {
    void run(int from, int to, int back, int on);
  }

  private void along(int axis, int spacing, Stretch work) {
    int length = size[axis];
    int stride = strides[axis];
    for (int block = 0; block < values.length; block += length * stride) {
      for (int at = 0; at < length; ) {
        int end = at == spacing && length > 2 * spacing ? length - spacing : at + 1;
        work.run(
            block + at * stride,
            block + end * stride,
            (Mirror.index(at - spacing, length) - at) * stride,
            (Mirror.index(at + spacing, length) - at) * stride);
        at = end;
      }
    }
  }
}
