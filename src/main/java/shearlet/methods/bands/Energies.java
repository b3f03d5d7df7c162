package shearlet.methods.bands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Scales;
import shearlet.transforms.bank.Wedges;

/**
 * How the variance of some pixels is shared among the bank's bands. A band's energy is the mean of
 * its product with the sum of all details. Mean squares would not add up, since the bands overlap,
 * and they would favour the angles at which a single band passes a wave whole.
 */
public final class Energies {
  /** The tiles are always the same, so that the sums are made in one order on any threads. */
  private static final int TILE_SIDE = 384;

  private static final int PATCHES = 12;

  /** What is summed beside the bands' products: the powers 0, 1 and 2 of the values. */
  private static final int POWERS = 3;

  /** Of each band that was measured; the low-pass has the rest of the variance. */
  public final double[] bands;

  /** Of the pixels that count. Without any, it and the energies are NaN. */
  public final double mean;

  private final FilledPlane plane;
  private final Region.Shape within;
  private final int scales;
  private final Bank bank;

  /**
   * Measures the pixels of a shape that are not missing.
   *
   * @param scales how many scales make up the details
   * @param bank of those scales, or of the first few if no others are wanted
   */
  public Energies(FilledPlane plane, Region.Shape within, int scales, Bank bank, Job job) {
    this.plane = plane;
    this.within = within;
    this.scales = scales;
    this.bank = bank;
    Wedges measured = bank.wedges;
    bands = new double[measured.count()];
    int halo = Math.max(bank.reach(), Scales.reach(scales));
    SortedMap<Box, double[]> tiles =
        new ConcurrentSkipListMap<>(
            Comparator.<Box>comparingInt(box -> box.y).thenComparingInt(box -> box.x));
    new Tiling(plane.bounds(), halo, PATCHES, job.withTileSide(TILE_SIDE))
        .run((tile, box) -> tiles.put(box, sums(tile, box, halo)));
    double[] sums = new double[POWERS + bands.length];
    tiles.values().forEach(each -> Arrays.setAll(sums, i -> sums[i] + each[i]));
    double unit = plane.unit();
    Arrays.setAll(bands, band -> unit * unit * sums[POWERS + band] / sums[0]);
    double level = sums[1] / sums[0];
    double variance = unit * unit * (sums[2] / sums[0] - level * level);
    bands[measured.lowPass()] = variance - Arrays.stream(bands).limit(measured.lowPass()).sum();
    mean = plane.min + unit * level;
  }

  private double[] sums(Tile tile, Box box, int halo) {
    double[] sums = new double[POWERS + bands.length];
    Patch image = tile.load(plane.rescaled(plane.min, 1 / plane.unit()), box.grow(halo));
    Patch detail = Scales.detail(tile, image, box, scales);
    Patch raw = tile.load(plane.raw, box);
    box.forEach(
        (x, y) -> {
          if (Float.isFinite(raw.get(x, y)) && within.contains(x, y)) {
            double value = image.get(x, y);
            sums[0]++;
            sums[1] += value;
            sums[2] += value * value;
          } else {
            detail.set(x, y, 0);
          }
        });
    tile.give(raw);
    float[] columns = tile.row();
    if (sums[0] > 0) {
      bank.analyse(
          tile, image, box, (band, i) -> sums[POWERS + i] = product(band, detail, box, columns));
    }
    return sums;
  }

  /** Sums down the columns first, which can be vectorised. */
  private static double product(Patch one, Patch other, Box box, float[] columns) {
    int from = one.column(box.x);
    int to = from + box.width;
    Arrays.fill(columns, from, to, 0);
    for (int y = box.y; y < box.bottom(); y++) {
      Rows.addProduct(columns, one.row(y), other.row(y), from, to);
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += columns[i];
    }
    return sum;
  }
}
