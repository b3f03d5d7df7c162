package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import shearlet.commands.data.Axes;
import shearlet.commands.data.Layout;
import shearlet.commands.data.Stack;
import shearlet.commands.data.Table;
import shearlet.kernel.Job;
import shearlet.methods.scene.Sample;
import shearlet.methods.scene.Scene;

/**
 * An input as the scenes that edges, ridges and orientation look at: one for all the colours of
 * RGB.
 */
final class Pictures {
  private final Run run;
  private final Stack input;

  /** The layout of a result with one plane for each scene. */
  final Layout layout;

  /** Works on one scene with what was estimated for it. */
  interface Step<T> {
    void run(int picture, Scene scene, T estimate, Job job);
  }

  Pictures(Run run) {
    this.run = run;
    input = run.input();
    layout = input.layout().coloursJoined();
  }

  <T> void forEach(BiFunction<Sample, Job, T> estimator, Step<T> step) {
    Estimates<Scene, T> estimates =
        new Estimates<>(
            run,
            layout.axes(),
            picture -> scene(picture, run.job().part(0)),
            (count, scenes, job) -> estimator.apply(Sample.ofSeries(count, scenes, job), job));
    run.job()
        .forEachPlane(
            layout.axes().planes(),
            layout.axes().bounds().area(),
            (job, picture) -> {
              Scene scene = scene(picture, job.part(0.02));
              T estimate = estimates.of(scene, layout.axes().channel(picture), job.part(0.13));
              step.run(picture, scene, estimate, job.part(0.85));
            });
  }

  /** A table whose rows start with the image's title and a plane's channel, slice and frame. */
  static Table table(String... columns) {
    List<String> all = new ArrayList<>(Arrays.asList("Image", "C", "Z", "T"));
    Collections.addAll(all, columns);
    return new Table(all);
  }

  void addRow(Table table, int picture, double... numbers) {
    Axes axes = layout.axes();
    DoubleStream position =
        DoubleStream.of(
            axes.channel(picture) + 1, axes.slice(picture) + 1, axes.frame(picture) + 1);
    table.add(
        Collections.singletonList(input.title()),
        DoubleStream.concat(position, Arrays.stream(numbers)).toArray());
  }

  private Scene scene(int picture, Job job) {
    return new Scene(input.picture(picture), input.selection(), job);
  }
}
