package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import shearlet.commands.data.Axes;
import shearlet.commands.data.Layout;
import shearlet.commands.data.Storage;
import shearlet.commands.options.Option;
import shearlet.kernel.Box;
import shearlet.kernel.Encoding;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Sink;
import shearlet.methods.scene.Sample;
import shearlet.transforms.subdivision.LineMask;

/** The options that several commands have, and what they do. */
final class Shared {
  /** Which of the two transforms. */
  enum Transform {
    INVARIANT,
    TREE
  }

  private enum Estimate {
    PLANE,
    SHARED
  }

  private enum Type {
    FLOAT,
    SAME
  }

  static final String TERNARY = "-1,0,1";

  static final Option<Double> NOISE =
      Option.estimated("noise", 0, Float.MAX_VALUE)
          .described("Noise level", "The standard deviation of the noise, in the image's values.");
  static final Option<Estimate> ESTIMATE =
      Option.choice("estimate", Estimate.class)
          .described(
              "Estimate for",
              "Estimate for each plane, or once for all slices and frames of a channel, so that results do not flicker.");
  static final Option<Type> TYPE =
      Option.choice("type", Type.class)
          .described(
              "Result type", "32-bit and unclipped, or rounded and clipped to the input's type.");

  private Shared() {}

  /** Computes one result plane from the input plane of that index. */
  interface PlaneStep {
    void run(int plane, Sink sink, Job job);
  }

  static Option<LineMask> mask() {
    return Option.text(
            "mask",
            LineMask.DEFAULT,
            String.join(", ", LineMask.names()) + ", or up to " + LineMask.MOST_TAPS + " taps",
            LineMask::parse)
        .described(
            "Mask",
            "The mask on the line: a name, or centred taps such as -1/16,0,9/16,1,9/16,0,-1/16.");
  }

  static Option<String> shears() {
    return Option.choice("shears", Arrays.asList("0,1", TERNARY))
        .described("Shears", "The shears that paths are made of.");
  }

  /**
   * Gives each plane its estimate: its own, or with {@code estimate=shared} its channel's.
   *
   * @param estimator estimates from the planes of the given indices
   */
  static <T> BiFunction<Integer, Job, T> estimates(
      Run run, Axes axes, BiFunction<int[], Job, T> estimator) {
    if (run.get(ESTIMATE) == Estimate.PLANE) {
      return (plane, job) -> estimator.apply(new int[] {plane}, job);
    }
    List<T> byChannel = new ArrayList<>();
    for (int channel = 0; channel < axes.channels; channel++) {
      int first = channel;
      byChannel.add(
          estimator.apply(
              Arrays.stream(Sample.spread(axes.slices * axes.frames))
                  .map(i -> first + i * axes.channels)
                  .toArray(),
              run.job().part(0)));
    }
    return (plane, job) -> byChannel.get(axes.channel(plane));
  }

  /** Makes the main result plane by plane, in the type that {@link #TYPE} asks for. */
  static void mapPlanes(Run run, Layout layout, PlaneStep step) {
    Encoding encoding = run.get(TYPE) == Type.SAME ? layout.encoding() : Encoding.FLOAT;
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
