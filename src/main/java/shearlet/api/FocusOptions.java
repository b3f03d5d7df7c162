package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.methods.focus.Focusing;
import shearlet.options.Values;
import shearlet.settings.FocusSettings;

/** What is made of a focus series. Immutable; checked when it is used. */
public final class FocusOptions {
  final Values values;

  /** Internal: the options of a command. */
  public FocusOptions(Values values) {
    this.values = values;
  }

  /** The sharp image. All channels share one set of weights. */
  public static FocusOptions image() {
    return new FocusOptions(Values.DEFAULTS);
  }

  /** The slice in focus, fractional and counted from 1. The map has no channels. */
  public static FocusOptions slice() {
    return new FocusOptions(Values.DEFAULTS.with(FocusSettings.OUTPUT, FocusSettings.Output.SLICE));
  }

  /** The same as a calibrated Z, which is 0 at the image's origin. */
  public static FocusOptions height() {
    return new FocusOptions(
        Values.DEFAULTS.with(FocusSettings.OUTPUT, FocusSettings.Output.HEIGHT));
  }

  /** How far around a pixel sharpness is judged, as a standard deviation from 1 to 64 pixels. */
  public FocusOptions withWindow(double pixels) {
    return new FocusOptions(values.with(FocusSettings.WINDOW, pixels));
  }

  Img<FloatType> applyTo(Call call) {
    boolean isMap = values.get(FocusSettings.OUTPUT) != FocusSettings.Output.IMAGE;
    return call.cropped().without(isMap ? "CZ" : "Z").image(new FloatType(), Focusing::focus);
  }
}
