package shearlet.methods.denoise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shearlet.image.Hyperstack;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.StackTile;
import shearlet.kernel.tiles.Tiling;
import shearlet.methods.estimation.Corrected;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.Correction;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;

/**
 * Denoises along Z or time. Each plane is split by its neighbours, with (1, 2, 1) / 4 spread 1 and
 * then 2 apart, into two differences and a mean. Each holds only a share of the noise and is
 * denoised as an image. What differs from plane to plane stands out in the differences, and stays.
 */
final class StackDenoiser {
  private static final int REACH = 3;

  /** For the planes from 3 before to 3 after: the mean, the coarse difference and the fine one. */
  private static final double[][] PARTS = {
    {1 / 16.0, 2 / 16.0, 3 / 16.0, 4 / 16.0, 3 / 16.0, 2 / 16.0, 1 / 16.0},
    {-1 / 16.0, -2 / 16.0, 1 / 16.0, 4 / 16.0, 1 / 16.0, -2 / 16.0, -1 / 16.0},
    {0, 0, -0.25, 0.5, -0.25, 0, 0}
  };

  /** The brightness that sets the noise of all three. */
  private static final double[] BRIGHTNESS = {0, 0, 0.25, 0.5, 0.25, 0, 0};

  private static final int TILE_SIDE = 2048;
  private static final int TILE_HALO = 96;

  /** The planes' worth of memory that the work on one plane takes. */
  private static final int PLANES_AT_WORK = 12;

  private final Preparation source;
  private final int[] planes;
  private final EstimationSample sample;
  private final NoiseModel noise;
  private final double strength;

  /** A plane with its pixels in memory. */
  private static final class Slice {
    final PreparedImage prepared;
    final Patch pixels;

    Slice(PreparedImage prepared, Job job) {
      this.prepared = prepared;
      pixels = Tiling.load(prepared.grey().crop(prepared.region.box), job);
    }
  }

  StackDenoiser(Preparation source, int[] planes, EstimationSample sample, double strength) {
    this.source = source;
    this.planes = planes;
    this.sample = sample;
    this.strength = strength;

    noise = sample.noisiest();
  }

  void denoise(Corrected outputs, Job job) {
    Hyperstack image = source.image;
    boolean idle = strength * noise.deviation() == 0;
    if (idle || !PlaneCorrelation.isHigh(source, planes, noise, job.part(0))) {
      if (!idle) {
        source.estimation.listener.warn(
            "Neighbouring planes differ too much to help each other, so each was denoised by itself.");
      }
      job.forEachPlane(
          planes.length,
          image.bounds().area(),
          (each, z) -> denoiseAlone(planes[z], outputs, each));
      return;
    }
    Box area = image.selection().box;
    for (int z = 0; !area.contains(image.bounds()) && z < planes.length; z++) {
      Tiling.copyAround(image.plane(planes[z]), area, outputs.result.sink(planes[z]), job.part(0));
    }
    List<StackTile> stackTiles = StackTile.cover(area, TILE_SIDE, TILE_HALO, area);
    long[] flawed = new long[planes.length];
    for (StackTile stackTile : stackTiles) {
      sweep(
          source.part(stackTile.box),
          (prepared, z) -> {
            flawed[z] += prepared.flawed;
            return outputs.of(planes[z], prepared, true, stackTile::into);
          },
          job.part(1.0 / stackTiles.size()));
    }
    IntStream.range(0, planes.length).forEach(z -> sample.report(planes[z], flawed[z]));
  }

  private void denoiseAlone(int plane, Corrected outputs, Job job) {
    Estimation estimation = source.estimation;
    PreparedImage prepared = source.prepare(plane, job.part(0));
    EstimationSample own =
        estimation.shared ? sample : new EstimationSample(1, only -> prepared, estimation, job);
    own.report(plane, prepared.flawed);
    Denoising.denoise(
        prepared, own.noisiestOrWarn(), strength, outputs.of(plane, prepared, true), job);
  }

