package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.image.Outline;
import shearlet.image.Stack;
import shearlet.image.StackCalibration;
import shearlet.image.Table;
import shearlet.methods.objects.Particle;

/** The table and the outlines of objects. */
final class ObjectReport {
  private final Stack input;
  private final List<int[]> stacks;
  private final List<List<Particle>> found;
  private final boolean deep;

  ObjectReport(Stack input, List<int[]> stacks, List<List<Particle>> found) {
    this.input = input;
    this.stacks = stacks;
    this.found = found;
    deep = stacks.get(0).length > 1;
  }

  Table table(int channels) {
    List<String> columns = new ArrayList<>(Arrays.asList("Object", "X", "Y"));
    columns.addAll(deep ? Arrays.asList("Depth", "Volume") : Arrays.asList("Area", "Perimeter"));
    Collections.addAll(columns, "Elongation", "Angle");
    for (int channel = 1; channel <= channels; channel++) {
      Collections.addAll(columns, "Mean_C" + channel, "Total_C" + channel);
    }
    PlaneTable table = new PlaneTable(input, columns.toArray(new String[0]));
    for (int stack = 0; stack < stacks.size(); stack++) {
      for (int i = 0; i < found.get(stack).size(); i++) {
        Particle particle = found.get(stack).get(i);
        table.add(
            stacks.get(stack)[(int) Math.rint(particle.centre(2))], row(particle, i + 1, channels));
      }
    }
    return table.table;
  }

  /** One for each slice of each object. */
  List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>();
    for (int stack = 0; stack < stacks.size(); stack++) {
      for (int i = 0; i < found.get(stack).size(); i++) {
        Particle particle = found.get(stack).get(i);
        for (int z = particle.firstSlice(); z <= particle.lastSlice(); z++) {
          List<int[]> runs = particle.runsIn(z);
          double[] xs =
              runs.stream().flatMapToDouble(run -> DoubleStream.of(run[1], run[2] - 1)).toArray();
          double[] ys =
              runs.stream().flatMapToDouble(run -> DoubleStream.of(run[0], run[0])).toArray();
          outlines.add(
              new Outline("object " + (i + 1), stacks.get(stack)[z], xs, ys, Outline.Form.AREA));
        }
      }
    }
    outlines.removeIf(outline -> outline.points() == 0);
    return outlines;
  }

  private double[] row(Particle particle, int label, int channels) {
    StackCalibration calibration = input.layout().calibration();
    DoubleStream.Builder row = DoubleStream.builder().add(label);
    row.add(calibration.xOf(particle.centre(0)))
        .add(calibration.yOf(particle.centre(1), input.axes().height));
    row.add(deep ? calibration.zOf(particle.centre(2)) : particle.area())
        .add(deep ? particle.volume() : particle.perimeter());
    row.add(particle.elongation()).add(particle.angle());
    for (int channel = 0; channel < channels; channel++) {
      row.add(particle.mean(channel)).add(particle.total(channel));
    }
    return row.build().toArray();
  }
}
