package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import shearlet.image.Hyperstack;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;
import shearlet.running.Run;

/**
 * A table whose rows start with the image's title and the source's channel, slice and frame, and
 * end with the unit of their lengths.
 */
final class PlaneTable {
  static final String UNIT = "Unit";

  final Table table;
  private final Hyperstack input;
  private final String unit;

  /** Adds a table of lengths and areas to a run's outcome. */
  PlaneTable(Run run, String role, String... columns) {
    this(run, role, run.input(), run.input().layout.calibration().x.unit, Arrays.asList(columns));
  }

  /** The unit comes last unless the columns name it, so that released ones keep their places. */
  PlaneTable(Run run, String role, Hyperstack input, String unit, List<String> columns) {
    this.input = input;
    this.unit = unit;
    Set<String> all = new LinkedHashSet<>(Arrays.asList("Image", "C", "Z", "T"));
    all.addAll(columns);
    all.add(UNIT);
    table = new Table(new ArrayList<>(all));
    run.outcome.tables.put(role, table);
  }

  void add(int picture, double... numbers) {
    add(picture, numbers, Collections.emptyList());
  }

  void add(int picture, double[] numbers, List<String> texts) {
    add(picture, Lists.concat(cells(numbers), Lists.map(texts, Table.Cell::of)));
  }

  /** With the name before the numbers, where it stays in sight in a wide table. */
  void addNamed(int picture, String name, double[] numbers) {
    add(picture, Lists.concat(Collections.singletonList(Table.Cell.of(name)), cells(numbers)));
  }

  private static List<Table.Cell> cells(double[] numbers) {
    return Lists.generate(numbers.length, i -> Table.Cell.of(numbers[i]));
  }

  private void add(int picture, List<Table.Cell> cells) {
    List<Table.Cell> row = new ArrayList<>();
    row.add(Table.Cell.of(input.title()));
    Arrays.stream(input.position(picture)).forEach(index -> row.add(Table.Cell.of(index + 1)));
    row.addAll(cells);
    row.add(table.columns.indexOf(UNIT), Table.Cell.of(unit));
    table.rows.add(row);
  }
}
