package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Supplement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as one grid spells them. Most show their own decimal mark; only the likes of 1,250
 * depend on the other cells, on the separator and on the user's word.
 */
final class Numbers {
  private static final int LONGEST = 64;

  /** From an ASCII character to its full-width form. */
  private static final int WIDE = 0xFEE0;

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u2019.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

  /** The decimal mark, or 0 if the signs disagree. */
  private final char mark;

  /** Whether the other mark can be trusted to set off thousands. */
  private final boolean sure;

  Numbers(Grid grid, Supplement supplement) {
    boolean point = false;
    boolean comma = false;
    for (Grid.Row row : grid.rows()) {
      for (String cell : row.cells()) {
        boolean newPoint = !point && cell.indexOf('.') >= 0;
        boolean newComma = !comma && cell.indexOf(',') >= 0;
        if ((newPoint || newComma) && !isAmbiguous(cell) && !Double.isNaN(evident(cell))) {
          boolean lastIsPoint = cell.lastIndexOf('.') > cell.lastIndexOf(',');
          char last = lastIsPoint ? '.' : ',';
          boolean groups = cell.indexOf(last) != cell.lastIndexOf(last);
          point |= lastIsPoint != groups;
          comma |= lastIsPoint == groups;
        }
      }
    }
    char usual = grid.separator() == ';' ? ',' : '.';
    char shown = point == comma ? (point ? 0 : usual) : point ? '.' : ',';
    mark = supplement.decimal.orElse(shown);
    sure = supplement.decimal.isPresent() || (point != comma && shown == usual);
  }

  /** Whether one mark stands before exactly three digits, and after one to three. */
  static boolean isAmbiguous(String cell) {
    int at = cell.length() - 4;
    int first = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    if (at <= first || at > first + 3 || cell.charAt(first) == '0') {
      return false;
    }
    for (int i = first; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (i == at ? c != '.' && c != ',' : c < '0' || c > '9') {
        return false;
      }
    }
    return true;
  }

  /** With ASCII for wide digits and the minus sign, and without a sign of currency. */
  private static String plain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '9' || cell.charAt(i) == '$') {
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < cell.length(); j++) {
          char c = cell.charAt(j);
          boolean edge = j == 0 || j == cell.length() - 1;
          if (!edge || Character.getType(c) != Character.CURRENCY_SYMBOL) {
            text.append(c == '\u2212' ? '-' : c > '\uFF00' && c < '\uFF1A' ? (char) (c - WIDE) : c);
          }
        }
        return text.toString().trim();
      }
    }
    return cell;
  }

  /** The value with a lone mark taken for the decimal one; NaN for what is no number. */
  static double evident(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    String text = plain(cell);
    String pointed = text.replace(',', '.');
    if (PLAIN.matcher(pointed).matches()) {
      return Double.parseDouble(pointed);
    }
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches()
        ? Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'))
        : Double.NaN;
  }

  /** The likeliest value of a cell, or 0 if it is no number. */
  double orZero(String cell) {
    double value =
        evident(isAmbiguous(cell) && cell.indexOf(mark) < 0 ? cell.replaceAll("[.,]", "") : cell);
    return Double.isNaN(value) ? 0 : value;
  }

  /**
   * The value of a cell.
   *
   * @param small whether the number is known to be below a thousand, as degrees are
   */
  double parse(String field, String written, boolean small) {
    String cell = plain(written);
    double value = evident(cell);
    if (!Double.isFinite(value)) {
      throw new InputException(
          field,
          Line.quote(written) + (Double.isNaN(value) ? " is not a number" : " is too large"),
          "write a number such as 12 or 12.5, without a unit");
    }
    if (small || !isAmbiguous(cell) || cell.indexOf(mark) >= 0) {
      return value;
    }
    String whole = cell.replace(".", "").replace(",", "");
    if (!sure) {
      throw new InputException(
          field,
          Line.quote(cell) + " may be " + whole + " or a number with three decimals",
          "give --decimal point or --decimal comma to say which is the decimal mark");
    }
    return Double.parseDouble(whole);
  }
}
