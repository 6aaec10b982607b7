package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Limits;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Supplement;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Splits text into cells by RFC 4180, and also takes blanks around quotes and any line end. */
final class CsvParser {
  private static final String SEPARATORS = ",;\t|";

  /** The separator is chosen on so much of the text, which holds any header. */
  static final int SAMPLE = 1 << 15;

  private final String file;
  private final String text;
  private final char separator;
  private int at;
  private int line = 1;

  private CsvParser(String file, String text, char separator) {
    this.file = file;
    this.text = text;
    this.separator = separator;
  }

  /** All rows. */
  static Grid read(Source source, Supplement supplement) {
    String text = decode(source, supplement);
    return new CsvParser(source.file(), text, sample(source).separator()).rows(true);
  }

  /** The first rows, split by the separator under which they look most like a table. */
  static Grid sample(Source source) {
    String text = source.text().substring(0, Math.min(SAMPLE, source.text().length()));
    Grid best = new CsvParser(source.file(), text, ',').rows(false);
    int bestScore = score(best);
    for (char separator : SEPARATORS.substring(1).toCharArray()) {
      if (text.indexOf(separator) >= 0) {
        Grid grid = new CsvParser(source.file(), text, separator).rows(false);
        int score = score(grid);
        if (score > bestScore) {
          best = grid;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /**
   * Known names in a header count most. Without any, as in a matrix, a comma may be a decimal mark,
   * and so yields to any other separator that splits the last row.
   */
  private static int score(Grid grid) {
    int names =
        Math.max(Header.find(grid, Column.STOPS).size(), Header.find(grid, Column.FLEET).size());
    List<Grid.Row> rows = grid.rows();
    boolean splits = rows.stream().filter(row -> row.cells().size() > 1).count() * 2 >= rows.size();
    return (names > 1 ? 4 * names : 0) + (!splits ? 0 : grid.separator() == ',' ? 1 : 2);
  }

  private static String decode(Source source, Supplement supplement) {
    if (source.isUnicode()) {
      return source.text();
    }
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(source.text())) {
      throw source.error(1, "", "the text is damaged", "save the file again, as CSV in UTF-8");
    }
    // Source has turned each byte into the character of the same number.
    byte[] bytes = source.text().getBytes(StandardCharsets.ISO_8859_1);
    if (supplement.encoding.isPresent()) {
      return new String(bytes, supplement.encoding.get());
    }
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long faulty = lenient.chars().filter(c -> c == '\uFFFD').count();
    boolean mostlyUtf8 = lenient.chars().filter(c -> c > 0x7F).count() > 3 * faulty;
    supplement.warnings.accept(
        source.file()
            + (mostlyUtf8
                ? ": the text is read as UTF-8, though some bytes are not"
                : ": the text is not Unicode, and is read as windows-1252")
            + "; if names look wrong, give its --encoding");
    return mostlyUtf8 ? lenient : new String(bytes, Charset.forName("windows-1252"));
  }

  private Grid rows(boolean whole) {
    List<Grid.Row> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    int room = Limits.mostPieces();
    while (at < text.length() && (whole || rows.size() < Header.MOST_TITLE_ROWS)) {
      int first = line;
      cells.clear();
      do {
        cells.add(Grid.tidy(cell(whole)));
        if (--room < 0) {
          throw Limits.tooMany("cells").at(file, line);
        }
        if (whole && cells.size() > Limits.MOST_COLUMNS) {
          throw new InputException(
                  "",
                  "the row has more than " + Limits.MOST_COLUMNS + " cells",
                  "check that it is the right file")
              .at(file, line);
        }
      } while (endCell());
      Grid.add(rows, first, cells);
    }
    return new Grid(file, "", separator, rows);
  }

  /** Passes what ends a cell, and returns whether the row goes on. */
  private boolean endCell() {
    if (at >= text.length()) {
      return false;
    }
    char end = text.charAt(at++);
    if (end != separator) {
      at += end == '\r' && text.startsWith("\n", at) ? 1 : 0;
      line++;
    }
    return end == separator;
  }

  private String cell(boolean strict) {
    while (at < text.length() && !endsCell(text.charAt(at)) && isBlank(text.charAt(at))) {
      at++;
    }
    // A spreadsheet keeps the zeros of 007 where it is exported as ="007".
    at += text.startsWith("=\"", at) ? 1 : 0;
    String quoted = text.startsWith("\"", at) ? quoted(strict) : "";
    int start = at;
    while (at < text.length() && !endsCell(text.charAt(at))) {
      at++;
    }
    String cell = quoted.isEmpty() ? text.substring(start, at) : quoted + text.substring(start, at);
    return CsvWriter.isGuarded(cell) ? cell.substring(1) : cell;
  }

  private String quoted(boolean strict) {
    StringBuilder cell = new StringBuilder();
    int opened = line;
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && !text.startsWith("\"", ++at)) {
        // Two stray quotes on different lines would swallow the stops between them.
        if (strict && line > opened && at < text.length() && !endsCell(text.charAt(at))) {
          break;
        }
        return cell.toString();
      }
      line += c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
      cell.append(c);
    }
    if (strict) {
      throw new InputException(
              "", "a quote opens and does not close", "close it, and double any quote in a cell")
          .at(file, opened);
    }
    return cell.toString();
  }

  private boolean endsCell(char c) {
    return c == separator || c == '\n' || c == '\r' || c == '\u2028' || c == '\u0085';
  }

  private static boolean isBlank(char c) {
    return c == '\t' || Character.isSpaceChar(c);
  }
}
