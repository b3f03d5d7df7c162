package shearlet.api;

import shearlet.options.Values;
import shearlet.settings.TextureSettings;

/** How texture is measured. Immutable; checked when it is used. */
public final class TextureOptions {
  final Values values;

  private TextureOptions(Values values) {
    this.values = values;
  }

  /** Four scales, and a margin that follows each region's width. */
  public static TextureOptions automatic() {
    return new TextureOptions(Values.DEFAULTS);
  }

  /** From 1 to 6. */
  public TextureOptions withScales(int count) {
    return new TextureOptions(values.with(TextureSettings.SCALES, count));
  }

  /** The rim of each region that is left out, from 0 to 64 pixels. */
  public TextureOptions withMargin(double pixels) {
    return new TextureOptions(values.with(TextureSettings.MARGIN, pixels));
  }
}
