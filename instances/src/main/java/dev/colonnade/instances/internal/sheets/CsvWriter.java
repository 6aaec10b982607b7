package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.internal.Decimals;
import java.util.List;
import java.util.StringJoiner;

/** Writes rows as CSV in which no text can pass for a formula. */
public final class CsvWriter {
  private static final String FORMULA_SIGNS = "=+-@\t\r";

  private CsvWriter() {}

  /**
   * Lines of cells between commas.
   *
   * @param rows of texts and numbers; an infinite number or NaN leaves its cell empty
   */
  public static String text(List<? extends List<?>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<?> row : rows) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (Object cell : row) {
        line.add(cell instanceof Number n ? number(n.doubleValue()) : quote(cell.toString()));
      }
      text.append(line);
    }
    return text.toString();
  }

  /** Whether a cell begins with the apostrophe that keeps a spreadsheet from running the rest. */
  static boolean isGuarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell);
  }

  private static boolean needsGuard(String cell) {
    int first = 0;
    while (cell.startsWith("'", first)) {
      first++;
    }
    return first < cell.length() && FORMULA_SIGNS.indexOf(cell.charAt(first)) >= 0;
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimals.exact(value) : "";
  }

  private static String quote(String text) {
    String cell = needsGuard(text) ? "'" + text : text;
    boolean plain = cell.chars().noneMatch(c -> c < ' ' || ",;|\"".indexOf(c) >= 0);
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
