package shearlet.methods.objects;

import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Contrast;
import shearlet.settings.ObjectSettings;

/**
 * Counts one crop again with a smaller and a larger size, and warns if the counts are far apart.
 */
final class CountCheck {
  /** The neighbouring sizes are this factor away from the estimate. */
  private static final double NEIGHBOUR = 1.5;

  /** The crop's side in the pixels of the level that is read. */
  private static final int SIDE = 192;

  /** And in the image's, since the crop is copied. */
  private static final int MOST_SIDE = 1024;

  /** The counts are far apart if one is so many times the other, and so many objects more. */
  private static final double FACTOR = 1.4;

  private static final int OBJECTS = 4;

  private CountCheck() {}

  static void run(
      EstimationSample sample,
      Contrast contrast,
      ObjectSettings settings,
      ObjectSize size,
      Job job) {
    int level = ObjectReader.of(contrast, settings, size).level;
    Crops crops =
        sample.crops(
            image -> Slices.inView(image, settings, sample.estimation),
            Math.min(MOST_SIDE, SIDE << level),
            1,
            job);
    long[] counts = new long[2];
    for (int i = 0; i < 2; i++) {
      double radius = i == 0 ? size.radius / NEIGHBOUR : size.radius * NEIGHBOUR;
      Segmenter segmenter =
          new SolidObjects(new ObjectReader(contrast, settings, radius, level), settings);
      counts[i] =
          crops.map((crop, each) -> count(crop, segmenter, each), job.part(0)).stream()
              .mapToLong(Long::longValue)
              .sum();
    }
    long fewer = Math.min(counts[0], counts[1]);
    long more = Math.max(counts[0], counts[1]);
    if (more >= FACTOR * fewer && more >= fewer + OBJECTS) {
      sample.estimation.listener.warn(
          "The count is doubtful, since it changes much with the size that is assumed. Give the Diameter of a typical object (size) to settle it.");
    }
  }

  private static long count(PreparedImage crop, Segmenter segmenter, Job job) {
    Slices slices = new Slices(crop.bounds(), 1, z -> crop, PixelShape.SQUARE);
    return segmenter.partition(slices, job.part(0)).count(slices, job.part(0));
  }
}
