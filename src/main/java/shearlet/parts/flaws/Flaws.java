package shearlet.parts.flaws;

import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;

/** A plane without its flaws: outliers take their surroundings' value, and padding is missing. */
public final class Flaws {
  /** Whole numbers span no more. */
  private static final float HUGE = 0x1p32f;

  public final Plane screened;
  public final long outliers;
  public final long padding;

  private Flaws(Plane screened, long outliers, long padding) {
    this.screened = screened;
    this.outliers = outliers;
    this.padding = padding;
  }

  /** Takes every pixel for a measurement. */
  public static Flaws none(Plane plane) {
    return new Flaws(plane, 0, 0);
  }

  public static Flaws find(FilledPlane plane, Job job) {
    Replacements padding = Padding.find(plane, job.part(0.3));
    Plane unpadded = padding.applyTo(plane.raw);
    // Padding far from the data would hide every outlier in its range.
    FilledPlane range =
        padding.count() > 0 && plane.max - plane.min > HUGE
            ? FilledPlane.of(unpadded, job.part(0))
            : plane;
    Replacements outliers = Outliers.find(unpadded, range.min, range.max, job.part(0.7));
    return new Flaws(outliers.applyTo(unpadded), outliers.count(), padding.count());
  }
}
