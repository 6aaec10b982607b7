package dev.colonnade.instances.internal.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The row that names the columns, below any title. */
final class Header {
  static final int MOST_TITLE_ROWS = 30;

  /** Of dimensions, and of windows. */
  static final int MOST_REPEATS = 9;

  private static final int LONGEST_NAME = 80;

  /** Those that may follow a name without brackets, as in service_min. */
  private static final List<String> UNITS =
      List.of("minutes", "mins", "min", "seconds", "sec", "hours", "kg");

  /** The index in the grid's rows. */
  final int index;

  private final List<Title> titles = new ArrayList<>();

  /** A known name at a position; {@code repeat} counts from 0. */
  record Title(int position, Column column, int repeat, int rank, String unit) {}

  private Header(int index) {
    this.index = index;
  }

  /** The first of the rows with the most known names, of which there may be none. */
  static Header find(Grid grid, List<Column> known) {
    Header best = new Header(0);
    for (int index = 0; index < Math.min(MOST_TITLE_ROWS, grid.rows().size()); index++) {
      Header header = new Header(index);
      List<String> cells = grid.rows().get(index).cells();
      for (int position = 0; position < cells.size(); position++) {
        header.add(position, cells.get(position), known);
      }
      best = header.size() > best.size() ? header : best;
    }
    return best;
  }

  private void add(int position, String cell, List<Column> known) {
    if (cell.isEmpty() || cell.length() > LONGEST_NAME || Character.isDigit(cell.charAt(0))) {
      return;
    }
    int bracket = Math.max(cell.indexOf('('), cell.indexOf('['));
    String name = fold(bracket > 0 ? cell.substring(0, bracket) : cell);
    String unit = bracket > 0 ? fold(cell.substring(bracket)) : "";
    for (String suffix : UNITS) {
      if (unit.isEmpty() && name.endsWith(suffix)) {
        unit = suffix;
        name = name.substring(0, name.length() - suffix.length());
      }
    }
    int digit = name.isEmpty() ? 0 : name.charAt(name.length() - 1) - '0';
    boolean numbered = digit >= 1 && digit <= MOST_REPEATS;
    for (Column column : known) {
      int rank =
          column.rank(numbered && column.repeats() ? name.substring(0, name.length() - 1) : name);
      if (rank >= 0) {
        titles.add(new Title(position, column, numbered ? digit - 1 : 0, rank, unit));
        return;
      }
    }
  }

  /** The letters and digits, in lower case and without accents. */
  static String fold(String text) {
    boolean ascii = text.chars().allMatch(c -> c < 0x80);
    StringBuilder folded = new StringBuilder();
    for (char c : (ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFKD)).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  List<Title> titles() {
    return titles;
  }

  /** The number of different meanings. */
  int size() {
    Set<Column> seen = EnumSet.noneOf(Column.class);
    for (Title title : titles) {
      seen.add(title.column);
    }
    return seen.size();
  }

  boolean has(Column... any) {
    return titles.stream().anyMatch(title -> List.of(any).contains(title.column));
  }

  /** Whether this is a table of stops, and not one of trips, of a plan or of anything else. */
  boolean namesStops(Grid grid) {
    if (size() < 2) {
      return false;
    }
    List<String> names = grid.rows().get(index).cells().stream().map(Header::fold).toList();
    boolean placed = has(Column.X, Column.Y, Column.LATITUDE, Column.LONGITUDE);
    boolean plan =
        names.contains("arrival") && (names.contains("route") || names.contains("vehicle"));
    boolean trips = !placed && names.contains("from") && names.contains("to");
    boolean tasks = has(Column.DEMAND, Column.READY, Column.DUE, Column.SERVICE);
    return !plan && !trips && (placed || (has(Column.ID) && tasks));
  }
}
