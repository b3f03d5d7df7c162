package shearlet.settings;

import shearlet.options.Option;
import shearlet.transforms.bank.Wedges;

/** The options of texture. */
public final class TextureSettings {
  public static final Option<Integer> SCALES =
      Option.integer("scales", String.valueOf(Wedges.DEFAULT_SCALES), 1, Wedges.MOST_SCALES)
          .described(
              "Scales",
              "How many sizes of detail to measure. The first repeats every 2 to 4 pixels, and each further one doubles that.");

  public static final Option<Double> MARGIN =
      Option.estimated("margin", 0, 64)
          .described(
              "Margin (pixels)",
              "The rim of each region that is left out, so that its outline is no texture. Auto is 2 to 8, by the region's width.");

  public static final Option<Boolean> FEATURES =
      Option.flag("features", false)
          .described(
              "Feature stack",
              "Also gives the same measures around each pixel, as channels for a pixel classifier.");

  private TextureSettings() {}
}
