package shearlet.parts.noise;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A camera's variance against brightness: a straight line, which rises by one photon's worth. */
final class PhotonLine {
  final double slope;

  private final double brightness;
  private final double variance;

  /** By least squares, in which a bin counts as far as its noise shows. */
  PhotonLine(List<Bin> bins) {
    brightness = mean(bins, bin -> bin.brightness);
    variance = mean(bins, bin -> bin.least);
    double covariance = mean(bins, bin -> (bin.brightness - brightness) * (bin.least - variance));
    double spread =
        mean(bins, bin -> (bin.brightness - brightness) * (bin.brightness - brightness));
    double scatter = mean(bins, bin -> (bin.least - variance) * (bin.least - variance));
    // An empty field's bins differ only by chance, so the slope is shrunk: by the error of their
    // brightness, and by the share of their scatter that the line explains.
    double fitted = covariance / (spread + variance / (Blocks.SIZE * bins.size()));
    slope = covariance > 0 ? fitted * (covariance / spread) * (covariance / scatter) : 0;
  }

  double at(double level) {
    return variance + slope * (level - brightness);
  }

  private static double mean(List<Bin> bins, ToDoubleFunction<Bin> value) {
    double sum = 0;
    double weights = 0;
    for (Bin bin : bins) {
      // That the ground has no noise is exact, so it counts as much as all other bins.
      double weight = bin.isSilent() ? bins.size() : bin.certainty() * bin.certainty();
      sum += weight * value.applyAsDouble(bin);
      weights += weight;
    }
    return weights > 0 ? sum / weights : 0;
  }
}
