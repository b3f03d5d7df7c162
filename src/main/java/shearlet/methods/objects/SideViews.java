package shearlet.methods.objects;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.ObjectSettings;

/**
 * Reads a stack's XZ and YZ planes too. A slice by itself cannot tell an object from the blurred
 * light of one above it, nor see the line between two that lie on each other.
 */
final class SideViews {
  /** In slices: objects of a smaller radius are too flat to be read from the side. */
  private static final double LEAST_RADIUS = 1.5;

  private SideViews() {}

  /**
   * Whether objects of a radius in a level's pixels, with slices so many of those apart, need them.
   */
  static boolean help(double radius, double sliceDistance, int slices) {
    return radius >= LEAST_RADIUS * sliceDistance && slices > 2 * LEAST_RADIUS;
  }

  /**
   * Makes each slice's answers the mean of three views.
   *
   * @param images the slices on the answers' level
   * @param radius of the objects in that level's pixels
   */
  static void average(
      List<Answers> answers, List<Patch> images, ObjectSettings settings, double radius, Job job) {
    Box slice = images.get(0).bounds();
    for (int view = 0; view < 2; view++) {
      boolean columns = view == 1;
      float share = 1f / (view + 2);
      int count = columns ? slice.width : slice.height;
      Job quiet = job.part(0);
      IntFunction<PreparedImage> planes = at -> plane(images, at, columns, quiet.withThreads(1));
      int[] sampled = Sampling.spread(count);
      EstimationSample sample =
          new EstimationSample(
              sampled.length, i -> planes.apply(sampled[i]), Estimation.KEEPING_FLAWS, quiet);
      ObjectReader reader =
          new ObjectReader(ObjectReader.contrast(sample, settings, quiet), settings, radius, 0);
      job.part(0.5)
          .forEachPlane(
              count,
              (long) images.size() * (columns ? slice.height : slice.width),
              (each, at) -> {
                Answers side = reader.read(planes.apply(at), each);
                for (int z = 0; z < images.size(); z++) {
                  answers.get(z).blend(side, z, at, columns, share);
                }
              });
    }
  }

  /** Row z of the result is one row or column of slice z. */
  private static PreparedImage plane(List<Patch> images, int at, boolean column, Job job) {
    Box slice = images.get(0).bounds();
    Patch side = new Patch(Box.ofSize(column ? slice.height : slice.width, images.size()));
    side.bounds()
        .forEach(
            (i, z) -> side.set(i, z, column ? images.get(z).get(at, i) : images.get(z).get(i, at)));
    return PreparedImage.of(
        Collections.singletonList(side), Region.of(side.bounds()), Estimation.KEEPING_FLAWS, job);
  }
}
