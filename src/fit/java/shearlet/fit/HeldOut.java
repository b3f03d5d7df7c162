package shearlet.fit;

import java.util.Arrays;
import java.util.List;
import net.imglib2.Cursor;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.api.ObjectOptions;
import shearlet.api.Shearlets;
import shearlet.fit.scenes.Dice;
import shearlet.fit.scenes.Drawing;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.parts.readout.Candidates;
import shearlet.parts.readout.Readout;

/** Scenes that no readout is trained on, and the score of the whole command on them. */
final class HeldOut {
  /** The first seeds of two sets. Those of the training scenes are never negative. */
  static final long FOR_CHOOSING = -1L << 32;

  static final long FOR_CHECKING = -2L << 32;

  /** As a share of the scenes of a training. */
  private static final double SHARE = 0.04;

  /**
   * A false outline counts as this many missed ones. Real specimens hold far more faint structure
   * that nobody wants outlined than the scenes do.
   */
  private static final double FALSE_OUTLINE = 3;

  private static final Shearlets API = Shearlets.create().withThreads(1);

  private final Task task;
  private final Job job;
  private final List<Drawing> scenes;

  HeldOut(Task task, long first, Job job) {
    this.task = task;
    this.job = job;
    scenes = task.map(first, SHARE, (scene, seed) -> scene, job);
  }

  double score(Readout candidate) {
    Candidates.install(task.fileName(), candidate);
    return score();
  }

  /** The mean F of the scenes. An empty one has 1 if nothing is found in it, and otherwise 0. */
  double score() {
    return job.map(scenes.size(), i -> score(scenes.get(i), new Dice(i))).stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  private double score(Drawing scene, Dice dice) {
    int side = scene.image().side;
    boolean dark = dice.chance(scene.dark());
    float[] values = scene.image().values.clone();
    Rows.scale(values, dark ? -1 : 1, values, 0, values.length);
    Img<FloatType> image = ArrayImgs.floats(values, side, side);
    if (task == Task.EDGES) {
      return Matches.ofOutlines(pixels(API.edges(image).mask()), scene.labels(), side)
          .score(FALSE_OUTLINE);
    }
    ObjectOptions options = dark ? ObjectOptions.automatic().dark() : ObjectOptions.automatic();
    if (scene.use() == Drawing.Use.TOLD_OBJECTS || dice.chance(task.told / 2)) {
      options = options.withSize(Math.max(2, 2 * scene.leastRadius()));
    }
    int[] objects = Arrays.stream(scene.labels()).map(label -> Math.max(0, label)).toArray();
    return Matches.ofObjects(pixels(API.objects(image, options).labels()), objects).score(1);
  }

  private static int[] pixels(Img<? extends RealType<?>> image) {
    int[] pixels = new int[(int) image.size()];
    int width = (int) image.dimension(0);
    Cursor<? extends RealType<?>> cursor = image.localizingCursor();
    while (cursor.hasNext()) {
      int value = (int) cursor.next().getRealFloat();
      pixels[cursor.getIntPosition(1) * width + cursor.getIntPosition(0)] = value;
    }
    return pixels;
  }
}
