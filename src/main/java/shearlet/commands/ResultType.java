package shearlet.commands;

import java.util.function.IntFunction;
import shearlet.commands.data.Layout;
import shearlet.commands.data.Storage;
import shearlet.commands.options.Option;
import shearlet.kernel.Box;
import shearlet.kernel.Encoding;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Sink;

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

  /** Computes one result plane from the input plane of that index. */
  interface PlaneStep {
    void run(int plane, Sink sink, Job job);
  }

  /** Makes the main result plane by plane, in the type that {@link #OPTION} asks for. */
  static void mapPlanes(Run run, Layout layout, PlaneStep step) {
    Encoding encoding = run.get(OPTION) == Type.SAME ? layout.encoding() : Encoding.FLOAT;
    Layout result =
        (encoding == Encoding.RGB ? layout.coloursJoined() : layout).withEncoding(encoding);
    if (layout.encoding() == Encoding.RGB) {
      // Channels that were each stretched to their own range would show other colours.
      result = result.withLook(result.look().withRange(0, 0xff));
    }
    IntFunction<Sink> sinks = run.newImage(Storage.MAIN, result);
    Box bounds = layout.axes().bounds();
    run.job()
        .forEachPlane(
            result.axes().planes(),
            bounds.area(),
            (job, plane) -> {
              if (encoding != Encoding.RGB) {
                step.run(plane, sinks.apply(plane), job);
                return;
              }
              Patch packed = new Patch(bounds);
              for (int colour = 0; colour < 3; colour++) {
                step.run(
                    3 * plane + colour, colourSink(packed, 16 - 8 * colour), job.part(1.0 / 3));
              }
              sinks.apply(plane).write(bounds, packed);
            });
  }

  private static Sink colourSink(Patch packed, int shift) {
    return (box, from) -> {
      for (int y = box.y; y < box.bottom(); y++) {
        for (int x = box.x; x < box.right(); x++) {
          packed.set(
              x,
              y,
              ((int) packed.get(x, y) & ~(0xff << shift))
                  | (Encoding.clip(from.get(x, y), 0xff) << shift));
        }
      }
    };
  }
}
