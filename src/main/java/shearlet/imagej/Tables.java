package shearlet.imagej;

import ij.measure.ResultsTable;
import java.util.List;
import shearlet.image.Table;

/** Shows tables in windows that macros reach with the Table functions. */
final class Tables {
  private Tables() {}

  static void show(String title, Table table, boolean append) {
    ResultsTable open = append ? ResultsTable.getResultsTable(title) : null;
    ResultsTable results = open != null ? open : new ResultsTable();
    results.setPrecision(5);
    for (List<Table.Cell> row : table.rows()) {
      results.incrementCounter();
      for (int i = 0; i < row.size(); i++) {
        String text = row.get(i).text;
        if (text == null) {
          results.addValue(table.columns().get(i), row.get(i).number);
        } else {
          results.addValue(table.columns().get(i), text.replaceAll("[\\t\\r\\n]", " "));
        }
      }
    }
    results.show(title);
  }
}
