package shearlet.methods.texture;

import java.util.List;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Scales;
import shearlet.transforms.bank.Wedges;

/** The measures of each scale in a Gaussian window around each pixel. */
final class LocalTexture {
  private static final int PATCHES = 16;

  private final Wedges wedges;
  private final Bank bank;
  private final Resultant resultant;

  LocalTexture(Resultant resultant) {
    this.resultant = resultant;
    wedges = resultant.wedges;
    bank = resultant.bank(wedges.scales);
  }

  /** The window's standard deviation is the scale's shortest period. */
  private static int window(int scale) {
    return 2 << scale;
  }

  /** Takes a sink for each of {@link Textures#names}. */
  void write(PreparedImage image, List<Sink> features, Job job) {
    int widest = Gaussian.reach(window(wedges.scales - 1));
    int halo = bank.reach() + widest;
    List<Sink> sinks = Lists.map(features, sink -> image.masking(sink, Float.NaN));
    new Tiling(image.region.box, halo, PATCHES, job)
        .run(
            (tile, box) -> {
              Box near = box.grow(widest);
              Patch values = tile.load(image.normalised(0), box.grow(halo));
              Patch detail = Scales.detail(tile, values, near, wedges.scales);
              bank.analyse(
                  tile, values, near, new OnTile(tile, box, near, detail, image.unit, sinks));
            });
  }

  /** Sums the bands of a scale as they come, and writes its measures after the last. */
  private final class OnTile implements ObjIntConsumer<Patch> {
    private final Tile tile;
    private final Box box;
    private final Box near;
    private final Patch detail;
    private final float unit;
    private final List<Sink> sinks;
    private final List<Patch> sums;
    private int added;

    OnTile(Tile tile, Box box, Box near, Patch detail, float unit, List<Sink> sinks) {
      this.tile = tile;
      this.box = box;
      this.near = near;
      this.detail = detail;
      this.unit = unit;
      this.sinks = sinks;
      sums = Lists.generate(Resultant.SUMS, i -> tile.zeros(near));
    }

    @Override
    public void accept(Patch band, int index) {
      if (index == wedges.lowPass()) {
        return;
      }
      for (int i = 0; i < sums.size(); i++) {
        sums.get(i).add((float) resultant.factors[index][i], band, near);
      }
      int scale = wedges.scale(index);
      if (++added == Resultant.DIRECTIONS) {
        write(scale);
        sums.forEach(sum -> sum.fill(near, 0));
        added = 0;
      }
    }

    /**
     * Beside a strong edge a local energy can be near 0 by cancelling. So the direction is taken
     * from products with the scale's own detail, whose square cannot cancel.
     */
    private void write(int scale) {
      Patch energy = localMean(sums.get(0), detail, scale);
      List<Patch> vector = Lists.map(sums, sum -> localMean(sum, sums.get(0), scale));
      box.forEach(
          (x, y) -> {
            double square = vector.get(0).get(x, y);
            double cosine = vector.get(1).get(x, y);
            double sine = vector.get(2).get(x, y);
            vector.get(0).set(x, y, (float) (Resultant.energy(energy.get(x, y)) * unit * unit));
            vector.get(1).set(x, y, (float) Resultant.anisotropy(square, cosine, sine));
            // Classifiers take no NaN.
            vector.get(2).set(x, y, square > 0 ? (float) Resultant.angle(square, cosine, sine) : 0);
          });
      for (int i = 0; i < vector.size(); i++) {
        sinks.get(scale * vector.size() + i).write(box, vector.get(i));
        tile.give(vector.get(i));
      }
      tile.give(energy);
    }

    /** Of a product, in a new patch. */
    private Patch localMean(Patch one, Patch other, int scale) {
      int from = tile.column(near.x);
      ObjIntConsumer<float[]> products =
          (out, y) -> Rows.multiply(out, one.row(y), other.row(y), from, from + near.width);
      return tile.collect(box, () -> Gaussian.smoothing(window(scale)).sweep(tile, products, box));
    }
  }
}
