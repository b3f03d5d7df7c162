package shearlet.methods.objects;

import shearlet.kernel.Across;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.methods.scene.Survey;

/** Segments one window of a plane or a volume, on the grid that it is given. */
final class Segmenter {
  /** In the grid's pixels: larger objects, and wider walls, are segmented on a coarser grid. */
  private static final double MOST_RADIUS = 20;

  private static final double MOST_WALL = 5;

  /**
   * The smoothing grows, up to a fifth of the radius, until noise is this share of the contrast.
   */
  private static final double CALM = 0.084;

  /** The radius of a typical object, or the width of a wall, in the grid's pixels. */
  final double radius;

  /** The sides of a voxel, in widths of the grid's pixels. */
  final double[] spacing;

  /** The smoothing before anything else, in the same unit. */
  final double smoothing;

  /** The pixels of the image along one side of the grid's. */
  final int factor;

  private final Survey survey;
  private final ObjectSettings settings;
  private final double unit;

  /** The share of a pixel's noise variance that the smoothing leaves. */
  private final double noiseShare;

  /** A typical object's contrast is 1 on the grid, and those of dark objects are negated. */
  Segmenter(ObjectScale size, ObjectSettings settings, PixelShape shape) {
    survey = size.survey;
    this.settings = settings;
    unit = settings.sign() * size.contrast;
    double full = size.radius;

    int halvings = 0;
    while (full / (1 << halvings) > (settings.hasWalls() ? MOST_WALL : MOST_RADIUS)) {
      halvings++;
    }
    factor = 1 << halvings;
    radius = full / factor;
    boolean deep = settings.across != Across.NONE;
    spacing =
        new double[] {1, shape.height / shape.width, deep ? shape.depth / shape.width / factor : 1};
    double noise = Math.sqrt(survey.greyVariance(size.brightness)) / size.contrast;
    double width = settings.hasWalls() ? full : Math.max(0.7, 0.08 * full);
    while (width < 0.2 * full && noise * Math.sqrt(share(width, deep)) > CALM) {
      width *= 1.1;
    }
    smoothing = Math.sqrt(Math.max(0, width * width - (factor * factor - 1) / 3.0)) / factor;
    noiseShare = share(width, deep);
  }

  private double share(double width, boolean deep) {
    double one = 1 / (2 * Math.sqrt(Math.PI) * width);
    return one * one * (deep ? Math.min(1, one * spacing[2] * factor) : 1);
  }

  /** What turns the image's values into the grid's. */
  float gain() {
    return (float) (1 / unit);
  }

  /** The deviation of the noise in the smoothed grid, at one of its values. */
  float noise(float value) {
    return (float) Math.sqrt(noiseShare * survey.greyVariance(value * unit)) * Math.abs(gain());
  }

  Grid smoothed(Grid grid, double width) {
    return grid.smoothed(width / spacing[0], width / spacing[1], width / spacing[2]);
  }

  /** How many pixels of the grid a window needs around the part whose objects it finds. */
  int margin() {
    double diameter =
        !settings.hasWalls()
            ? 2 * radius
            : Double.isNaN(settings.size) ? 0 : settings.size / factor;
    return (int) Math.max(settings.hasWalls() ? 192 : 96, Math.min(3 * diameter, 1024));
  }

  /** Numbers from 1, with gaps, on the objects. Only usable voxels can belong to one. */
  int[] label(Grid image, boolean[] usable, Job job) {
    Grid smooth = smoothed(image, smoothing);
    return settings.hasWalls()
        ? new WalledCells(this, smooth, settings.size / factor / 2).label(usable, job)
        : new SolidObjects(this, smooth).label(usable, job);
  }

  /** The voxels in a ball of that radius, or in a disc if the grid is flat. */
  double voxelsIn(double ballRadius, Grid grid) {
    double slices = Math.max(1, Math.min(grid.size[2], 4 * ballRadius / (3 * spacing[2])));
    return Math.PI * ballRadius * ballRadius / spacing[1] * slices;
  }
}
