package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Feature;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Supplement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Puts a problem together from its stops, its vehicles and its roads, wherever each is kept. */
final class Assembly {
  private static final List<String> FLEET_SHEETS =
      List.of("vehicles", "vehicle", "fleet", "trucks");
  private static final List<String> DISTANCE_SHEETS = List.of("distances", "distance", "matrix");
  private static final List<String> TIME_SHEETS = List.of("times", "traveltimes", "durations");

  private final Supplement supplement;
  private final Problem.Builder problem = Problem.builder();
  private final Times times = new Times();

  /** The sheets that nothing has taken so far. */
  private final List<Grid> sheets;

  private boolean hasTimes;

  private Assembly(Source source, Supplement supplement) {
    this.supplement = supplement;
    sheets = new ArrayList<>(grids(source));
  }

  static Problem read(Source source, Supplement supplement) {
    return new Assembly(source, supplement).assemble(source);
  }

  private List<Grid> grids(Source source) {
    return source.workbook().isPresent()
        ? Workbook.read(source.file(), source.workbook().get())
        : List.of(CsvParser.read(source, supplement));
  }

  private Problem assemble(Source source) {
    Optional<Grid> fleet = take(FLEET_SHEETS, supplement.fleet);
    Optional<Grid> distances = take(DISTANCE_SHEETS, Optional.empty());
    Optional<Grid> durations = take(TIME_SHEETS, supplement.times);
    Table table =
        new Table(
            stopSheet(source), Column.STOPS, supplement, "begin with a row such as id,x,y,demand");
    Stops stops =
        new Stops(table, times, problem, distances.isEmpty() && supplement.matrix.isEmpty());
    if (stops.geographic) {
      problem.geographic();
    }
    vehicles(table, stops, fleet);
    if (supplement.matrix.isPresent()) {
      distances.ifPresent(sheets::add);
      Source matrix = Source.read(supplement.matrix.get());
      boolean reply = matrix.lines().get(0).text().startsWith("{");
      distances = reply ? Optional.empty() : Optional.of(pick(matrix, DISTANCE_SHEETS));
      if (reply) {
        osrm(matrix, stops.ids);
      }
    }
    distances.ifPresent(grid -> roads(grid, stops.ids, problem::distances));
    durations.ifPresent(grid -> roads(grid, stops.ids, problem::travelTimes));
    hasTimes |= durations.isPresent();
    pace(table, stops);
    if (times.onTheClock()) {
      problem.clockTimes();
    }
    table.warnOfUnused(supplement);
    sheets.forEach(sheet -> supplement.warnings.accept(sheet.file() + ": the sheet is not used"));
    try {
      return warnOfNoCapacity(problem.build(), source);
    } catch (InputException e) {
      throw e.at(table.grid.file(), table.headerLine());
    }
  }

  /** The user's file, or else the sheet with one of these names. */
  private Optional<Grid> take(List<String> names, Optional<Path> file) {
    if (file.isPresent()) {
      return Optional.of(pick(Source.read(file.get()), names));
    }
    Optional<Grid> sheet = named(sheets, names);
    sheet.ifPresent(sheets::remove);
    return sheet;
  }

  private Grid pick(Source source, List<String> names) {
    List<Grid> grids = grids(source);
    if (grids.size() == 1) {
      return grids.get(0);
    }
    return named(grids, names)
        .orElseThrow(
            () ->
                source.error(
                    0, "", "it is not clear which sheet is meant", "name it " + names.get(0)));
  }

  private static Optional<Grid> named(List<Grid> grids, List<String> names) {
    return grids.stream().filter(grid -> names.contains(Header.fold(grid.sheet()))).findFirst();
  }

