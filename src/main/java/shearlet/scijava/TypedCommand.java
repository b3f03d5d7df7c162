package shearlet.scijava;

import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import shearlet.options.Option;

/**
 * What the commands {@code ShearletDenoise}, {@code ShearletEdges} and so on have in common. The
 * build writes one for each command, with a parameter for each option, and for the image either
 * {@code image}, an ImagePlus, or {@code img}, an imglib2 image.
 */
@SuppressWarnings({"NullAway.Init", "UnusedVariable", "FieldCanBeLocal"})
abstract class TypedCommand implements Command {
  private final Map<String, String> texts = new LinkedHashMap<>();

  @Parameter private DefaultShearletService service;

  @Parameter(type = ItemIO.OUTPUT)
  private ShearletResult result;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus resultImage;

  /** An option that is still at its first value is left out. */
  final void set(String key, @Nullable Object value, Object first) {
    texts.compute(
        key,
        (same, old) ->
            value == null || value.equals(first)
                ? null
                : value instanceof String ? (String) value : Option.textOf(value));
  }

  final void run(String name, @Nullable Object image) {
    result = service.run(name, image, texts);
    resultImage = result.firstImage();
  }
}
