package shearlet.methods.focus;

import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Work;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.FocusSettings;

/** The entry point of extended depth of field. */
public final class Focusing {
  private final Hyperstack series;
  private final Work work;
  private final FocusSettings.Output output;

  private Focusing(Hyperstack series, Work work) {
    this.series = series;
    this.work = work;
    output = work.values.get(FocusSettings.OUTPUT);
  }

  /** One picture for each frame of the selection's bounding box. */
  public static Hyperstack focus(Hyperstack image, Work work) {
    Axes axes = image.axes();
    if (axes.slices < 2) {
      throw new IllegalArgumentException(
          "A focus series needs at least 2 slices along Z, and there is one. "
              + (axes.frames * axes.channels > image.layout.colours()
                  ? "If its planes are counted as frames or channels, correct that in Image > Properties."
                  : "Take a Z stack."));
    }
    Focusing focusing = new Focusing(image.cropped(), work);
    Hyperstack result = work.newImage(focusing.layout());
    work.job.forEachPlane(
        axes.frames, result.bounds().area(), (job, frame) -> focusing.fuse(frame, result, job));
    return result;
  }

  /** In as few strips as memory allows, since each goes through all slices. */
  private void fuse(int frame, Hyperstack result, Job all) {
    Axes axes = series.axes();
    long fitting = all.scratchBytes / Fusion.bytesAPixel(axes.channels) / axes.width;
    int strips = Tiling.divideUp(axes.height, (int) Math.max(1, Math.min(axes.height, fitting)));
    int rows = Tiling.divideUp(axes.height, strips);
    for (int top = 0; top < axes.height; top += rows) {
      Box strip = new Box(0, top, axes.width, rows).intersect(series.bounds());
      Job job = all.part((double) strip.height / axes.height / axes.slices);
      Fusion fusion =
          new Fusion(
              strip,
              axes.channels,
              work.values.get(FocusSettings.WINDOW),
              output != FocusSettings.Output.IMAGE);
      for (int z = 0; z < axes.slices; z++) {
        int first = axes.plane(0, z, frame);
        PreparedImage slice =
            PreparedImage.of(
                Lists.generate(axes.channels, channel -> series.plane(first + channel)),
                series.selection(),
                work.estimation(),
                job.part(0));
        fusion.add(slice, (float) height(z), job);
      }
      for (int channel = 0; channel < result.axes().channels; channel++) {
        Sink sink = result.sink(result.axes().plane(channel, 0, frame));
        Tiling.copy(fusion.result(channel), strip, sink, job.part(0));
      }
    }
  }

  /** As the source counts and calibrates it, whichever slices were chosen. */
  private double height(int z) {
    int slice = series.position(series.pictureAxes().plane(0, z, 0))[1];
    AxisScale scale = series.source().layout.calibration().z;
    return output == FocusSettings.Output.HEIGHT ? (slice - scale.origin) * scale.step : slice + 1;
  }

  private Layout layout() {
    Layout source = series.layout;
    Axes all = source.axes();
    if (output == FocusSettings.Output.IMAGE) {
      Axes axes = new Axes(all.width, all.height, all.channels, 1, all.frames);
      return source
          .withAxes(axes)
          .withEncoding(Encoding.FLOAT)
          .withLabels(plane -> commonLabel(axes.channel(plane), axes.frame(plane)));
    }
    AxisScale z = source.calibration().z;
    if (output == FocusSettings.Output.HEIGHT && !z.known) {
      work.listener.warn(
          "The distance between slices is not known, so each counts as 1. Give it in Image > Properties.");
    }
    double first = height(0);
    double last = height(all.slices - 1);
    return source
        .coloursJoined()
        .withAxes(new Axes(all.width, all.height, 1, 1, all.frames))
        .withEncoding(Encoding.FLOAT)
        .withDisplay(Display.PLAIN.withRange(Math.min(first, last), Math.max(first, last)))
        .withLabels(
            plane -> output == FocusSettings.Output.SLICE ? "slice" : "height (" + z.unit + ")");
  }

  /** Such as a channel's name; one that differs between slices does not hold for the result. */
  private String commonLabel(int channel, int frame) {
    String label = series.layout.label(series.axes().plane(channel, 0, frame));
    return label.equals(series.layout.label(series.axes().plane(channel, 1, frame))) ? label : "";
  }
}