  private void sweep(
      Preparation part, BiFunction<PreparedImage, Integer, Correction> outputs, Job job) {
    long pixels = part.image.bounds().area();
    int batch = job.planesAtOnce(pixels, PLANES_AT_WORK * Float.BYTES * pixels);
    Map<Integer, Slice> inHand = new HashMap<>();
    for (int start = 0; start < planes.length; start += batch) {
      int first = start;
      int count = Math.min(batch, planes.length - first);
      inHand.keySet().removeIf(z -> z < first - REACH);
      int unread = first == 0 ? 0 : Math.min(planes.length, first + REACH);
      List<Slice> read =
          job.part(0)
              .mapPlanes(
                  Math.min(planes.length, first + count + REACH) - unread,
                  pixels,
                  (each, i) -> new Slice(part.prepare(planes[unread + i], each), each));
      IntStream.range(0, read.size()).forEach(i -> inHand.put(unread + i, read.get(i)));
      IntFunction<Slice> slices = z -> Objects.requireNonNull(inHand.get(z));
      job.part((double) count / planes.length)
          .forEachPlane(
              count,
              pixels,
              (each, i) ->
                  denoise(
                      first + i,
                      slices,
                      outputs.apply(slices.apply(first + i).prepared, first + i),
                      each));
    }
  }

  private void denoise(int z, IntFunction<Slice> slices, Correction output, Job job) {
    List<Slice> around =
        Lists.generate(
            2 * REACH + 1, k -> slices.apply(Mirror.index(z - REACH + k, planes.length)));
    List<FilledPlane> near = Lists.map(around, slice -> slice.prepared.channels.get(0));
    float lowest = (float) near.stream().mapToDouble(each -> each.min).min().orElse(0);
    float unit =
        FilledPlane.unit(
            lowest, (float) near.stream().mapToDouble(each -> each.max).max().orElse(0));
    Patch total = new Patch(slices.apply(z).pixels.bounds());
    Denoiser.LocalVariance variances =
        Denoiser.byBrightnessOf(
            mixture(folded(BRIGHTNESS, z), slices, lowest, unit),
            new VarianceTable(noise, lowest, unit, strength),
            job.part(0));
    for (int part = 0; part < PARTS.length; part++) {
      Map<Integer, Double> weights = folded(PARTS[part], z);
      double share = weights.values().stream().mapToDouble(weight -> weight * weight).sum();
      if (share > 0) {
        new Denoiser(
                variances,
                (float) (strength * noise.quantum() / unit),
                noise.correlation,
                share,
                part > 0)
            .denoise(
                Tiling.load(mixture(weights, slices, part == 0 ? lowest : 0, unit), job.part(0)),
                (tile, box, found) -> {
                  found.add(1, tile.load(total, box), box);
                  total.write(box, found);
                },
                job.part(0.3));
      }
    }
    new Tiling(total.bounds(), 0, 3, job.part(0.1))
        .run((tile, box) -> output.write(tile, box, tile.load(total, box), unit));
  }

  /** By plane, the weights of a filter at z, where the stack is mirrored at its ends. */
  private Map<Integer, Double> folded(double[] filter, int z) {
    Map<Integer, Double> weights = new TreeMap<>();
    for (int k = -REACH; k <= REACH; k++) {
      weights.merge(Mirror.index(z + k, planes.length), filter[k + REACH], Double::sum);
    }
    weights.values().removeIf(weight -> weight == 0);
    return weights;
  }

  private static Plane mixture(
      Map<Integer, Double> weights, IntFunction<Slice> slices, float offset, float unit) {
    Box bounds = slices.apply(weights.keySet().iterator().next()).pixels.bounds();
    return Plane.of(
            bounds,
            (box, into) -> {
              float[] row = new float[bounds.width];
              for (int y = box.y; y < box.bottom(); y++) {
                Arrays.fill(row, 0);
                for (Map.Entry<Integer, Double> term : weights.entrySet()) {
                  float[] source = slices.apply(term.getKey()).pixels.row(y);
                  Rows.add(row, term.getValue().floatValue(), source, box.x, box.right());
                }
                System.arraycopy(row, box.x, into.row(y), into.column(box.x), box.width);
              }
            })
        .rescaled(offset, 1 / unit);
  }
}
