package shearlet.parts.readout;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;

/** The features of chosen pixels on every level of a small image, which is what a fit needs. */
public final class FeatureProbe {
  private final Pyramid pyramid;
  private final List<Smoothings> levels = new ArrayList<>();

  public FeatureProbe(Pyramid pyramid, Job job) {
    this.pyramid = pyramid;
    for (int level = 0; level < Readout.LEVELS; level++) {
      ComputedPlanes planes = pyramid.level(level, job);
      Box box = planes.bounds.grow(1);
      levels.add(
          new Smoothings(new Tile(box.grow(Smoothings.REACH), job), planes, box, Features.COARSE));
    }
  }

  /** A row for each feature, of at most 512 pixels that lie on a level's grid or just beyond it. */
  public List<float[]> at(int level, int[] xs, int[] ys) {
    PixelBatch batch = new PixelBatch();
    for (int i = 0; i < xs.length; i++) {
      batch.add(xs[i], ys[i], 1);
    }
    float[] coarserEnergy = PixelBatch.row();
    if (level + 1 < levels.size()) {
      batch.interpolate(levels.get(level + 1).energy, coarserEnergy);
    } else {
      batch.gather(levels.get(level).energy, coarserEnergy);
    }
    RowProgram program = new RowProgram();
    List<float[]> rows =
        Features.of(pyramid, level, levels.get(level), coarserEnergy, batch, program);
    program.run(batch.size());
    return rows;
  }
}
