package shearlet.settings;

import shearlet.options.Option;

/** What a test image shows. */
public enum Scene {
  CELLS,
  FILAMENTS,
  FIBRES,
  STRIPES,
  VOLUME,
  FOCUS;

  public static final Option<Scene> OPTION =
      Option.choice("scene", Scene.class)
          .described(
              "Scene",
              "Nuclei, crossing filaments, aligned fibres that turn with time, nuclei behind vertical stripes, a Z stack of nuclei, or a focus series of fibres on a slope.");
}
