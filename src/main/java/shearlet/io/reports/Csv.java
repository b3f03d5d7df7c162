package shearlet.io.reports;

import java.nio.charset.StandardCharsets;
import java.util.List;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.text.Numbers;

/** Tables as UTF-8 CSV that spreadsheets read as it was meant. */
public final class Csv {
  /** The byte-order mark. Without it Excel reads a legacy code page; plain ASCII needs none. */
  public static final char MARK = '\ufeff';

  /** Matches before text that a spreadsheet would run. */
  static final String FORMULA = "(?=\\s*[=+\\-@]|[\\t\\r])";

  private Csv() {}

  public static byte[] bytes(Table table) {
    StringBuilder text = new StringBuilder(line(Lists.map(table.columns, Csv::quoted)));
    for (List<Table.Cell> row : table.rows) {
      text.append(
          line(
              Lists.map(
                  row, cell -> cell.text == null ? Numbers.text(cell.number) : quoted(cell.text))));
    }
    boolean ascii = text.chars().allMatch(c -> c < 0x80);
    return ((ascii ? "" : String.valueOf(MARK)) + text).getBytes(StandardCharsets.UTF_8);
  }

  /** An apostrophe keeps a spreadsheet from running text that starts like a formula. */
  public static String quoted(String text) {
    return '"' + text.replaceFirst("^" + FORMULA, "'").replace("\"", "\"\"") + '"';
  }

  public static String line(List<String> cells) {
    return String.join(",", cells) + "\r\n";
  }
}
