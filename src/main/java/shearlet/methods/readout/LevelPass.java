package shearlet.methods.readout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.ComputedPlanes;
import shearlet.kernel.Dyadic;
import shearlet.kernel.Job;
import shearlet.kernel.Mirror;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Tiling;

/**
 * Applies a perceptron to every pixel of one level. Its inputs are the outputs of the next coarser
 * level and then the pixel's features. The result has its outputs and then the level's energy.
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
    return ComputedPlanes.of(
        planes.bounds(),
        perceptron.outputs() + 1,
        (area, into, each) ->
            new Tiling(Smoothings.REACH, Smoothings.PATCHES + handedDown / 4)
                .run(
                    area,
                    each,
                    (tile, box) -> new OnTile(new Smoothings(tile, planes, box), box, into).run()),
        job);
  }

  private final class OnTile {
    private final Smoothings smooth;
    private final Box box;
    private final List<Patch> outputs;
    private final List<Patch> above = new ArrayList<>();
    private final PixelBatch batch = new PixelBatch();
    private final RowFunction function = perceptron.onRows();
    private final Features features;
    private final float[][] inputs =
        Arrays.copyOf(Features.rows(handedDown), handedDown + Features.COARSE);
    private final float[] coarserEnergy = new float[PixelBatch.CAPACITY];

    OnTile(Smoothings smooth, Box box, List<Patch> into) {
      this.smooth = smooth;
      this.box = box;
      outputs = into.subList(0, into.size() - 1);
      features = new Features(pyramid, level, smooth, batch);
      smooth.energy.read(box, into.get(outputs.size()));
      if (coarser != null) {
        Box needed = Dyadic.half(box.grow(1));
        List<Plane> planes = coarser.within(needed);
        for (int i = 0; i <= handedDown; i++) {
          above.add(new Patch(needed));
          Mirror.read(planes.get(i < handedDown ? i : planes.size() - 1), needed, above.get(i));
        }
      }
    }

    void run() {
      for (int y = box.y; y < box.bottom(); y++) {
        if (skippedBelow == Float.NEGATIVE_INFINITY) {
          add(box.x, y, box.width);
        } else {
          addUnskipped(y);
        }
      }
      flush();
    }

    private void addUnskipped(int y) {
      int from = outputs.get(0).column(box.x);
      int to = from + box.width;
      for (int i = 0; i < outputs.size(); i++) {
        PixelBatch.interpolate(above.get(i), box.x, y, outputs.get(i).row(y), from, to);
      }
      float[] first = outputs.get(0).row(y);
      for (int i = from; i < to; i++) {
        int start = i;
        while (i < to && first[i] >= skippedBelow) {
          i++;
        }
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
      if (above.isEmpty()) {
        batch.gather(smooth.energy, 0, 0, coarserEnergy);
      }
      for (int i = 0; i < above.size(); i++) {
        batch.interpolate(above.get(i), i < handedDown ? inputs[i] : coarserEnergy);
      }
      System.arraycopy(features.compute(coarserEnergy), 0, inputs, handedDown, Features.COARSE);
      float[][] results = function.apply(inputs, batch.size());
      for (int i = 0; i < outputs.size(); i++) {
        batch.scatter(results[i], outputs.get(i));
      }
      batch.clear();
    }
  }
}
