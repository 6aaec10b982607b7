package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.Clock;
import dev.colonnade.instances.internal.formats.Limits;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Supplement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A matrix in a grid: either with the ids above the columns and before the rows, or bare and in the
 * order of the stops.
 */
record RoadTable(List<String> ids, double[][] entries) {
  private static final List<String> NO_ROAD = List.of("null", "inf", "infinity", "none", "x", "-");

  static RoadTable read(Grid grid, List<String> stops, Supplement supplement) {
    List<Grid.Row> rows = grid.rows();
    int top = 0;
    while (top + 1 < rows.size()
        && rows.get(top).cells().size() == 1
        && Double.isNaN(Numbers.evident(rows.get(top).cell(0)))) {
      top++;
    }
    rows = rows.subList(top, rows.size());
    if (rows.isEmpty()) {
      throw grid.error(1, "", "there is no matrix", "check that the file was saved in full");
    }
    UnaryOperator<String> spelling = spelling(stops);
    List<String> head = rows.get(0).cells().stream().map(spelling).toList();
    Set<String> known = new HashSet<>(stops);
    // Ids may be numbers, so the count of rows and the corner tell a header from a row of entries.
    boolean corner = Double.isNaN(Numbers.evident(head.get(0)));
    boolean named =
        rows.size() != stops.size() || (corner && known.containsAll(head.subList(1, head.size())));
    if (named && !new HashSet<>(head).containsAll(known)) {
      String lost = stops.stream().filter(id -> !head.contains(id)).findFirst().orElseThrow();
      throw grid.error(
          rows.get(0).line(),
          "",
          "the matrix has "
              + rows.size()
              + " rows for "
              + stops.size()
              + " stops, and no column "
              + Line.quote(lost),
          "give a row and a column for each stop, with the ids in the first row and column or in neither");
    }
    List<Grid.Row> body = named ? rows.subList(1, rows.size()) : rows;
    int skip = named && head.size() > body.size() ? 1 : 0;
    List<String> ids = named ? head.subList(skip, head.size()) : stops;
    if (ids.size() != body.size()) {
      throw grid.error(
          rows.get(0).line(),
          "",
          "the matrix has " + ids.size() + " columns and " + body.size() + " rows",
          "give a square matrix");
    }
    grid.blame(rows.get(0).line(), () -> Limits.requireRoom(1, ids.size()));
    return entries(
        new Grid(grid.file(), grid.sheet(), grid.separator(), body), ids, skip, supplement);
  }

  /** Turns an id in another letter case into the stop's own, unless two stops would fit. */
  private static UnaryOperator<String> spelling(List<String> stops) {
    Map<String, String> byLowerCase = new HashMap<>();
    stops.forEach(id -> byLowerCase.merge(id.toLowerCase(Locale.ROOT), id, (one, other) -> ""));
    return cell -> {
      String id = byLowerCase.getOrDefault(cell.toLowerCase(Locale.ROOT), "");
      return id.isEmpty() ? cell : id;
    };
  }

  private static RoadTable entries(Grid body, List<String> ids, int skip, Supplement supplement) {
    Numbers numbers = new Numbers(body, supplement);
    UnaryOperator<String> spelling = spelling(ids);
    Map<String, Integer> open = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      open.put(ids.get(i), i);
    }
    if (open.size() < ids.size()) {
      throw body.error(
          body.rows().get(0).line(), "", "two columns have one id", "give each stop one column");
    }
    double[][] entries = new double[ids.size()][ids.size()];
    for (int i = 0; i < entries.length; i++) {
      Grid.Row row = body.rows().get(i);
      Integer from = skip == 0 ? Integer.valueOf(i) : open.remove(spelling.apply(row.cell(0)));
      if (from == null || row.cells().size() > skip + ids.size()) {
        throw body.error(
            row.line(),
            "",
            from == null
                ? "the row " + Line.quote(row.cell(0)) + " comes twice, or has no column"
                : "the row has more than " + ids.size() + " entries",
            "give one row and one column for each stop");
      }
      for (int to = 0; to < entries.length; to++) {
        String cell = row.cell(skip + to);
        try {
          entries[from][to] = from == to ? diagonal(cell) : entry(cell, numbers);
        } catch (InputException e) {
          throw body.error(row.line(), "to " + Line.quote(ids.get(to)), e.fault(), e.cure());
        }
      }
    }
    return new RoadTable(ids, entries);
  }

  /** The value is not used, but a word here shows that the ids were taken for entries. */
  private static double diagonal(String cell) {
    if (!cell.isEmpty()
        && !isNoRoad(cell)
        && Double.isNaN(Numbers.evident(cell))
        && Double.isNaN(Clock.parse(cell))) {
      throw new InputException("", Line.quote(cell) + " is not a number", "write 0");
    }
    return 0;
  }

  private static boolean isNoRoad(String cell) {
    return NO_ROAD.contains(cell.toLowerCase(Locale.ROOT));
  }

  private static double entry(String cell, Numbers numbers) {
    if (cell.isEmpty()) {
      throw new InputException(
          "", "the cell is empty", "fill in both directions, with null for no road");
    }
    if (isNoRoad(cell)) {
      return Problem.NO_ROAD;
    }
    double minutes = cell.indexOf(':') > 0 ? Clock.parse(cell) : Double.NaN;
    double value = Double.isNaN(minutes) ? numbers.parse("", cell, false) : minutes;
    if (value < 0) {
      throw new InputException("", Line.quote(cell) + " is negative", "write null for no road");
    }
    return value;
  }
}
