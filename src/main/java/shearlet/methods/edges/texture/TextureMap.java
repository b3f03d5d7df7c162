package shearlet.methods.edges.texture;

import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.CommonSettings;

/** The fine detail of an image's selection, and the region in which it is texture. */
public final class TextureMap {
  /** The value of {@link #share} on the region's border. */
  public static final float BORDER = TexturedRegion.MAJORITY;

  /** In the image's values. */
  public final Plane amplitude;

  /** The textured share of each pixel's neighbourhood. */
  public final Plane share;

  /** The standard deviation of that neighbourhood, in pixels. */
  public final double neighbourhood;

  private final double scale;
  private final double low;
  private final double high;

  public TextureMap(PreparedImage prepared, TextureEstimate estimate, Job job) {
    Detail detail = estimate.detail(prepared, job.part(0.6));
    Thresholds given = Thresholds.of(estimate.settings);
    TextureThreshold automatic = estimate.threshold(detail);
    CoarseMap threshold =
        given.areGiven()
            ? detail.light.constant(given.low)
            : automatic.map(
                CommonSettings.orElse(estimate.typical, automatic.typical), given.factor);
    TexturedRegion region =
        new TexturedRegion(detail, threshold, CommonSettings.orElse(given.high, 0), job.part(0.4));
    amplitude = placed(new CoarseMap(detail.level, detail.amplitude), prepared);
    share = placed(region.share(), prepared);
    scale = estimate.scale;
    neighbourhood = TexturedRegion.NEIGHBOURHOOD * scale;
    low = Quantiles.median(threshold.valuesWhere(detail.measured));
    high = CommonSettings.orElse(given.high, low);
  }

  public void report(Estimation.Listener listener, int picture) {
    listener.note("scale", picture, scale);
    listener.note("low", picture, low);
    listener.note("high", picture, high);
  }

  /** A map of the selection's box as a plane of the whole image. */
  private static Plane placed(CoarseMap map, PreparedImage prepared) {
    Box area = prepared.region.box;
    return Plane.of(
        prepared.bounds(),
        (box, into) -> map.read(0, box.shift(-area.x, -area.y), into.shift(-area.x, -area.y)));
  }
}
