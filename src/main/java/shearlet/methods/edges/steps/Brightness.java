package shearlet.methods.edges.steps;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.PreparedImage;

/** An image's normalised brightness on each level down to the blocks, and its shading. */
final class Brightness {
  /** In blocks to each side. A step fills under half of that window, so the median ignores it. */
  private static final int SHADING_RADIUS = 5;

  /** The share of the shading that may be wrong; more where a mirror or a fill ends the ramp. */
  private static final double SHADING_ERROR = 0.08;

  private static final double ERROR_AT_BORDERS = 0.5;

  private final List<Plane> levels = new ArrayList<>();

  /** The share of each block that is measured. */
  final CoarseMap measured;

  /** The slope of uneven light along x and along y, for each pixel of the image. */
  final List<CoarseMap> shading = new ArrayList<>();

  /** By how much that slope may be wrong. */
  final CoarseMap shadingError;

  Brightness(PreparedImage image, int blockLevel, Job job) {
    levels.add(image.brightness());
    for (int level = 1; level <= blockLevel; level++) {
      levels.add(Dyadic.halved(levels.get(level - 1), job));
    }
    Patch blocks = level(blockLevel).read(level(blockLevel).bounds());
    measured = image.measured(blockLevel, job);
    shading.addAll(
        job.map(
            2,
            axis ->
                new CoarseMap(blockLevel, slopes(blocks, 1 - axis, axis, 1 << blockLevel))
                    .median(SHADING_RADIUS)
                    .smoothed(1)));
    Box inner = blocks.bounds().grow(-1);
    Patch errors = new Patch(blocks.bounds());
    blocks
        .bounds()
        .forEach(
            (i, j) -> {
              double x = shading.get(0).node(i, j);
              double y = shading.get(1).node(i, j);
              boolean whole = inner.contains(i, j) && measured.node(i, j) > 0.95;
              double share = whole ? SHADING_ERROR : ERROR_AT_BORDERS;
              errors.set(i, j, (float) (share * Math.sqrt(x * x + y * y)));
            });
    shadingError = new CoarseMap(blockLevel, errors);
  }

  Plane level(int level) {
    return levels.get(level);
  }

  /** Whether most of a pixel's block is measured. */
  boolean isMeasured(int x, int y) {
    return measured.node(x >> measured.level, y >> measured.level) > 0.5;
  }

  private static Patch slopes(Patch blocks, int dx, int dy, int spacing) {
    Box all = blocks.bounds();
    Patch slopes = new Patch(all);
    all.grow(-dx, -dy)
        .forEach(
            (i, j) ->
                slopes.set(
                    i,
                    j,
                    (blocks.get(i + dx, j + dy) - blocks.get(i - dx, j - dy)) / (2 * spacing)));
    return slopes;
  }
}
