package shearlet.transforms.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.Box;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Mirror;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;

/**
 * The shift-invariant bank. Each scale splits the previous low-pass, and a binary tree of shears
 * splits what is left by direction. The bands are image-sized and sum to the image.
 */
public final class Bank {
  private static final int PATCHES = 8;

  private final Wedges wedges;
  private final Split[] splits;
  private final Wedge[] trees;

  /** Supplies a band on a box, in a new patch of the tile. */
  interface BandReader {
    Patch read(int band, Box box);
  }

  public Bank(Wedges wedges) {
    this.wedges = wedges;
    splits = new Split[wedges.scales()];
    trees = new Wedge[wedges.scales()];
    for (int scale = 0; scale < trees.length; scale++) {
      splits[scale] = new ScaleSplit(scale);

      trees[scale] = Wedge.root(Wedges.first(scale), Wedges.directions(scale), scale);
    }
  }

  /** Writes band i of the plane to sink i. */
  public void decompose(Plane plane, List<? extends Sink> bands, Job job) {
    FilledPlane filled = FilledPlane.of(plane, job.part(0.01));
    int halo = halo(0, scale -> trees[scale].reach());
    new Tiling(halo, PATCHES)
        .run(
            plane.bounds(),
            job.part(0.99),
            (tile, box) -> {
              ObjIntConsumer<Patch> writer =
                  (patch, band) -> filled.keepMissing(bands.get(band)).write(box, patch);
              Patch low = tile.load(filled, box.grow(halo));
              int margin = halo;
              for (int scale = 0; scale < trees.length; scale++) {
                margin -= splits[scale].reach();
                Patch detail = low;
                low = splits[scale].split(tile, detail, box.grow(margin));
                trees[scale].analyse(tile, detail, box, writer);
              }
              writer.accept(low, wedges.lowPass());
            });
  }

  /** Merges the bands that {@code kept} accepts. */
  public void reconstruct(List<? extends Plane> bands, IntPredicate kept, Sink sink, Job job) {
    Box bounds = bands.get(0).bounds();
    List<Plane> chosen = new ArrayList<>();
    boolean missing = false;
    for (int band = 0; band < bands.size(); band++) {
      Plane stored = bands.get(band);
      // A dropped band is multiplied by zero, which still tells where data is missing.
      chosen.add(kept.test(band) ? stored : stored.rescaled(0, 0));
      missing = missing || FilledPlane.of(stored, job.part(0)).hasMissing();
    }
    if (missing) {
      sum(chosen, sink, job);
      return;
    }
    int halo = 2 * halo(0, scale -> trees[scale].reach());
    new Tiling(halo, PATCHES)
        .run(
            bounds,
            job,
            (tile, box) ->
                sink.write(
                    box,
                    merge(
                        0,
                        tile,
                        box,
                        (band, needed) -> {
                          Patch patch = tile.take();
                          Mirror.read(
                              chosen.get(band), chosen.get(wedges.opposite(band)), needed, patch);
                          return patch;
                        })));
  }

  /** The merge would need the coefficients under missing pixels; the plain sum is exact without. */
  private static void sum(List<Plane> bands, Sink sink, Job job) {
    new Tiling(0, 2)
        .run(
            bands.get(0).bounds(),
            job,
            (tile, box) -> {
              Patch total = tile.load(bands.get(0), box);
              for (Plane band : bands.subList(1, bands.size())) {
                Split.sum(tile, tile.load(band, box), total, box);
              }
              sink.write(box, total);
            });
  }

  private Patch merge(int scale, Tile tile, Box box, BandReader bands) {
    if (scale == trees.length) {
      return bands.read(wedges.lowPass(), box);
    }
    Box needed = box.grow(2 * splits[scale].reach());
    return splits[scale].merge(
        tile,
        merge(scale + 1, tile, needed, bands),
        trees[scale].synthesise(tile, needed, bands),
        box);
  }

  private int halo(int scale, IntUnaryOperator detailReach) {
    return scale == trees.length
        ? 0
        : splits[scale].reach()
            + Math.max(detailReach.applyAsInt(scale), halo(scale + 1, detailReach));
  }
}
