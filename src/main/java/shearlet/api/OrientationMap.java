package shearlet.api;

import java.util.Collections;
import java.util.Objects;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.image.RegionSet;
import shearlet.methods.orientation.Orientation;
import shearlet.options.Values;
import shearlet.settings.OrientationSettings;
import shearlet.settings.OrientationSettings.MapKind;

/** The direction around each pixel. Each result is computed when it is asked for. */
public final class OrientationMap {
  private final Call call;

  OrientationMap(Call call) {
    this.call = call;
  }

  public Img<FloatType> angle() {
    return map(MapKind.ANGLE, false, new FloatType());
  }

  /** From 0 where no direction leads to 1 where all is parallel. */
  public Img<FloatType> coherency() {
    return map(MapKind.COHERENCY, false, new FloatType());
  }

  /**
   * Angle as hue, coherency as saturation and the image as brightness; the key lies in the lower
   * right corner.
   */
  public Img<ARGBType> colour(boolean withKey) {
    return map(MapKind.COLOUR, withKey, new ARGBType());
  }

  private <T extends NativeType<T>> Img<T> map(MapKind kind, boolean withKey, T type) {
    Values values = call.values.with(OrientationSettings.MAP, kind);
    values = withKey ? values : values.with(OrientationSettings.KEY, OrientationSettings.Key.NONE);
    RegionSet none = picture -> Collections.emptyList();
    return call.with(values)
        .image(
            type, (image, work) -> Objects.requireNonNull(new Orientation(image, none, work).map));
  }
}
