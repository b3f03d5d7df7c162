package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.image.Axes;
import shearlet.image.Stack;
import shearlet.image.Table;

/** A table whose rows start with the image's title and a picture's channel, slice and frame. */
final class PlaneTable {
  final Table table;
  private final Stack input;

  PlaneTable(Stack input, String... columns) {
    this.input = input;
    List<String> all = new ArrayList<>(Arrays.asList("Image", "C", "Z", "T"));
    Collections.addAll(all, columns);
    table = new Table(all);
  }

  void add(int picture, double... numbers) {
    Axes axes = input.layout().coloursJoined().axes();
    DoubleStream position =
        DoubleStream.of(
            axes.channel(picture) + 1, axes.slice(picture) + 1, axes.frame(picture) + 1);
    table.add(
        Collections.singletonList(input.title()),
        DoubleStream.concat(position, Arrays.stream(numbers)).toArray());
  }
}
