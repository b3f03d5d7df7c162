package shearlet.methods.scene;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.transforms.atoms.BSpline;

/**
 * The deviation of the white noise that would disturb atoms as much as the image's own noise does.
 * It is read from the weaker curvature of the smoothed image: that vanishes along edges and lines,
 * and unlike a pixel difference it also sees noise that was blurred or interpolated.
 */
public final class NoiseLevel {
  private static final double SMOOTHING = 1.5;
  private static final double QUANTILE = 0.3;

  /** That quantile for white noise of deviation 1; NoiseLevelTest holds it. */
  private static final double OF_UNIT_NOISE = 0.01576;

  private static final BSpline SPLINE = new BSpline(SMOOTHING);
  private static final Cascade XX = new Cascade(SPLINE.stencil(0).transposed(), SPLINE.stencil(2));
  private static final Cascade XY = new Cascade(SPLINE.stencil(1).transposed(), SPLINE.stencil(1));
  private static final Cascade YY = new Cascade(SPLINE.stencil(2).transposed(), SPLINE.stencil(0));

  private NoiseLevel() {}

  /** The level in the image's values; of several colours, the noisiest counts. */
  public static double of(Crops crops, Job job) {
    List<List<LogHistogram>> found = crops.map(NoiseLevel::curvatures, job);
    double level = 0;
    for (int i = 0; !found.isEmpty() && i < found.get(0).size(); i++) {
      LogHistogram channel = new LogHistogram();
      for (List<LogHistogram> crop : found) {
        channel.addAll(crop.get(i));
      }
      level = Math.max(level, channel.quantile(QUANTILE, value -> 1) / OF_UNIT_NOISE);
    }
    return level;
  }

  private static List<LogHistogram> curvatures(Scene scene, Job job) {
    List<LogHistogram> channels = new ArrayList<>();
    for (int i = 0; i < scene.channels().size(); i++) {
      Plane plane = scene.normalised(i);
      LogHistogram all = new LogHistogram();
      new Tiling(XX.reach(), 4)
          .run(
              scene.bounds(),
              job.part(1.0 / scene.channels().size()),
              (tile, box) ->
                  all.addAll(curvatures(scene, tile.load(plane, box.grow(XX.reach())), tile, box)));
      channels.add(all);
    }
    return channels;
  }

  private static LogHistogram curvatures(Scene scene, Patch image, Tile tile, Box box) {
    Patch xx = XX.apply(tile, image, box);
    Patch xy = XY.apply(tile, image, box);
    Patch yy = YY.apply(tile, image, box);
    Region.Shape usable = scene.usable(box);
    LogHistogram found = new LogHistogram();
    // Neighbours are strongly correlated, so every second row and column tells nearly as much.
    for (int y = box.y + box.y % 2; y < box.bottom(); y += 2) {
      for (int x = box.x + box.x % 2; x < box.right(); x += 2) {
        if (usable.contains(x, y) && !isFlat(image, x, y)) {
          float mean = (xx.get(x, y) + yy.get(x, y)) / 2;
          float half = (xx.get(x, y) - yy.get(x, y)) / 2;
          float radius = (float) Math.sqrt(half * half + xy.get(x, y) * xy.get(x, y));
          found.add((Math.abs(mean) - radius) * scene.unit());
        }
      }
    }
    return found;
  }

  /** Padding and saturation are flat, and say nothing about the noise elsewhere. */
  private static boolean isFlat(Patch image, int x, int y) {
    float centre = image.get(x, y);
    for (int d = -2; d <= 2; d++) {
      if (image.get(x + d, y) != centre || image.get(x, y + d) != centre) {
        return false;
      }
    }
    return true;
  }
}
