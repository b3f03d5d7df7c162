package shearlet.transforms.bank;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;

/**
 * The shift-invariant bank. Each scale splits the previous low-pass, and a binary tree of shears
 * splits what is left by direction. The bands are image-sized and sum to the image.
 */
public final class Bank {
  private static final int PATCHES = 10;
  private static final int SMOOTHING_SCALES = 2;

  /** By scale. They are the same for every image, and slow enough to matter in a preview. */
  private static final Map<Integer, List<PowerResponse>> RESPONSES = new ConcurrentHashMap<>();

  public final Wedges wedges;
  private final Wedge tree;

  /** Supplies a band on a box, in a new patch of the tile. */
  interface BandReader {
    Patch read(int band, Box box);
  }

  public Bank(Wedges wedges) {
    this(wedges, Wedge.bank(wedges, 0));
  }

  private Bank(Wedges wedges, Wedge tree) {
    this.wedges = wedges;
    this.tree = tree;
  }

  /**
   * This bank with only the first splits by direction, for {@link #analyse}. One of the bands that
   * stay together stands for their sum, and the others are empty.
   */
  public Bank withDirections(int count) {
    return new Bank(
        wedges,
        tree.joined(
            below ->
                count * below.length <= Wedges.directions(wedges.scale(below[0]))
                    ? Wedge.Join.UNSPLIT
                    : Wedge.Join.SUM));
  }

  /** Writes band i of the plane to sink i. */
  public void decompose(Plane plane, List<? extends Sink> bands, Job job) {
    FilledPlane filled = FilledPlane.of(plane, job.part(0.01));
    new Tiling(plane.bounds(), tree.reach, PATCHES, job.part(0.99))
        .run(
            (tile, box) ->
                tree.analyse(
                    tile,
                    tile.load(filled, box.grow(tree.reach)),
                    box,
                    (patch, band) -> filled.keepMissing(bands.get(band)).write(box, patch)));
  }

  /** How far outside a box {@link #analyse} reads. */
  public int reach() {
    return tree.reach;
  }

  /** Hands each band on a box to a visitor, scale by scale from the finest. Uses the image up. */
  public void analyse(Tile tile, Patch image, Box box, ObjIntConsumer<Patch> visitor) {
    tree.analyse(tile, image, box, visitor);
  }

  /** A band's gain at a frequency, in radians a pixel. */
  public double gain(int band, double wx, double wy) {
    return tree.gain(band, wx, wy);
  }

  /**
   * A band's energy in an image without direction whose power falls with the square of the
   * frequency, as that of most specimens roughly does.
   */
  public double isotropicEnergy(int band, PixelShape shape) {
    DoubleBinaryOperator power =
        (u, v) -> tree.gain(band, u, v) * (1 - tree.gain(wedges.lowPass(), u, v));
    return new PowerResponse(
            (u, v) -> Math.sqrt(Math.max(0, power.applyAsDouble(u, v))),
            Math.scalb(Math.PI, Math.min(0, 1 - wedges.scale(band))))
        .variance((u, v) -> StrictMath.pow(shape.length(v, u), -2));
  }

  /** Weights the bands and joins them. */
  public void reconstruct(List<FilledPlane> bands, Weighting weighting, Sink sink, Job job) {
    // A merge would need the coefficients under missing pixels; the plain sum is exact without.
    Wedge joined =
        bands.stream().anyMatch(FilledPlane::hasMissing)
            ? tree
            : tree.joined(below -> join(below, weighting));
    new Tiling(bands.get(0).bounds(), joined.joinReach + weighting.reach(), PATCHES, job)
        .run(
            (tile, box) -> {
              BandEditor editor = weighting.editor(tile, box.grow(joined.joinReach));
              BandReader reader =
                  (band, needed) -> {
                    Patch patch = tile.take();
                    Mirror.read(
                        bands.get(band).raw, bands.get(wedges.opposite(band)).raw, needed, patch);
                    editor.edit(band, new Patch[] {patch}, needed);
                    return patch;
                  };
              sink.write(box, joined.synthesise(tile, box, reader));
            });
  }

  /**
   * Decomposes and reconstructs an area of a plane, with only the splits that change the result.
   */
  public void filter(FilledPlane filled, Box area, Weighting weighting, Sink sink, Job job) {
    Wedge pruned =
        tree.joined(
            below -> weighting.onlyScales(below) ? Wedge.Join.UNSPLIT : join(below, weighting));
    int halo = pruned.reach + pruned.joinReach;
    new Tiling(area, Math.max(halo, pruned.joinReach + weighting.reach()), PATCHES, job)
        .run(
            (tile, box) -> {
              BandEditor editor = weighting.editor(tile, box.grow(pruned.joinReach));
              Patch[] image = {tile.load(filled, box.grow(halo))};
              filled.keepMissing(sink).write(box, pruned.filter(tile, image, box, editor));
            });
  }

  /** The gain of each band of a scale, from which its answer to noise follows. */
  public static List<PowerResponse> responses(int scale) {
    return RESPONSES.computeIfAbsent(scale, key -> new Octave(key, Wedges.directions(key)).bands());
  }

  /**
   * A threshold needs every split, and a merge at each would take twice as long. So parts with one
   * gain are then summed, and the merges of the finest scales smooth what the threshold cut.
   */
  private Wedge.Join join(int[] bands, Weighting weighting) {
    IntSummaryStatistics scales = Arrays.stream(bands).map(wedges::scale).summaryStatistics();
    boolean smooths = scales.getMin() < Math.min(scales.getMax(), SMOOTHING_SCALES);
    return weighting.hasThreshold() && weighting.haveOneGain(bands) && !smooths
        ? Wedge.Join.SUM
        : Wedge.Join.MERGE;
  }
}
