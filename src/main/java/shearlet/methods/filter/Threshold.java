package shearlet.methods.filter;

import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.PowerResponse;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.methods.noise.NoiseModel;
import shearlet.methods.noise.VarianceTable;
import shearlet.methods.scene.Scene;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.bank.Weighting;
import shearlet.transforms.tree.Tree;

/** So many deviations of the noise in one plane, carried over to its coefficients. */
final class Threshold implements Weighting.Deviation {
  private final Scene scene;
  private final NoiseModel noise;
  private final VarianceTable variances;
  private final double deviations;

  Threshold(Scene scene, NoiseModel noise, double deviations) {
    this.scene = scene;
    this.noise = noise;
    this.deviations = deviations;
    variances = scene.variances(0, noise, 1);
  }

  /** The bank's gains with this threshold before them. The low-pass has none. */
  Weighting before(float[] gains, Wedges wedges) {
    float[] floors = new float[gains.length];
    int band = 0;
    for (int scale = 0; scale < wedges.scales(); scale++) {
      for (PowerResponse response : Bank.responses(scale)) {
        floors[band++] =
            (float) (deviations * scene.unit() * Math.sqrt(noise.correlation().variance(response)));
      }
    }
    return new Weighting(gains, floors, this);
  }

  /** For the details of a tree, where the noise is taken to be white and the same everywhere. */
  float floor(Tree tree) {
    return (float) (deviations * noise.deviation() * tree.noiseGain());
  }

  @Override
  public int reach() {
    return VarianceTable.REACH;
  }

  /** In the scene's unit. */
  @Override
  public Patch on(Tile tile, Box box) {
    Patch brightness = tile.load(scene.normalised(0), box.grow(reach()));
    Patch local = variances.around(tile, brightness, box);
    tile.give(brightness);
    for (int y = box.y; y < box.bottom(); y++) {
      Rows.root(local.row(y), local.row(y), 0, tile.column(box.x), tile.column(box.right()));
    }
    return local;
  }
}
