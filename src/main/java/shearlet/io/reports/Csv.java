package shearlet.io.reports;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import shearlet.image.Numbers;
import shearlet.image.Table;

/** Tables as UTF-8 CSV that spreadsheets read as it was meant. */
public final class Csv {
  private Csv() {}

  public static byte[] bytes(Table table) {
    StringBuilder text = new StringBuilder();
    text.append(
        table.columns().stream().map(Csv::quoted).collect(Collectors.joining(",", "", "\r\n")));
    for (List<Table.Cell> row : table.rows()) {
      text.append(
          row.stream()
              .map(cell -> cell.text == null ? Numbers.text(cell.number) : quoted(cell.text))
              .collect(Collectors.joining(",", "", "\r\n")));
    }
    // Without a byte-order mark Excel reads a legacy code page; plain ASCII needs none.
    boolean ascii = text.chars().allMatch(c -> c < 0x80);
    return ((ascii ? "" : "\ufeff") + text).getBytes(StandardCharsets.UTF_8);
  }

  /** An apostrophe keeps a spreadsheet from running text that starts like a formula. */
  private static String quoted(String text) {
    return '"' + text.replaceFirst("^(?=\\s*[=+\\-@]|[\\t\\r])", "'").replace("\"", "\"\"") + '"';
  }
}
