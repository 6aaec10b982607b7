package dev.colonnade.instances;

import dev.colonnade.instances.internal.formats.TripCsv;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a {@link TripProblem} from trips between named places. A vehicle can run one trip after
 * another if it is in time, by one deadhead at most. Waiting and the trips themselves cost nothing.
 *
 * <pre>{@code
 * TripProblem problem = new Timetable()
 *     .depot("yard", 10, 500)
 *     .deadhead("yard", "north", 5, 5).deadhead("yard", "south", 9, 9)
 *     .trip("1", "north", 360, "south", 400).trip("2", "south", 410, "north", 450)
 *     .build();
 * }</pre>
 *
 * <p>Parts come in any order. Not thread-safe. Bad data throws an {@link InputException}.
 */
public final class Timetable {
  private final LegTable ids = new LegTable("depot or trip", TripProblem.MOST_PLACES);
  private final LegTable durations = new LegTable("place", 2 * TripProblem.MOST_PLACES);
  private final LegTable costs = new LegTable("place", 2 * TripProblem.MOST_PLACES);
  private final List<Garage> depots = new ArrayList<>();
  private final List<Trip> trips = new ArrayList<>();

  private record Garage(String id, int place, int vehicles, double cost) {}

  private record Trip(String id, int from, double start, int to, double end) {}

  /** Starts with no parts. */
  public Timetable() {}

  /** A feasible day of bus trips, the same for the same arguments. */
  public static Timetable generate(int trips, int depots, long seed) {
    return new TaskGenerator(trips, TripProblem.MOST_PLACES - TaskGenerator.MOST_DEPOTS, seed)
        .timetable(depots);
  }

  /** Adds a depot, which is also a place, with at most so many vehicles at a cost for each. */
  public Timetable depot(String id, int vehicles, double vehicleCost) {
    double cost = Fields.amount("depot " + id, "cost", vehicleCost);
    ids.add(id);
    depots.add(new Garage(id, place(id), TripProblem.fleet(id, vehicles), cost));
    return this;
  }

  /** Adds an empty run. It serves both directions, unless the other has one of its own. */
  public Timetable deadhead(String from, String to, double duration, double cost) {
    durations.set(place(from), place(to), "duration", duration);
    costs.set(place(from), place(to), "cost", cost);
    return this;
  }

  public Timetable trip(String id, String from, double start, String to, double end) {
    TripProblem.requireForward("trip " + id, start, end);
    ids.add(id);
    trips.add(new Trip(id, place(from), start, place(to), end));
    return this;
  }

  public TripProblem build() {
    TripProblem.Builder problem = TripProblem.builder();
    depots.forEach(depot -> problem.depot(depot.id, depot.vehicles));
    trips.forEach(trip -> problem.trip(trip.id, trip.start, trip.end));
    for (Trip trip : trips) {
      for (Garage depot : depots) {
        double out = between(costs, depot.place, trip.from);
        if (out != LegTable.NONE) {
          BigDecimal cost = BigDecimal.valueOf(out).add(BigDecimal.valueOf(depot.cost));
          problem.move(depot.id, trip.id, cost.doubleValue());
        }
        double in = between(costs, trip.to, depot.place);
        if (in != LegTable.NONE) {
          problem.move(trip.id, depot.id, in);
        }
      }
      for (Trip next : trips) {
        double ready = trip.end + between(durations, trip.to, next.from);
        if (next.start > trip.start && !PlanAudit.exceeds(ready, next.start)) {
          problem.move(trip.id, next.id, between(costs, trip.to, next.from));
        }
      }
    }
    return problem.build();
  }

  /** The timetable as a file that {@link TripProblem#read} takes. */
  public String toCsv() {
    StringBuilder text = TripCsv.heading();
    for (Garage depot : depots) {
      TripCsv.append(text, "depot", depot.id, "", "", "", "", "", depot.cost, depot.vehicles);
    }
    for (int from = 0; from < costs.size(); from++) {
      for (int to = 0; to < costs.size(); to++) {
        if (costs.get(from, to) != LegTable.NONE) {
          double duration = durations.get(from, to);
          double cost = costs.get(from, to);
          TripCsv.append(
              text, "deadhead", "", costs.id(from), costs.id(to), "", "", duration, cost, "");
        }
      }
    }
    for (Trip trip : trips) {
      String from = costs.id(trip.from);
      TripCsv.append(
          text, "trip", trip.id, from, costs.id(trip.to), trip.start, trip.end, "", "", "");
    }
    return text.toString();
  }

  private static double between(LegTable table, int from, int to) {
    double direct = from == to ? 0 : table.get(from, to);
    return direct == LegTable.NONE ? table.get(to, from) : direct;
  }

  private int place(String name) {
    if (costs.find(name) < 0) {
      costs.add(name);
      durations.add(name);
    }
    return costs.find(name);
  }
}
