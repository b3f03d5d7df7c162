package shearlet.commands;

import java.util.function.IntFunction;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Sink;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

/** Results that have their input's values, as floats or in its own type. */
final class ResultType {
  private enum Type {
    FLOAT,
    SAME
  }

  static final Option<Type> OPTION =
      Option.choice("type", Type.class)
          .described(
              "Result type", "32-bit and unclipped, or rounded and clipped to the input's type.");

  private ResultType() {}

  /** Starts the main result in the type that {@link #OPTION} asks for. */
  static IntFunction<Sink> newImage(Run run, Layout layout) {
    return run.newImage(Storage.MAIN, of(run.values(), layout));
  }

  static Layout of(Values values, Layout layout) {
    return values.get(OPTION) == Type.SAME ? layout : layout.withEncoding(Encoding.FLOAT);
  }
}
