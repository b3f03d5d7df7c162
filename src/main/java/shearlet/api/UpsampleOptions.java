package shearlet.api;

import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.geometry.Across;
import shearlet.methods.upsample.ShearMap;
import shearlet.methods.upsample.Upsampling;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.UpsampleSettings;

/** How an image is enlarged. Immutable; checked when it is used. */
public final class UpsampleOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public UpsampleOptions(Values values) {
    this.values = values;
  }

  /** By a factor above 1 and up to 16; the size is rounded, and pixel 0 stays at 0. */
  public static UpsampleOptions by(double factor) {
    return new UpsampleOptions(
        Values.DEFAULTS.with(UpsampleSettings.FACTOR, Option.textOf(factor)));
  }

  /** Across Z, by the factor that makes the voxels cubic. */
  public static UpsampleOptions isotropic() {
    return new UpsampleOptions(Values.DEFAULTS.with(UpsampleSettings.FACTOR, "isotropic"))
        .acrossZ();
  }

  /** Refines Z alone. */
  public UpsampleOptions acrossZ() {
    return new UpsampleOptions(values.with(UpsampleSettings.ACROSS, Across.Z));
  }

  /** Keeps the field of view, from the outer edge of the first pixel to that of the last. */
  public UpsampleOptions centred() {
    return new UpsampleOptions(values.with(UpsampleSettings.ALIGN, UpsampleSettings.Align.CENTRE));
  }

  /** Takes the noise to have this deviation. A direction is chosen only where it exceeds that. */
  public UpsampleOptions withNoise(double deviation) {
    return new UpsampleOptions(values.with(CommonSettings.NOISE, deviation));
  }

  /** For labels and masks: the result has the same values, with smooth outlines. */
  public UpsampleOptions ofLabels() {
    return new UpsampleOptions(
        values.with(UpsampleSettings.CONTENT, UpsampleSettings.Content.LABELS));
  }

  Map<String, Img<FloatType>> mapOf(Call call) {
    Call mapping = call.with(values.with(UpsampleSettings.MAP, true)).cropped();
    return mapping.measures(
        ShearMap.names(new UpsampleSettings(mapping.values).acrossZ), Upsampling::map);
  }
}
