package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Globe;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Adds the rows of a table to a problem, as depots, customers and requests. */
final class Stops {
  private static final List<String> YES =
      List.of("1", "yes", "y", "true", "x", "depot", "ja", "oui", "si", "wahr", "vrai");
  private static final List<String> NO =
      List.of("", "0", "no", "n", "false", "customer", "nein", "non", "falsch", "faux");
  private static final List<String> DEPOT_KINDS = List.of("depot", "warehouse", "hub");

  /** Of all rows, in their order. */
  final List<String> ids = new ArrayList<>();

  final Map<String, Grid.Row> depots = new LinkedHashMap<>();
  final boolean geographic;

  private final Table table;
  private final Times times;
  private final Problem.Builder problem;
  private final boolean needsPlaces;

  /** The row of the pickup, for both ends of each request. */
  private final Map<String, Grid.Row> pickups = new HashMap<>();

  /** Without a matrix, every stop {@code needsPlaces}. */
  Stops(Table table, Times times, Problem.Builder problem, boolean needsPlaces) {
    this.table = table;
    this.times = times;
    this.problem = problem;
    this.needsPlaces = needsPlaces;
    geographic = table.has(Column.LATITUDE) || table.has(Column.LONGITUDE);
    requireCoordinates();
    for (Grid.Row row : table.rows) {
      String id = table.has(Column.ID) ? table.get(row, Column.ID).text() : "" + ids.size();
      if (id.isEmpty()) {
        throw table
            .get(row, Column.ID)
            .error("the stop has no id", "give it one, or remove the row");
      }
      ids.add(id);
      Table.Entry delivery = table.get(row, Column.DELIVER_TO);
      if (!delivery.isEmpty()) {
        pickups.put(id, row);
        pickups.putIfAbsent(delivery.text(), row);
      }
    }
    boolean[] isDepot = findDepots();
    for (int i = 0; i < isDepot.length; i++) {
      Grid.Row row = table.rows.get(i);
      String id = ids.get(i);
      table.grid.blame(row.line(), isDepot[i] ? () -> depot(id, row) : () -> customer(id, row));
    }
  }

  private void requireCoordinates() {
    boolean planar = table.has(Column.X) || table.has(Column.Y);
    if (geographic && planar) {
      throw table.error("there are both x or y and latitude or longitude", "keep one pair");
    }
    boolean whole =
        geographic
            ? table.has(Column.LATITUDE) && table.has(Column.LONGITUDE)
            : table.has(Column.X) && table.has(Column.Y);
    if (!whole && (geographic || planar || needsPlaces)) {
      throw table.error(
          "the header has no pair of coordinates",
          "name the columns x and y, or lat and lon, or give a --matrix");
    }
  }

  private boolean[] findDepots() {
    boolean[] isDepot = new boolean[ids.size()];
    boolean any = false;
    for (int i = 0; i < isDepot.length; i++) {
      Grid.Row row = table.rows.get(i);
      if (table.has(Column.IS_DEPOT)) {
        Table.Entry mark = table.get(row, Column.IS_DEPOT);
        isDepot[i] = YES.contains(Header.fold(mark.text()));
        if (!isDepot[i] && !NO.contains(Header.fold(mark.text()))) {
          throw mark.error(
              Line.quote(mark.text()) + " is neither yes nor no", "write yes for a depot");
        }
      } else {
        isDepot[i] = DEPOT_KINDS.contains(Header.fold(table.get(row, Column.KIND).text()));
      }
      any |= isDepot[i];
    }
    if (!any && table.has(Column.IS_DEPOT)) {
      throw table.error("no row is marked as a depot", "write yes in the column depot");
    }
    if (!any) {
      table.disown(Column.KIND);
      isDepot[0] = true;
    }
    return isDepot;
  }

