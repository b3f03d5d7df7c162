package shearlet.imagej;

import ij.IJ;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.image.Table;
import shearlet.io.files.PendingFile;
import shearlet.io.reports.Csv;
import shearlet.options.UsageException;

/**
 * Shows tables in windows, which macros reach with the Table functions. They are also kept by title
 * for the Ext functions, since without a display there are no windows.
 */
final class Tables {
  private Tables() {}

  static void show(String title, Table table, boolean append) {
    ResultsTable open =
        !append
            ? null
            : Headless.isOn()
                ? MacroMemory.current().tables.get(title)
                : ResultsTable.getResultsTable(title);
    ResultsTable results = open != null ? open : new ResultsTable();
    results.setPrecision(5);
    // Images with other channels have other columns, and a 0 there would pass for a measurement.
    results.setNaNEmptyCells(true);
    results.showRowNumbers(false);
    for (int i = 0; table.rows.isEmpty() && open == null && i < table.columns.size(); i++) {
      results.getFreeColumn(table.columns.get(i));
    }
    for (List<Table.Cell> row : table.rows) {
      results.incrementCounter();
      for (int i = 0; i < row.size(); i++) {
        String text = row.get(i).text;
        if (text == null) {
          results.addValue(table.columns.get(i), row.get(i).number);
        } else {
          results.addValue(table.columns.get(i), text.replaceAll("[\\t\\r\\n]", " "));
        }
      }
    }
    MacroMemory.current().tables.put(title, results);
    results.show(title);
    if (Headless.isOn()) {
      IJ.log(
          title
              + ": there is no display for this table. Ext.shearletTable reads it, and Ext.shearletSaveTable saves it.");
    }
  }

  /** Makes a copy of a table the Results table, which works without a display. */
  static void copyToResults(String title) {
    ResultsTable copy = (ResultsTable) kept(title).clone();
    Analyzer.setResultsTable(copy);
    copy.show("Results");
  }

  /** Saves a table as the command line would write it. */
  static void save(String title, Path file) throws IOException {
    ResultsTable results = kept(title);
    List<String> columns = Arrays.asList(results.getHeadings());
    Table table = new Table(columns);
    for (int row = 0; row < results.size(); row++) {
      List<Table.Cell> cells = new ArrayList<>();
      for (String column : columns) {
        double number = results.getValue(column, row);
        String text = results.getStringValue(column, row);
        cells.add(
            Double.isNaN(number) && !"NaN".equals(text)
                ? Table.Cell.of(text)
                : Table.Cell.of(number));
      }
      table.rows.add(cells);
    }
    PendingFile.write(file, Csv.bytes(table));
  }

  private static ResultsTable kept(String title) {
    ResultsTable table = MacroMemory.current().tables.get(title);
    if (table == null) {
      throw new UsageException(
          String.format(
              "This macro's commands have made no table '%s', only %s.",
              title, MacroMemory.current().tables.keySet()));
    }
    return table;
  }
}
