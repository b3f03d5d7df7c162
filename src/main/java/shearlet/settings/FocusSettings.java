package shearlet.settings;

import shearlet.options.Option;

/** The options of extended depth of field. */
public final class FocusSettings {
  /** What the result holds. */
  public enum Output {
    IMAGE,
    SLICE,
    HEIGHT
  }

  public static final Option<Output> OUTPUT =
      Option.choice("output", Output.class)
          .described(
              "Output",
              "The sharp image, or a height map: the slice in focus counted from 1, or its calibrated Z.");

  public static final Option<Double> WINDOW =
      Option.number("window", "6", 1, 64)
          .described(
              "Window (pixels)",
              "How far around a pixel sharpness is judged, as a standard deviation. Raise it if the result is patchy, and lower it for steep or overlapping parts.");

  private FocusSettings() {}
}