  private Grid stopSheet(Source source) {
    List<Grid> found = sheets;
    if (supplement.sheet.isPresent()) {
      String name = supplement.sheet.get();
      found = sheets.stream().filter(grid -> grid.sheet().equalsIgnoreCase(name)).toList();
      if (found.isEmpty()) {
        throw source.error(
            0,
            "--sheet",
            "there is no sheet " + Line.quote(name),
            Names.suggest(
                "sheet",
                name,
                sheets.stream().map(Grid::sheet).filter(s -> !s.isEmpty()).toList()));
      }
    } else if (sheets.size() > 1) {
      found = named(sheets, List.of("stops")).map(List::of).orElseGet(this::withStops);
    }
    if (found.size() != 1) {
      throw source.error(
          0,
          "",
          found.isEmpty() ? "no sheet holds stops" : found.size() + " sheets hold stops",
          "give the --sheet, which needs a header such as id, x, y, demand");
    }
    Grid sheet = found.get(0);
    sheets.remove(sheet);
    return sheet;
  }

  private List<Grid> withStops() {
    return sheets.stream()
        .filter(grid -> Header.find(grid, Column.STOPS).namesStops(grid))
        .toList();
  }

  private void vehicles(Table table, Stops stops, Optional<Grid> fleet) {
    if (fleet.isEmpty()) {
      Fleet.atDepots(table, stops, supplement, problem);
      return;
    }
    if (!supplement.capacity.isEmpty()) {
      throw fleet
          .get()
          .error(0, "--capacity", "the vehicles are given here", "state their capacity here too");
    }
    Table types =
        new Table(
            fleet.get(), Column.FLEET, supplement, "begin with a row such as id,count,capacity");
    Fleet.fromTable(types, stops, times, problem);
    types.warnOfUnused(supplement);
    table.disown(Column.VEHICLES);
    table.disown(Column.CAPACITY);
  }

  private void roads(Grid grid, List<String> ids, BiConsumer<List<String>, double[][]> target) {
    RoadTable roads = RoadTable.read(grid, ids, supplement);
    grid.blame(grid.rows().get(0).line(), () -> target.accept(roads.ids(), roads.entries()));
  }

  private void osrm(Source source, List<String> ids) {
    OsrmTable reply = OsrmTable.read(source, ids.size());
    double[][] minutes = reply.minutes();
    double[][] kilometres = reply.kilometres();
    try {
      problem.distances(ids, Objects.requireNonNull(kilometres == null ? minutes : kilometres));
      if (minutes != null) {
        problem.travelTimes(ids, minutes);
        hasTimes = true;
      }
    } catch (InputException e) {
      throw e.at(source.file(), 1);
    }
    if (kilometres == null) {
      supplement.warnings.accept(
          source.file() + ": the reply has no distances, so costs are minutes of driving");
    }
  }

  /** Distances stand for times only where nothing gives either a real unit. */
  private void pace(Table table, Stops stops) {
    Table.Entry cell = table.get(stops.depots.values().iterator().next(), Column.SPEED);
    if (hasTimes) {
      table.disown(Column.SPEED);
      if (supplement.speed.isPresent()) {
        throw table.grid.error(0, "--speed", "a matrix gives the travel times", "leave it out");
      }
    } else if (supplement.speed.isPresent() || !cell.isEmpty()) {
      double perHour = supplement.speed.orElseGet(() -> cell.number(0));
      table.grid.blame(cell.line(), () -> problem.speed(perHour / 60));
    } else if (stops.geographic || times.inMinutes()) {
      throw table.error(
          stops.geographic
              ? "latitudes and longitudes give no travel times"
              : "times are in minutes, but distances give no travel times",
          "give the --speed "
              + (stops.geographic ? "in km/h" : "in distance per hour")
              + ", or a matrix of --times");
    }
  }

  private Problem warnOfNoCapacity(Problem built, Source source) {
    if (Feature.DEMAND.isIn(built)
        && built.vehicleTypes().stream().allMatch(type -> Double.isInfinite(type.capacity()))) {
      supplement.warnings.accept(
          source.file() + ": no --capacity is given, so the demands limit nothing");
    }
    return built;
  }
}
