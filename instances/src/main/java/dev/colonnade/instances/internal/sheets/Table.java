package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Supplement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid whose columns have meanings. It remembers which were read, to warn of the others. */
final class Table {
  /** Stands for a formula that was saved without its result. No tidy cell has a leading blank. */
  static final String NO_RESULT = " a formula";

  private static final List<String> TOTALS =
      List.of("total", "totals", "grandtotal", "sum", "summe", "gesamt");

  final Grid grid;

  /** Below the header, without any that repeat it. */
  final List<Grid.Row> rows = new ArrayList<>();

  private final Grid.Row names;
  private final Grid.Row units;
  private final Numbers numbers;
  private final Map<Column, Map<Integer, Header.Title>> titles = new EnumMap<>(Column.class);
  private final boolean[] used;

  /** One cell, which is empty too where the table lacks its column. */
  record Entry(Table table, int line, String field, String unit, String text) {
    boolean isEmpty() {
      return text.isEmpty();
    }

    double number(double absent) {
      return isEmpty() ? absent : parse(false);
    }

    /** A number, or infinity for an empty cell and for "inf". */
    double limit() {
      boolean none =
          isEmpty() || text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("unlimited");
      return none ? Double.POSITIVE_INFINITY : parse(false);
    }

    int count() {
      double count = parse(false);
      if (count != (int) count) {
        throw error(Line.quote(text) + " is no count", "write a whole number of up to nine digits");
      }
      return (int) count;
    }

    double parse(boolean small) {
      try {
        return table.numbers.parse(field, text, small);
      } catch (InputException e) {
        throw error(isEmpty() ? "the cell is empty" : e.fault(), e.cure());
      }
    }

    /** The words between commas, semicolons or bars. */
    String[] words() {
      return Stream.of(text.split("[,;|]", -1))
          .map(String::trim)
          .filter(word -> !word.isEmpty())
          .toArray(String[]::new);
    }

    InputException error(String fault, String cure) {
      return table.grid.error(line, field, fault, cure);
    }
  }

  /** The cure says what a header looks like. */
  Table(Grid grid, List<Column> known, Supplement supplement, String cure) {
    this.grid = grid;
    Header header = Header.find(grid, known);
    if (header.size() == 0) {
      throw grid.error(1, "", "no row names the columns", cure);
    }
    names = grid.rows().get(header.index);
    used = new boolean[names.cells().size()];
    header.titles().forEach(this::claim);
    for (Grid.Row row : grid.rows().subList(header.index + 1, grid.rows().size())) {
      if (row.cells().size() > used.length) {
        throw grid.error(
            row.line(),
            "",
            "the row has " + row.cells().size() + " cells, and the header only " + used.length,
            "name every column, and put a cell with a separator or a decimal comma in quotes");
      }
      if (!row.cells().equals(names.cells())) {
        rows.add(row);
      }
    }
    units =
        !rows.isEmpty() && holdsUnits(rows.get(0)) ? rows.remove(0) : new Grid.Row(0, List.of());
    if (rows.isEmpty()) {
      throw error("no row follows the header", "check that the file was saved in full");
    }
    numbers = new Numbers(new Grid(grid.file(), grid.sheet(), grid.separator(), rows), supplement);
    if (endsWithTotals()) {
      int line = rows.remove(rows.size() - 1).line();
      supplement.warnings.accept(
          grid.file() + ", line " + line + ": the row of totals is not used");
    }
  }

  /** Whether a row has neither an id nor a digit, and so can only say such things as "kg". */
  private boolean holdsUnits(Grid.Row row) {
    Header.Title id =
        titles.getOrDefault(has(Column.ID) ? Column.ID : Column.TYPE_ID, Map.of()).get(0);
    return id != null
        && row.cell(id.position()).isEmpty()
        && String.join("", row.cells()).chars().noneMatch(Character::isDigit);
  }

