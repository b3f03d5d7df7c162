package shearlet.io.reports;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;

/** Reads what {@link Csv} wrote a row at a time. Cells stay as written, with their quotes. */
public final class CsvReader implements Closeable {
  public final List<String> columns;

  /** Whether the file starts with a byte-order mark. */
  public final boolean marked;

  private final BufferedReader reader;

  public CsvReader(Path file) throws IOException {
    reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8));
    try {
      reader.mark(1);
      marked = reader.read() == Csv.MARK;
      if (!marked) {
        reader.reset();
      }
      columns = Lists.map(next(), CsvReader::text);
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** A whole file in memory. */
  public static Table table(Path file) throws IOException {
    try (CsvReader rows = new CsvReader(file)) {
      Table table = new Table(rows.columns);
      for (List<String> row = rows.next(); !row.isEmpty(); row = rows.next()) {
        table.rows.add(
            Lists.map(
                row,
                cell ->
                    cell.startsWith("\"")
                        ? Table.Cell.of(text(cell))
                        : Table.Cell.of(Numbers.parse(cell))));
      }
      return table;
    }
  }

  /** A cell without its quotes, and without the apostrophe that guards against a formula. */
  public static String text(String cell) {
    return cell.length() > 1 && cell.startsWith("\"")
        ? cell.substring(1, cell.length() - 1)
            .replace("\"\"", "\"")
            .replaceFirst("^'" + Csv.FORMULA, "")
        : cell;
  }

  /** The cells of the next row; none at the end. */
  public List<String> next() throws IOException {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      quoted ^= c == '"';
      if (quoted || (c != ',' && c != '\r' && c != '\n')) {
        cell.append((char) c);
      } else if (c == ',') {
        cells.add(cell.toString());
        cell.setLength(0);
      } else if (!cells.isEmpty() || cell.length() > 0) {
        break;
      }
    }
    if (!cells.isEmpty() || cell.length() > 0) {
      cells.add(cell.toString());
    }
    return cells;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
