package shearlet.methods.filter;

import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.parts.noise.VarianceTable;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.bank.Weighting;
import shearlet.transforms.tree.Tree;

/** So many deviations of the noise in one plane, carried over to its coefficients. */
final class Threshold implements Weighting.Deviation {
  private final PreparedImage prepared;
  private final NoiseModel noise;
  private final VarianceTable variances;
  private final double deviations;

  Threshold(PreparedImage prepared, NoiseModel noise, double deviations) {
    this.prepared = prepared;
    this.noise = noise;
    this.deviations = deviations;
    variances = prepared.variances(0, noise, 1);
  }

  /** The bank's gains with this threshold before them. The low-pass has none. */
  Weighting before(float[] gains, Wedges wedges) {
    float[] floors = new float[gains.length];
    int band = 0;
    for (int scale = 0; scale < wedges.scales; scale++) {
      for (PowerResponse response : Bank.responses(scale)) {
        floors[band++] =
            (float) (deviations * prepared.unit * Math.sqrt(noise.correlation.variance(response)));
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

  /** In the image's unit. */
  @Override
  public Patch on(Tile tile, Box box) {
    Patch brightness = tile.load(prepared.normalised(0), box.grow(reach()));
    Patch local = variances.around(tile, brightness, box);
    tile.give(brightness);
    local.root(box);
    return local;
  }
}