  /** A stop may be called Total, so some cell must also be the sum of those above it. */
  private boolean endsWithTotals() {
    Grid.Row last = rows.get(rows.size() - 1);
    if (rows.size() < 3 || last.cells().stream().map(Header::fold).noneMatch(TOTALS::contains)) {
      return false;
    }
    double[] sums = new double[used.length];
    int[] terms = new int[used.length];
    for (Grid.Row row : rows.subList(0, rows.size() - 1)) {
      for (int position = 0; position < row.cells().size(); position++) {
        double value = numbers.orZero(row.cell(position));
        sums[position] += value;
        terms[position] += value == 0 ? 0 : 1;
      }
    }
    return IntStream.range(0, used.length)
        .anyMatch(
            i ->
                terms[i] > 1
                    && Math.abs(sums[i] - numbers.orZero(last.cell(i))) < 1e-6 * Math.abs(sums[i]));
  }

  private void claim(Header.Title title) {
    Map<Integer, Header.Title> repeats =
        titles.computeIfAbsent(title.column(), c -> new TreeMap<>());
    Header.Title other = repeats.putIfAbsent(title.repeat(), title);
    if (other == null) {
      return;
    }
    boolean settled = title.column().isLabel() || Math.min(title.rank(), other.rank()) == 0;
    if (!settled || title.rank() == other.rank()) {
      throw error(
          "the columns "
              + quoted(other.position())
              + " and "
              + quoted(title.position())
              + " mean the same",
          "rename or remove one");
    }
    repeats.put(title.repeat(), title.rank() < other.rank() ? title : other);
  }

  private String quoted(int position) {
    return Line.quote(names.cell(position));
  }

  boolean has(Column column) {
    return titles.containsKey(column);
  }

  /** The highest number of such a column, as in "demand 2"; 0 if there is none. */
  int repeats(Column column) {
    return has(column) ? Collections.max(titles.getOrDefault(column, Map.of()).keySet()) + 1 : 0;
  }

  Entry get(Grid.Row row, Column column) {
    return get(row, column, 0);
  }

  Entry get(Grid.Row row, Column column, int repeat) {
    Header.Title title = titles.getOrDefault(column, Map.of()).get(repeat);
    if (title == null) {
      return new Entry(this, row.line(), "", "", "");
    }
    int position = title.position();
    used[position] = true;
    if (row.cell(position).equals(NO_RESULT)) {
      throw grid.error(
          row.line(),
          names.cell(position),
          "the formula was saved without its result",
          "open the workbook in a spreadsheet and save it again");
    }
    String unit = title.unit().isEmpty() ? Header.fold(units.cell(position)) : title.unit();
    return new Entry(this, row.line(), names.cell(position), unit, row.cell(position));
  }

  /** One number for each dimension. */
  double[] amounts(Grid.Row row, Column column) {
    double[] amounts = new double[repeats(column)];
    for (int i = 0; i < amounts.length; i++) {
      Entry entry = get(row, column, i);
      amounts[i] = column == Column.CAPACITY ? entry.limit() : entry.number(0);
    }
    return amounts;
  }

  /** Takes back that a column was read. */
  void disown(Column column) {
    titles.getOrDefault(column, Map.of()).values().forEach(title -> used[title.position()] = false);
  }

  void warnOfUnused(Supplement supplement) {
    StringJoiner unused = new StringJoiner(", ");
    int count = 0;
    for (int position = 0; position < used.length; position++) {
      if (!used[position] && ++count <= Header.MOST_TITLE_ROWS) {
        unused.add(names.cell(position).isEmpty() ? "number " + (position + 1) : quoted(position));
      }
    }
    if (count > 0) {
      supplement.warnings.accept(
          grid.file()
              + (count == 1 ? ": the column " : ": the columns ")
              + unused
              + (count > Header.MOST_TITLE_ROWS ? " and more" : "")
              + (count == 1 ? " is not used" : " are not used"));
    }
  }

  /** Whether a row has one cell where there are several columns, as a note below the table has. */
  boolean isNote(Grid.Row row) {
    return used.length > 1 && row.cells().size() == 1;
  }

  int headerLine() {
    return names.line();
  }

  /** A fault of the header, or of the table as a whole. */
  InputException error(String fault, String cure) {
    return grid.error(names.line(), "", fault, cure);
  }
}
