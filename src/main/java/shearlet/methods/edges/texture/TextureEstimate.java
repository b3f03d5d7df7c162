package shearlet.methods.edges.texture;

import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings;

/** What holds for a whole plane, or for several, before its textured regions are sought. */
public final class TextureEstimate {
  private static final double USUAL_SCALE = 1.5;

  final CurveSettings settings;
  final double scale;

  /** The amplitude of a typical texture; NaN if each plane has its own. */
  final double typical;

  private final EstimationSample sample;
  private final double greyLevel;

  /** Planes that share a typical texture take that of the sample's planes with the clearest. */
  public TextureEstimate(EstimationSample sample, CurveSettings settings, boolean shared, Job job) {
    this.sample = sample;
    this.settings = settings;
    scale = CommonSettings.orElse(settings.size, USUAL_SCALE);
    greyLevel = sample.greyLevel();
    typical =
        shared
            ? sample.upperQuartile(image -> threshold(detail(image, job.part(0))).typical)
            : Double.NaN;
  }

  /** Of the selection's box. */
  Detail detail(PreparedImage image, Job job) {
    return new Detail(image.selected(job.part(0)), scale, job);
  }

  TextureThreshold threshold(Detail detail) {
    return new TextureThreshold(detail, sample.noisiest(), sample.noiseIsGiven, greyLevel);
  }
}
