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
    bank = new Bank(wedges);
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
              List<Patch> sums = Lists.generate(Resultant.SUMS, i -> tile.zeros(near));
              bank.analyse(
                  tile,
                  values,
                  near,
                  new ObjIntConsumer<Patch>() {
                    private int added;

                    @Override
                    public void accept(Patch band, int index) {
                      int scale = wedges.scale(index);
                      if (scale == wedges.scales) {
                        return;
                      }
                      add(band, index, sums, near);
                      if (++added == wedges.bands(scale).length) {
                        added = 0;
                        List<Patch> means = means(tile, sums, detail, box, window(scale));
                        sums.forEach(sum -> sum.fill(near, 0));
                        toMeasures(means, box, image.unit);
                        for (int i = 0; i < means.size(); i++) {
                          sinks.get(scale * means.size() + i).write(box, means.get(i));
                          tile.give(means.get(i));
                        }
                      }
                    }
                  });
            });
  }

  private void add(Patch band, int index, List<Patch> sums, Box box) {
    double[] factors = resultant.factors[index];
    for (int i = 0; i < factors.length; i++) {
      sums.get(i).add((float) factors[i], band, box);
    }
  }

  /** Of each sum's product with the detail, which takes that sum's place. */
  private static List<Patch> means(Tile tile, List<Patch> sums, Patch detail, Box box, int window) {
    Box near = box.grow(Gaussian.reach(window));
    return Lists.map(
        sums,
        sum -> {
          for (int y = near.y; y < near.bottom(); y++) {
            Rows.multiply(
                sum.row(y),
                sum.row(y),
                detail.row(y),
                tile.column(near.x),
                tile.column(near.right()));
          }
          return Gaussian.smoothing(window).apply(tile, sum, box);
        });
  }

  /** Classifiers take no NaN, so an angle that does not exist is 0. */
  private static void toMeasures(List<Patch> means, Box box, float unit) {
    box.forEach(
        (x, y) -> {
          double energy = means.get(0).get(x, y);
          double cosine = means.get(1).get(x, y);
          double sine = means.get(2).get(x, y);
          means.get(0).set(x, y, (float) (Resultant.energy(energy) * unit * unit));
          means.get(1).set(x, y, (float) Resultant.anisotropy(energy, cosine, sine));
          means.get(2).set(x, y, energy > 0 ? (float) Resultant.angle(energy, cosine, sine) : 0);
        });
  }
}
