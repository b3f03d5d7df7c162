package shearlet.methods.stripes;

import java.util.List;
import shearlet.kernel.pixels.Plane;

/** What a search for stripes found. */
final class Stripes {
  /** One for each direction, the clearest first. */
  final List<StripePattern> patterns;

  /** What 1 in the patterns is in the image's values. */
  final float unit;

  /** Whether lines were left alone since they look like the specimen's. */
  final boolean keptFibres;

  Stripes(List<StripePattern> patterns, float unit, boolean keptFibres) {
    this.patterns = patterns;
    this.unit = unit;
    this.keptFibres = keptFibres;
  }

  static Plane without(List<StripePattern> patterns, Plane plane) {
    Plane clean = plane;
    for (StripePattern pattern : patterns) {
      clean = pattern.removedFrom(clean);
    }
    return clean;
  }
}
