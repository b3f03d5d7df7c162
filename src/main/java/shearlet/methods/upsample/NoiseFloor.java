package shearlet.methods.upsample;

import java.util.List;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.noise.Blocks;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;

/**
 * The least energy that a shear is taken to have. In plain noise all shears lie on it, so none is
 * chosen, and the result is a fixed linear filter of the input.
 */
final class NoiseFloor {
  /** In variances of the noise: the energy of noise in a window seldom exceeds this. */
  private static final double HEIGHT = 1.75;

  /** Fewer than other methods take, since they cost about as much as upsampling a small plane. */
  private static final int BLOCKS = 1000;

  final NoiseModel noise;

  /** Values are divided by this power of two, which keeps their squares within a float. */
  final float unit;

  private final float offset;
  private final VarianceTable table;

  /** Measures some planes, unless the noise's deviation is given and not NaN. */
  NoiseFloor(List<FilledPlane> planes, double given, Job job) {
    unit = FilledPlane.unit(planes.stream());
    Blocks blocks = new Blocks(BLOCKS);
    planes.forEach(plane -> blocks.add(plane.raw, job));
    NoiseModel measured = NoiseModel.of(blocks, null);
    noise = Double.isNaN(given) ? measured : NoiseModel.constant(given, measured.correlation);
    double least = planes.stream().mapToDouble(plane -> plane.min).min().orElse(0);
    offset = (float) (least / unit);
    table = new VarianceTable(noise, least, unit, Math.sqrt(HEIGHT));
  }

  /** The floor on the rows of a box in turn, by the brightness in a window of divided values. */
  ObjIntConsumer<float[]> rows(Tile tile, Patch image, Cascade window, Box box) {
    ObjIntConsumer<float[]> brightness = window.sweep(tile, image, box);
    int from = tile.column(box.x);
    return (out, y) -> {
      brightness.accept(out, y);
      lookUp(out, from, from + box.width);
    };
  }

  private void lookUp(float[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] = table.at(row[i] - offset);
    }
  }
}
