package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.image.Hyperstack;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;

/**
 * A table whose rows start with the image's title and the source's channel, slice and frame, and
 * end with the unit of their lengths.
 */
final class PlaneTable {
  final Table table;
  private final Hyperstack input;
  private final String unit;

  /** The index of the unit's column. */
  private final int place;

  /** A table of lengths and areas. */
  PlaneTable(Hyperstack input, String... columns) {
    this(input, input.layout.calibration().x.unit, Arrays.asList(columns));
  }

  /** The last of the columns may hold text. */
  PlaneTable(Hyperstack input, String unit, List<String> columns) {
    this(input, unit, columns, Collections.emptyList());
  }

  /** With columns after the unit, so that those of earlier releases keep their places. */
  PlaneTable(Hyperstack input, String unit, List<String> columns, List<String> later) {
    this.input = input;
    this.unit = unit;
    List<String> all = new ArrayList<>(Arrays.asList("Image", "C", "Z", "T"));
    all.addAll(columns);
    place = all.size();
    all.add("Unit");
    all.addAll(later);
    table = new Table(all);
  }

  void add(int picture, double... numbers) {
    add(picture, numbers, Collections.emptyList());
  }

  void add(int picture, double[] numbers, List<String> texts) {
    List<Table.Cell> row = new ArrayList<>();
    row.add(Table.Cell.of(input.title()));
    Arrays.stream(input.position(picture)).forEach(index -> row.add(Table.Cell.of(index + 1)));
    Arrays.stream(numbers).forEach(number -> row.add(Table.Cell.of(number)));
    row.addAll(Lists.map(texts, Table.Cell::of));
    row.add(place, Table.Cell.of(unit));
    table.addRow(row);
  }
}
