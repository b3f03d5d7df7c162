package shearlet.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.lists.Lists;

/** Rows of text and numbers under named columns. */
public final class Table {
  public final List<String> columns;
  public final List<List<Cell>> rows = new ArrayList<>();

  /** Text or a number; text is never to be read as a number or a formula. */
  public static final class Cell {
    public final @Nullable String text;
    public final double number;

    public static Cell of(String text) {
      return new Cell(text, Double.NaN);
    }

    public static Cell of(double number) {
      return new Cell(null, number);
    }

    private Cell(@Nullable String text, double number) {
      this.text = text;
      this.number = number;
    }
  }

  public Table(List<String> columns) {
    this.columns = Collections.unmodifiableList(new ArrayList<>(columns));
  }

  /** The numbers of one column. */
  public double[] column(String name) {
    int index = columns.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "There is no column '" + name + "'; the columns are " + columns + ".");
    }
    return Lists.doubles(rows, row -> row.get(index).number);
  }
}
