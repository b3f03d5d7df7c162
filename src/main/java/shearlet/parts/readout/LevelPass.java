package shearlet.parts.readout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.ComputedPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;

/**
 * Applies a perceptron to every pixel of one level. Its inputs are the outputs of the next coarser
 * level and then the pixel's features. The result has its outputs and then the level's energy,
 * which a lone output goes without: it is the probability of edges, and nothing follows it.
 */
final class LevelPass {
  private final Pyramid pyramid;
  private final int level;
  private final @Nullable ComputedPlanes coarser;
  private final int handedDown;
  private final Perceptron perceptron;
  private final float skippedBelow;

  /**
   * Describes a pass.
   *
   * @param coarser the result of the next coarser level; on the coarsest, its outputs count as 0
   * @param handedDown how many of its outputs are inputs here
   * @param skippedBelow where its first output is less than this, its outputs are kept as they are
   */
  LevelPass(
      Pyramid pyramid,
      int level,
      @Nullable ComputedPlanes coarser,
      int handedDown,
      Perceptron perceptron,
      float skippedBelow) {
    this.pyramid = pyramid;
    this.level = level;
    this.coarser = coarser;
    this.handedDown = handedDown;
    this.perceptron = perceptron;
    this.skippedBelow = skippedBelow;
  }

  ComputedPlanes run(Job job) {
    ComputedPlanes planes = pyramid.level(level, job);
    int features = perceptron.inputs() - handedDown;
    return ComputedPlanes.of(
        planes.bounds,
        perceptron.outputs() + (perceptron.outputs() > 1 ? 1 : 0),
        (area, into, each) ->
            new Tiling(area, Smoothings.REACH, Smoothings.PATCHES + handedDown, each)
                .run(
                    (tile, box) ->
                        new OnTile(new Smoothings(tile, planes, box, features), tile, box, into)
                            .run()),
        job);
  }

  private final class OnTile {
    private final Box box;
    private final List<Patch> outputs;
    private final PixelBatch batch = new PixelBatch();
    private final RowProgram program = new RowProgram();

    OnTile(Smoothings smooth, Tile tile, Box box, List<Patch> into) {
      this.box = box;
      outputs = into.subList(0, perceptron.outputs());
      if (coarser == null) {
        // The fitted scenes show lattices to the finer levels, but are too small for this one.
        smooth.floorEnergy(box);
      }
      if (into.size() > outputs.size()) {
        smooth.energy.read(box, into.get(outputs.size()));
      }
      List<float[]> inputs = new ArrayList<>();
      for (int i = 0; i <= handedDown; i++) {
        inputs.add(PixelBatch.row());
      }
      if (coarser == null) {
        gather(smooth.energy, inputs.get(handedDown));
      } else {
        handDown(coarser, tile, inputs);
      }
      float[] coarserEnergy = inputs.remove(handedDown);
      inputs.addAll(Features.of(pyramid, level, smooth, coarserEnergy, batch, program));
      List<float[]> results = perceptron.apply(inputs, program);
      for (int i = 0; i < outputs.size(); i++) {
        float[] result = results.get(i);
        Patch output = outputs.get(i);
        program.add(size -> batch.scatter(result, output));
      }
    }

    /** The outputs start as those of the level above, which the skipped pixels keep. */
    private void handDown(ComputedPlanes above, Tile tile, List<float[]> rows) {
      Box needed = Dyadic.half(box.grow(1));
      List<Plane> planes = above.within(needed);
      for (int i = 0; i < planes.size(); i++) {
        Patch taken = tile.take();
        Patch patch = taken.shift(needed.x - taken.bounds().x, needed.y - taken.bounds().y);
        float[] row = rows.get(i);
        Mirror.read(planes.get(i), needed, patch);
        if (i < outputs.size()) {
          Dyadic.interpolate(patch, box, outputs.get(i));
          tile.give(taken);
          gather(outputs.get(i), row);
        } else {
          program.add(size -> batch.interpolate(patch, row));
        }
      }
    }

    private void gather(Patch patch, float[] row) {
      program.add(size -> batch.gather(patch, row));
    }

    void run() {
      for (int y = box.y; y < box.bottom(); y++) {
        addUnskipped(y);
      }
      flush();
    }

    private void addUnskipped(int y) {
      float[] first = outputs.get(0).row(y);
      int from = outputs.get(0).column(box.x);
      int to = from + box.width;
      for (int i = from; i < to; ) {
        int start = nextRead(first, i, to, skippedBelow);
        i = nextSkipped(first, start, to, skippedBelow);
        add(box.x + start - from, y, i - start);
      }
    }

    private void add(int x, int y, int length) {
      for (int done = 0; done < length; ) {
        done += batch.add(x + done, y, length - done);
        if (batch.size() == PixelBatch.CAPACITY) {
          flush();
        }
      }
    }

    private void flush() {
      program.run(batch.size());
      batch.clear();
    }
  }

  private static int nextRead(float[] logits, int from, int to, float least) {
    int i = from;
    while (i < to && logits[i] < least) {
      i++;
    }
    return i;
  }

  private static int nextSkipped(float[] logits, int from, int to, float least) {
    int i = from;
    while (i < to && !(logits[i] < least)) {
      i++;
    }
    return i;
  }
}
