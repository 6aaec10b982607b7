package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Timetable;
import dev.colonnade.instances.internal.Decimals;
import dev.colonnade.instances.internal.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** A timetable as one table, whose rows are trips unless their kind says otherwise. */
public final class TripCsv {
  private static final List<String> COLUMNS =
      List.of("kind", "id", "from", "to", "start", "end", "duration", "cost", "vehicles");
  private static final List<String> REQUIRED = COLUMNS.subList(1, 6);
  private static final List<String> KINDS = List.of("trip", "depot", "deadhead", "formatVersion");
  private static final String VERSION = "1";

  /** Far above any deadhead, so that the fewest vehicles come first. */
  private static final double VEHICLE_COST = 10_000;

  private static final int SIXTY = 60;

  private final List<String> columns;
  private final Timetable timetable = new Timetable();
  private final Set<String> places = new LinkedHashSet<>();
  private boolean hasDepot;
  private Line line;
  private List<String> cells = List.of();

  private TripCsv(Line heading) {
    line = heading;
    columns = names(heading);
    for (String column : COLUMNS) {
      if (columns.indexOf(column) != columns.lastIndexOf(column)) {
        throw heading.error(column, "the column is given twice", "keep one");
      }
      if (REQUIRED.contains(column) && !columns.contains(column)) {
        throw heading.error(column, "the column is missing", "add it to the heading");
      }
    }
  }

  /** By a heading with commas or semicolons that names most of the columns of a trip. */
  public static boolean recognises(Source source) {
    Line first = source.lines().get(0);
    if (!first.text().contains(",") && !first.text().contains(";")) {
      return false;
    }
    List<String> names = List.of(first.text().toLowerCase(Locale.ROOT).split("[ \",;]+", -1));
    return first.text().charAt(0) != '{'
        && REQUIRED.stream().filter(names::contains).count() >= REQUIRED.size() - 1;
  }

  /** Without a depot, vehicles come from one that is next to every place. */
  public static Timetable read(Source source) {
    List<Line> lines = source.lines();
    TripCsv csv = new TripCsv(lines.get(0));
    for (Line row : lines.subList(1, lines.size())) {
      row.blame(() -> csv.add(row, separator(lines.get(0))));
    }
    if (!csv.hasDepot) {
      lines.get(0).blame(csv::addDepot);
    }
    return csv.timetable;
  }

  private void addDepot() {
    String name = "depot";
    while (places.contains(name)) {
      name += "'";
    }
    timetable.depot(name, Integer.MAX_VALUE, VEHICLE_COST);
    for (String place : places) {
      timetable.deadhead(name, place, 0, 0);
    }
  }

  private void add(Line row, char separator) {
    line = row;
    cells = split(row, separator);
    if (cells.size() > columns.size()) {
      throw row.error(
          "", "the row has more cells than the heading", "quote a cell that holds " + separator);
    }
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    String kind = cell("kind");
    switch (kind.toLowerCase(Locale.ROOT)) {
      case "", "trip" -> {
        timetable.trip(text("id"), text("from"), time("start"), text("to"), time("end"));
        places.add(text("from"));
        places.add(text("to"));
      }
      case "depot" -> {
        String fleet = cell("vehicles");
        int vehicles = fleet.isEmpty() ? Integer.MAX_VALUE : line.whole("vehicles", fleet);
        timetable.depot(text("id"), vehicles, cost(VEHICLE_COST));
        hasDepot = true;
      }
      case "deadhead" ->
          timetable.deadhead(text("from"), text("to"), time("duration"), cost(time("duration")));
      case "formatversion" -> {
        if (!text("id").equals(VERSION)) {
          throw row.error(
              "id",
              "the version " + Line.quote(text("id")) + " is unknown",
              "give a file of version " + VERSION + ", or use a newer Colonnade");
        }
      }
      default ->
          throw row.error(
              "kind", Line.quote(kind) + " is unknown", Names.suggest("kind", kind, KINDS));
    }
  }

  private String cell(String column) {
    int index = columns.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : cells.get(index);
  }

  private String text(String column) {
    if (cell(column).isEmpty()) {
      throw line.error(column, "the cell is empty", "fill it in");
    }
    return cell(column);
  }

  private double cost(double usual) {
    return cell("cost").isEmpty() ? usual : line.decimal("cost", cell("cost"));
  }

  /** A number, or H:MM or H:MM:SS as minutes. */
  private double time(String column) {
    String text = text(column);
    if (!text.contains(":")) {
      return line.decimal(column, text);
    }
    if (!text.matches("\\d{1,6}(:[0-5]\\d){1,2}")) {
      throw line.error(column, Line.quote(text) + " is no time", "write it as 7:05 or 25:30:00");
    }
    String[] parts = text.split(":", -1);
    double seconds = parts.length > 2 ? Integer.parseInt(parts[2]) : 0;
    return SIXTY * Integer.parseInt(parts[0]) + Integer.parseInt(parts[1]) + seconds / SIXTY;
  }

  private static char separator(Line heading) {
    return heading.text().contains(",") ? ',' : ';';
  }

  private static List<String> names(Line heading) {
    return split(heading, separator(heading)).stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<String> split(Line row, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    String text = row.text();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        cell.append(!quoted && i > 0 && text.charAt(i - 1) == '"' ? "\"" : "");
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    if (quoted) {
      throw row.error("", "a quotation mark is not closed", "keep each row on one line");
    }
    cells.add(cell.toString().strip());
    return cells;
  }

  /** The start of a file. */
  public static StringBuilder heading() {
    StringBuilder text = new StringBuilder(String.join(",", COLUMNS)).append('\n');
    append(text, "formatVersion", VERSION, "", "", "", "", "", "", "");
    return text;
  }

  /** Writes a row of texts and numbers, in the order of the heading. */
  public static void append(StringBuilder text, Object... values) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (Object value : values) {
      String cell = value instanceof Double number ? Decimals.exact(number) : value.toString();
      boolean plain = !cell.contains(",") && !cell.contains("\"");
      row.add(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
    }
    text.append(row);
  }
}