  private void depot(String id, Grid.Row row) {
    String cure = "clear the cell, or mark the real depot with yes in a column named depot";
    for (Column column : List.of(Column.DEMAND, Column.COLLECT, Column.SERVICE, Column.PENALTY)) {
      for (int i = 0; i < table.repeats(column); i++) {
        Table.Entry entry = table.get(row, column, i);
        if ((column == Column.SERVICE ? times.duration(entry, 0) : entry.number(0)) != 0) {
          throw entry.error("this row is the depot, but has " + Line.quote(entry.text()), cure);
        }
      }
    }
    List<Window> windows = windows(row);
    if (windows.size() > 1 || !table.get(row, Column.DELIVER_TO).isEmpty()) {
      throw new InputException(
          "", "this row is the depot, but has a second window or a delivery", cure);
    }
    problem.depot(
        id,
        depot -> {
          place(row, depot::at);
          windows.forEach(window -> depot.window(window.ready(), window.due()));
        });
    depots.put(id, row);
  }

  private void customer(String id, Grid.Row row) {
    for (Column column : List.of(Column.VEHICLES, Column.CAPACITY, Column.SPEED)) {
      Table.Entry entry = table.get(row, column);
      if (entry.number(0) != 0 && !entry.text().equals(firstDepotCell(column))) {
        throw entry.error("this row is no depot", "fill this column for depots only, or rename it");
      }
    }
    double[] demand = table.amounts(row, Column.DEMAND);
    Table.Entry penalty = table.get(row, Column.PENALTY);
    problem.customer(
        id,
        customer -> {
          place(row, customer::at);
          windows(row).forEach(window -> customer.window(window.ready(), window.due()));
          customer.service(times.duration(table.get(row, Column.SERVICE), 0));
          customer.collect(table.amounts(row, Column.COLLECT));
          customer.skills(table.get(row, Column.SKILLS).words());
          if (!pickups.containsKey(id)) {
            customer.demand(demand);
            if (!penalty.isEmpty()) {
              customer.optional(penalty.number(0));
            }
          }
        });
    Grid.Row pickup = pickups.get(id);
    if (row.equals(pickup)) {
      problem.request(
          id,
          table.get(row, Column.DELIVER_TO).text(),
          request -> {
            request.load(demand);
            if (!penalty.isEmpty()) {
              request.optional(penalty.number(0));
            }
          });
    } else if (pickup != null) {
      double[] load = table.amounts(pickup, Column.DEMAND);
      if (!penalty.isEmpty()
          || IntStream.range(0, load.length)
              .anyMatch(i -> demand[i] != 0 && Math.abs(demand[i]) != load[i])) {
        throw new InputException(
            "",
            "this delivery has a penalty, or another load than its pickup on line " + pickup.line(),
            "give both on the row of the pickup only");
      }
    }
  }

  /** People fill a value such as the capacity down the whole column. */
  private String firstDepotCell(Column column) {
    return table.get(depots.values().stream().findFirst().orElse(table.rows.get(0)), column).text();
  }

  private List<Window> windows(Grid.Row row) {
    List<Window> windows = new ArrayList<>();
    for (int i = 0; i < Math.max(table.repeats(Column.READY), table.repeats(Column.DUE)); i++) {
      Table.Entry ready = table.get(row, Column.READY, i);
      Table.Entry due = table.get(row, Column.DUE, i);
      if (!ready.isEmpty() || !due.isEmpty()) {
        Window window =
            new Window(times.moment(ready, 0), times.moment(due, Double.POSITIVE_INFINITY));
        if (times.onTheClock() && window.ready() > window.due()) {
          throw due.error(
              "the window closes at " + due.text() + ", before it opens at " + ready.text(),
              "count the hours on past midnight, as in 24:00 or 25:30");
        }
        windows.add(window);
      }
    }
    return windows;
  }

  private void place(Grid.Row row, BiConsumer<Double, Double> at) {
    Table.Entry east = table.get(row, geographic ? Column.LONGITUDE : Column.X);
    Table.Entry north = table.get(row, geographic ? Column.LATITUDE : Column.Y);
    if (needsPlaces || !east.isEmpty() || !north.isEmpty()) {
      double x = east.parse(geographic);
      double y = north.parse(geographic);
      if (geographic) {
        Globe.require("the stop", x, y);
      }
      at.accept(x, y);
    }
  }
}
