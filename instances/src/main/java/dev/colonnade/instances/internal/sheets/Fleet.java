package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Supplement;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Adds the vehicles of a spreadsheet problem. */
final class Fleet {
  private static final List<String> NO_END = List.of("open", "none", "anywhere");

  private Fleet() {}

  /** One type for each depot, from the options and from the depot's own row. */
  static void atDepots(Table table, Stops stops, Supplement supplement, Problem.Builder problem) {
    double[] given = supplement.capacity.stream().mapToDouble(Double::doubleValue).toArray();
    stops.depots.forEach(
        (depot, row) -> {
          Table.Entry count = table.get(row, Column.VEHICLES);
          Consumer<VehicleType.Builder> details =
              type -> {
                type.depot(depot);
                type.capacity(given.length > 0 ? given : table.amounts(row, Column.CAPACITY));
                if (!count.isEmpty()) {
                  type.count(count.count());
                }
              };
          String id = stops.depots.size() == 1 ? "vehicle" : "vehicle-" + depot;
          table.grid.blame(row.line(), () -> problem.vehicles(id, details));
        });
  }

  /** One type for each row. Without a column of counts, each row is one vehicle. */
  static void fromTable(Table table, Stops stops, Times times, Problem.Builder problem) {
    int number = 0;
    for (Grid.Row row : table.rows) {
      number++;
      if (table.has(Column.TYPE_ID)
          && table.isNote(row)
          && !table.get(row, Column.TYPE_ID).isEmpty()) {
        throw table.grid.error(
            row.line(),
            "",
            "the row has only a name",
            "remove it if it is a note, or give a count, which may be inf");
      }
      String id =
          table.has(Column.TYPE_ID) ? table.get(row, Column.TYPE_ID).text() : "vehicle-" + number;
      table.grid.blame(
          row.line(),
          () ->
              problem.vehicles(
                  id,
                  type -> {
                    ends(table, row, stops.depots.keySet(), type);
                    describe(table, row, times, type);
                  }));
    }
  }

  private static void ends(
      Table table, Grid.Row row, Set<String> depots, VehicleType.Builder type) {
    Table.Entry start = table.get(row, Column.START);
    Table.Entry end = table.get(row, Column.END);
    if (!start.isEmpty() || depots.size() > 1) {
      type.start(depot(start, depots));
    }
    if (!depots.contains(end.text()) && NO_END.contains(Header.fold(end.text()))) {
      type.open();
    } else if (!end.isEmpty()) {
      type.end(depot(end, depots));
    }
  }

  private static String depot(Table.Entry entry, Set<String> depots) {
    if (entry.isEmpty()) {
      throw entry.error("there are several depots", "name one in a column named start");
    }
    if (!depots.contains(entry.text())) {
      throw entry.error(
          Line.quote(entry.text()) + " is no depot",
          entry.text().contains(":")
              ? "name the columns of times shift start and shift end"
              : Names.suggest("depot", entry.text(), depots));
    }
    return entry.text();
  }

  private static void describe(Table table, Grid.Row row, Times times, VehicleType.Builder type) {
    Table.Entry count = table.get(row, Column.COUNT);
    if (!table.has(Column.COUNT)) {
      type.count(1);
    } else if (Double.isFinite(count.limit())) {
      type.count(count.count());
    }
    type.capacity(table.amounts(row, Column.CAPACITY))
        .fixedCost(table.get(row, Column.FIXED_COST).number(0))
        .costPerDistance(table.get(row, Column.DISTANCE_COST).number(1))
        .costPerTime(table.get(row, Column.TIME_COST).number(0))
        .shift(
            times.moment(table.get(row, Column.SHIFT_START), 0),
            times.moment(table.get(row, Column.SHIFT_END), Double.POSITIVE_INFINITY))
        .maxDuration(times.duration(table.get(row, Column.MAX_DURATION), Double.POSITIVE_INFINITY))
        .skills(table.get(row, Column.SKILLS).words());
  }
}
