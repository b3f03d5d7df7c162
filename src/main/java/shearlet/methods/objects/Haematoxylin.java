package shearlet.methods.objects;

import java.util.List;
import shearlet.image.Hyperstack;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;

/** The amount of haematoxylin in a brightfield image, by colour deconvolution. */
final class Haematoxylin {
  /** The difference in that amount that a few of 255 levels make in pale tissue. */
  static final double ROUNDING = 0.02;

  /**
   * The optical densities in red, green and blue of haematoxylin, eosin and DAB, from Ruifrok and
   * Johnston (2001).
   */
  private static final double[][] STAINS = {
    {0.65, 0.70, 0.29}, {0.07, 0.99, 0.11}, {0.27, 0.57, 0.78}
  };

  /** Stray light as a share of white. It keeps the noise of nearly black pixels small. */
  private static final double GLARE = 0.05;

  private static final int LEVELS = 255 * 16;

  private Haematoxylin() {}

  /** Of each picture of an RGB image. */
  static Hyperstack of(Hyperstack colours, Job job) {
    if (colours.layout.colours() < 3) {
      throw new IllegalArgumentException(
          "Haematoxylin needs an RGB image, or three channels for red, green and blue. Choose all channels, or the kind dark.");
    }
    float[] densities = new float[LEVELS + 1];
    for (int level = 0; level <= LEVELS; level++) {
      densities[level] = (float) -StrictMath.log(GLARE + (double) level / LEVELS);
    }
    return colours.merged(planes -> amount(planes, densities, job.part(0)));
  }

  /** The weights that give 1 for haematoxylin, and 0 for the other two stains. */
  private static double[] weights() {
    double[] weights = new double[3];
    double own = 0;
    for (int i = 0; i < 3; i++) {
      weights[i] =
          STAINS[1][(i + 1) % 3] * STAINS[2][(i + 2) % 3]
              - STAINS[1][(i + 2) % 3] * STAINS[2][(i + 1) % 3];
      own += weights[i] * STAINS[0][i];
    }
    for (int i = 0; i < 3; i++) {
      weights[i] /= own;
    }
    return weights;
  }

  private static Plane amount(List<Plane> colours, float[] densities, Job job) {
    double white =
        colours.stream().mapToDouble(plane -> FilledPlane.of(plane, job).max).max().orElse(0);
    float gain = white > 0 ? (float) (LEVELS / white) : 0;
    double[] weights = weights();
    return Plane.of(
        colours.get(0).bounds(),
        (box, into) -> {
          into.fill(box, 0);
          for (int colour = 0; colour < 3; colour++) {
            Patch light = colours.get(colour).read(box);
            float weight = (float) weights[colour];
            for (int y = box.y; y < box.bottom(); y++) {
              float[] row = light.row(y);
              float[] out = into.row(y);
              for (int i = 0, at = into.column(box.x); i < row.length; i++, at++) {
                out[at] +=
                    Float.isFinite(row[i])
                        ? weight * densities[Math.max(0, (int) (gain * row[i] + 0.5f))]
                        : Float.NaN;
              }
            }
          }
        });
  }
}
