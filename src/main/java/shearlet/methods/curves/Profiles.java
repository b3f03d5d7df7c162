package shearlet.methods.curves;

import java.util.List;
import java.util.stream.Collectors;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Quantiles;
import shearlet.methods.linking.Crest;
import shearlet.methods.scene.Scene;

/** Reads the image under a chain of crests. */
final class Profiles {
  private static final int BATCH = 48;

  private final Scene scene;
  private final CurveSettings settings;
  private final PixelShape shape;

  Profiles(Scene scene, CurveSettings settings, PixelShape shape) {
    this.scene = scene;
    this.settings = settings;
    this.shape = shape;
  }

  /** Sets each crest's intensity, as the mean over the colours, and a ridge's width. */
  void measure(List<Crest> chain) {
    for (int first = 0; first < chain.size(); first += BATCH) {
      List<Crest> batch = chain.subList(first, Math.min(first + BATCH, chain.size()));
      List<Patch> colours =
          scene.channels().stream()
              .map(colour -> colour.read(Crest.hull(batch)))
              .collect(Collectors.toList());
      batch.forEach(
          crest ->
              crest.setIntensity(
                  colours.stream().mapToDouble(colour -> colour.get(crest.x, crest.y)).sum()
                      / colours.size()));
    }
    if (settings.isRidges()) {
      double scale = Quantiles.median(chain.stream().mapToDouble(crest -> crest.scale).toArray());
      new LineWidth(scene, settings.inverted(), scale, shape).measure(chain);
    }
  }
}
