package shearlet.methods.edges.texture;

import java.util.Arrays;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.Pooling;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.Correlation;

/**
 * The local root mean square of one band of an image, with all directions together, in the image's
 * values. The band lies below the pixel noise and above the shading.
 */
final class Detail {
  /** In scales: the smoothing that is taken off, and the window of the mean square. */
  private static final double COARSER = 1.33;

  private static final double WINDOW = 0.93;

  /** A block is 2^2 pixels of the band's level wide. */
  private static final int BLOCK_HALVINGS = 2;

  /** In blocks. */
  private static final double LIGHT_SMOOTHING = 3;

  /** In pixels of the image. */
  final double scale;

  /** How often the image is halved. */
  final int level;

  final Patch amplitude;

  /** For each block: the mean amplitude, the brightness around it, and its measured share. */
  final CoarseMap blocks;

  final CoarseMap light;
  final CoarseMap measured;

  /** The value of no light: 0, or less if the image has such values. */
  final double black;

  private final Cascade coarser;
  private final Cascade window;

  Detail(PreparedImage image, double scale, Job job) {
    this.scale = scale;
    level = Math.max(1, 1 + Math.getExponent(scale));
    coarser = Gaussian.smoothing(onLevel(COARSER));
    window = Gaussian.smoothing(onLevel(WINDOW));
    Patch brightness = Dyadic.reduced(image.brightness(), level, job.part(0.5));
    amplitude = new Patch(brightness.bounds());
    int reach = coarser.reach() + window.reach();
    new Tiling(amplitude.bounds(), reach, 3, job.part(0.5))
        .run((tile, box) -> compute(tile, tile.load(brightness, box.grow(reach)), box, image.unit));
    Job rest = job.part(0);
    int blockLevel = level + BLOCK_HALVINGS;
    double least =
        Arrays.stream(image.colours)
            .mapToDouble(k -> image.channels.get(k).min)
            .average()
            .orElse(0);
    black = Math.min(0, least);
    blocks = new CoarseMap(blockLevel, new Pooling(amplitude, BLOCK_HALVINGS).means(rest));
    light =
        new CoarseMap(blockLevel, new Pooling(brightness, BLOCK_HALVINGS).means(rest))
            .smoothed(LIGHT_SMOOTHING)
            .map(value -> least + image.unit * value);
    // A very thin selection fills no block, and the estimates still need some.
    measured = image.measured(blockLevel, rest).orAll();
  }

  /** So many scales in pixels of the band's level. */
  double onLevel(double scales) {
    return Math.scalb(scales * scale, -level);
  }

  /** The amplitude of noise of deviation 1. */
  double noiseGain(Correlation correlation) {
    double halving = (Math.scalb(1.0, 2 * level) - 1) / 3;
    double taken = COARSER * COARSER * scale * scale;
    PowerResponse band =
        new PowerResponse(
            (u, v) -> {
              double square = (u * u + v * v) / 2;
              return StrictMath.exp(-halving * square) * (1 - StrictMath.exp(-taken * square));
            },
            Math.PI / Math.sqrt(halving));
    return Math.sqrt(correlation.variance(band));
  }

  private void compute(Tile tile, Patch brightness, Box box, float unit) {
    Box near = box.grow(window.reach());
    Patch band = coarser.apply(tile, brightness, near);
    band.add(-1, brightness, near);
    int from = band.column(near.x);
    for (int y = near.y; y < near.bottom(); y++) {
      Rows.multiply(band.row(y), band.row(y), band.row(y), from, from + near.width);
    }
    Patch mean = window.apply(tile, band, box);
    mean.root(box);
    mean.scale(box, unit);
    amplitude.write(box, mean);
  }
}
