package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.api.FoundObject;
import shearlet.image.Hyperstack;
import shearlet.image.StackCalibration;
import shearlet.running.Run;

/** The table of objects. */
final class ObjectReport {
  private ObjectReport() {}

  /** Deep objects were found in 3-D. */
  static void publish(Run run, List<FoundObject> found, boolean deep, int channels) {
    Hyperstack input = run.input();
    List<String> columns = new ArrayList<>(Arrays.asList("Object", "X", "Y"));
    columns.addAll(deep ? Arrays.asList("Depth", "Volume") : Arrays.asList("Area", "Perimeter"));
    Collections.addAll(columns, "Elongation", "Angle");
    for (int channel = 1; channel <= channels; channel++) {
      Collections.addAll(columns, "Mean_C" + channel, "Total_C" + channel);
    }
    PlaneTable table = new PlaneTable(run, "objects", columns.toArray(new String[0]));
    StackCalibration calibration = input.layout.calibration();
    int sliceStep = input.pictureAxes().channels;
    for (FoundObject object : found) {
      double[] centre = object.centre();
      DoubleStream.Builder row = DoubleStream.builder().add(object.label());
      row.add(calibration.xOf(centre[0])).add(calibration.yOf(centre[1], input.axes().height));
      row.add(deep ? calibration.zOf(centre[2]) : object.area())
          .add(deep ? object.volume() : object.perimeter());
      row.add(object.elongation()).add(object.angle());
      for (int channel = 0; channel < channels; channel++) {
        row.add(object.mean(channel)).add(object.total(channel));
      }
      table.add(object.plane() + sliceStep * (int) Math.rint(centre[2]), row.build().toArray());
    }
  }
}
