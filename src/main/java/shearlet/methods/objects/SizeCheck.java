package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.statistics.LogHistogram;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.readout.Contrast;
import shearlet.settings.ObjectSettings;

/** Tries an estimated size on one crop: whether the objects have it, and whether it matters. */
final class SizeCheck {
  /** The neighbouring sizes are this factor away from the estimate. */
  private static final double NEIGHBOUR = 1.5;

  /** The crop's side in the pixels of the level that is read. */
  private static final int SIDE = 192;

  /** And in the image's, since the crop is copied. */
  private static final int MOST_SIDE = 1024;

  /** The counts are far apart if one is so many times the other, and so many objects more. */
  private static final double FACTOR = 1.4;

  private static final int OBJECTS = 4;

  private final Contrast contrast;
  private final ObjectSettings settings;
  private final int level;
  private final Crops crops;

  private SizeCheck(
      EstimationSample sample, Contrast contrast, ObjectSettings settings, int level, Job job) {
    this.contrast = contrast;
    this.settings = settings;
    this.level = level;
    crops =
        sample.crops(
            image -> Slices.inView(image, settings, sample.estimation),
            Math.min(MOST_SIDE, SIDE << level),
            1,
            job);
  }

  /** Gives the size to use, and warns if the counts with a smaller and a larger one differ much. */
  static ObjectSize run(
      EstimationSample sample,
      Contrast contrast,
      ObjectSettings settings,
      ObjectSize estimate,
      Job job) {
    ObjectReader reader = ObjectReader.of(contrast, settings, estimate);
    // Spots were sized on the image's own level already.
    boolean settled = Double.isNaN(estimate.radius) || reader.readsSpots();
    if (settled && estimate.isPlain) {
      return estimate;
    }
    SizeCheck check = new SizeCheck(sample, contrast, settings, reader.level, job);
    ObjectSize size = settled ? estimate : estimate.towards(check.halfWidth(estimate.radius, job));
    if (!size.isPlain && check.isDoubtful(size.radius, job)) {
      sample.estimation.listener.warn(
          "The count is doubtful, since it changes much with the size that is assumed. Give the Diameter of a typical object (size) to settle it.");
    }
    return size;
  }

  /** The median of the objects that are found, each with its width as its weight. */
  private double halfWidth(double radius, Job job) {
    LogHistogram halfWidths = new LogHistogram();
    for (Particle each : objects(radius, job)) {
      halfWidths.add((float) Math.sqrt(each.area() / Math.PI / each.elongation()));
    }
    return halfWidths.quantile(0.5, halfWidth -> halfWidth);
  }

  private boolean isDoubtful(double radius, Job job) {
    int one = objects(radius / NEIGHBOUR, job).size();
    int other = objects(radius * NEIGHBOUR, job).size();
    int fewer = Math.min(one, other);
    int more = Math.max(one, other);
    return more >= FACTOR * fewer && more >= fewer + OBJECTS;
  }

  private List<Particle> objects(double radius, Job job) {
    Segmenter segmenter =
        new SolidObjects(new ObjectReader(contrast, settings, radius, level), settings);
    List<Particle> all = new ArrayList<>();
    crops.map((crop, each) -> objects(crop, segmenter, each), job.part(0)).forEach(all::addAll);
    return all;
  }

  private static List<Particle> objects(PreparedImage crop, Segmenter segmenter, Job job) {
    Slices slices = new Slices(crop.bounds(), 1, z -> crop, PixelShape.SQUARE);
    return segmenter.partition(slices, job.part(0)).particles(slices, job.part(0));
  }
}
