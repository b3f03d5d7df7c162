package shearlet.methods.focus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.transforms.bank.Scales;

/**
 * One area of a focus series, as its slices come in. Each scale is averaged over Z by its own
 * energy and by the slice's sharpness there, and the low-pass and the height by the sharpness
 * alone. The energies are summed over the channels, so that all take the same weights.
 */
final class Fusion {
  private static final int SCALES = 3;

  /** In pixels: the window of a scale's own energy. */
  private static final double OWN_WINDOW = 3;

  /** A weight is an amplitude to the power 8. Slices about as sharp as each other average noise. */
  private static final int SQUARINGS = 3;

  /** The height takes the power 16, or the many blurred slices would pull it to the middle. */
  private static final int HEIGHT_SQUARINGS = 4;

  /** Added to each energy, in units of the slice's range, so that flat slices are averaged. */
  private static final float LEAST_ENERGY = 1e-15f;

  /** What is left of the score of a missing pixel, which so counts only if all slices lack it. */
  private static final float OF_MISSING = 1e-4f;

  private final Box area;
  private final Cascade window;
  private final Cascade ownWindow = Gaussian.smoothing(OWN_WINDOW);
  private final boolean isHeightMap;

  /** Of the scales and the low-pass, or else of the height. */
  private final List<RunningMean> parts;

  private final List<Extremes> extremes;

  Fusion(Box area, int channels, double window, boolean isHeightMap) {
    this.area = area;
    this.window = Gaussian.smoothing(window);
    this.isHeightMap = isHeightMap;
    parts =
        isHeightMap
            ? Collections.singletonList(new RunningMean(area, 1, HEIGHT_SQUARINGS))
            : Lists.generate(SCALES + 1, i -> new RunningMean(area, channels, SQUARINGS));
    extremes = Lists.generate(channels, i -> new Extremes(area));
  }

  /** The memory that it needs at most for a pixel of its area. */
  static long bytesAPixel(int channels) {
    return Float.BYTES * ((SCALES + 1L) * (1 + channels) + 2L * channels);
  }

  void add(PreparedImage slice, float height, Job job) {
    int halo = Scales.reach(SCALES) + Math.max(window.reach(), ownWindow.reach());
    new Tiling(area, halo, (SCALES + 1) * extremes.size() + 4, job)
        .run((tile, box) -> add(tile, box, halo, slice, height));
  }

  private void add(Tile tile, Box box, int halo, PreparedImage slice, float height) {
    Box near = box.grow(halo - Scales.reach(SCALES));
    List<List<Patch>> channels = new ArrayList<>();
    for (int i = 0; i < extremes.size(); i++) {
      Patch given = tile.load(slice.given(i), box);
      extremes.get(i).add(given, box);
      tile.give(given);
      channels.add(
          Scales.split(tile, tile.load(slice.channels.get(i), box.grow(halo)), near, SCALES));
    }
    // The finest scale is mostly noise, and says little of the focus.
    Patch sharpness = amplitude(tile, channels, 1, SCALES, window, box, slice.unit);
    Patch present = slice.hasMissing() ? tile.load(slice.coverage(), box) : null;
    for (int i = 0; i < parts.size(); i++) {
      int scale = i;
      boolean isDetail = !isHeightMap && scale < SCALES;
      Patch scores =
          isDetail ? amplitude(tile, channels, i, i + 1, ownWindow, box, slice.unit) : sharpness;
      for (int y = box.y; y < box.bottom(); y++) {
        float[] row = scores.row(y);
        int from = tile.column(box.x);
        int to = from + box.width;
        if (isDetail) {
          Rows.multiply(row, row, sharpness.row(y), from, to);
          Rows.root(row, row, 0, from, to);
        }
        Rows.scale(row, slice.unit, row, from, to);
        for (int x = from; present != null && x < to; x++) {
          row[x] *= Math.max(OF_MISSING, present.row(y)[x]);
        }
      }
      List<Patch> values = Lists.map(channels, scales -> scales.get(scale));
      if (isHeightMap) {
        values.get(0).fill(box, height);
      }
      parts.get(i).add(tile, scores, values, box);
      tile.give(scores);
    }
  }

  /** The root of the local energy of the sum of some scales, over the unit. */
  private static Patch amplitude(
      Tile tile,
      List<List<Patch>> channels,
      int first,
      int end,
      Cascade window,
      Box box,
      float unit) {
    Box near = box.grow(window.reach());
    int from = tile.column(near.x);
    int to = from + near.width;
    return tile.collect(
        box,
        () -> {
          float[] sum = tile.row();
          ObjIntConsumer<float[]> energies =
              window.sweep(
                  tile,
                  (out, y) -> {
                    Arrays.fill(out, from, to, LEAST_ENERGY);
                    for (List<Patch> scales : channels) {
                      Rows.scale(sum, 1 / unit, scales.get(first).row(y), from, to);
                      for (int scale = first + 1; scale < end; scale++) {
                        Rows.add(sum, 1 / unit, scales.get(scale).row(y), from, to);
                      }
                      Rows.addProduct(out, sum, sum, from, to);
                    }
                  },
                  box);
          return (out, y) -> {
            energies.accept(out, y);
            Rows.root(out, out, 0, tile.column(box.x), tile.column(box.right()));
          };
        });
  }

  /** A channel of the result, once all slices were added. No pixel leaves its range over Z. */
  Plane result(int channel) {
    return Plane.of(area, (box, into) -> box.forEach((x, y) -> into.set(x, y, at(channel, x, y))));
  }

  private float at(int channel, int x, int y) {
    float sum = 0;
    for (RunningMean part : parts) {
      sum += part.means.get(channel).get(x, y);
    }
    if (!isHeightMap) {
      return extremes.get(channel).clamp(x, y, sum);
    }
    for (Extremes each : extremes) {
      if (each.hasAny(x, y)) {
        return sum;
      }
    }
    return Float.NaN;
  }
}
