package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.api.Shearlets;
import shearlet.image.Hyperstack;
import shearlet.image.ImageJMetadata;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;

/** The options that several commands have, which only say how a result is stored or shown. */
final class CommonOptions {
  private enum Type {
    FLOAT,
    SAME
  }

  static final Option<Type> TYPE =
      Option.choice("type", Type.class)
          .described(
              "Result type", "32-bit and unclipped, or rounded and clipped to the input's type.");

  private CommonOptions() {}

  /** A command's own options, and after them those of the estimates. */
  static List<Option<?>> withEstimation(Option<?>... own) {
    return Lists.concat(Arrays.asList(own), CommonSettings.ESTIMATION);
  }

  /** The API, with the main result in the type that {@link #TYPE} asks for. */
  static Shearlets typed(Run run) {
    Storage typing =
        (role, layout) -> {
          if (!role.equals(Storage.MAIN)) {
            return run.allocate(role, layout);
          }
          Layout typed = typed(run.values, layout, run.input());
          if (run.input().layout.metadata().density.isPresent()
              && !typed.metadata().density.isPresent()) {
            run.outcome.figures.warn(
                "ImageJ applies no density calibration to 32 bits, so the result has the uncalibrated values. To keep the calibration, use type=same.");
          }
          return run.allocate(role, typed);
        };
    return run.hosted(typing).shearlets;
  }

  static Layout typed(Values values, Layout result, Hyperstack input) {
    Encoding own = input.layout.encoding();
    Layout typed = values.get(TYPE) == Type.SAME ? result.withEncoding(own) : result;
    ImageJMetadata metadata = input.layout.metadata();
    return typed.withMetadata(typed.encoding() == own ? metadata : metadata.withoutDensity());
  }
}
