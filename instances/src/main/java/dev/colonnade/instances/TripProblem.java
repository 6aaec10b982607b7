package dev.colonnade.instances;

import dev.colonnade.instances.internal.Decimals;
import dev.colonnade.instances.internal.formats.Mdvsp;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.TripCsv;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Vehicle scheduling: each trip is run by one vehicle, which leaves a depot and returns to the same
 * one, at the least cost of the moves in between. {@link #builder} takes the moves one by one;
 * {@link Timetable} works them out from places and times.
 *
 * <p>Depots and trips are numbered together as they were added, depots first. In a plan, a route's
 * vehicle is its depot. Immutable. Bad data throws an {@link InputException}.
 */
public final class TripProblem {
  /** The table of moves is quadratic in this. */
  static final int MOST_PLACES = 5000;

  private final LegTable moves;
  private final List<Integer> fleets;

  /** By number: NaN where no time is known. */
  private final List<Double> starts;

  private final List<Double> ends;

  private TripProblem(
      LegTable moves, List<Integer> fleets, List<Double> starts, List<Double> ends) {
    this.moves = moves;
    this.fleets = List.copyOf(fleets);
    this.starts = List.copyOf(starts);
    this.ends = List.copyOf(ends);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Reads an {@code mdvsp} matrix or a CSV of timetabled trips, zipped or not. */
  public static TripProblem read(Path file) {
    Source source = Source.read(file);
    return TripCsv.recognises(source) ? TripCsv.read(source).build() : Mdvsp.read(source);
  }

  public int depotCount() {
    return fleets.size();
  }

  /** The number of depots and trips. */
  public int size() {
    return moves.size();
  }

  public String id(int depotOrTrip) {
    return moves.id(depotOrTrip);
  }

  /** The most vehicles that may leave a depot. */
  public int vehicles(int depot) {
    return fleets.get(depot);
  }

  /** The cost of a move from one depot or trip to another; infinite if there is none. */
  public double cost(int from, int to) {
    return moves.get(from, to);
  }

  public TripProblem withFirstTrips(int count) {
    int size = moves.prefix(count, depotCount());
    return new TripProblem(
        moves.head(size), fleets, starts.subList(0, size), ends.subList(0, size));
  }

  /** This problem with another limit at its only depot. */
  public TripProblem withVehicles(int count) {
    if (depotCount() > 1) {
      throw new InputException(
          "vehicles", "there are several depots", "change the number of each in the problem");
    }
    return new TripProblem(moves, List.of(fleet(id(0), count)), starts, ends);
  }

  /** Tests a plan from any solver, and works out its cost. */
  public Verdict check(Plan plan) {
    return new TripCheck(this, new PlanAudit(moves, depotCount(), "trip")).check(plan);
  }

  /** When a trip starts; NaN where that is not known. */
  public double start(int trip) {
    return starts.get(trip);
  }

  /** When a trip ends; NaN where that is not known. */
  public double end(int trip) {
    return ends.get(trip);
  }

  @Override
  public String toString() {
    return (size() - depotCount()) + " trips from " + depotCount() + " depots";
  }

  static int fleet(String depot, int vehicles) {
    if (vehicles < 0) {
      throw new InputException(
          "vehicles", "depot " + depot + " has " + vehicles + " vehicles", "give 0 or more");
    }
    return vehicles;
  }

  static void requireForward(String trip, double start, double end) {
    if (Fields.number(trip, "end", end) <= Fields.number(trip, "start", start)) {
      throw new InputException(
          "end",
          trip
              + " ends at "
              + Decimals.brief(end)
              + (end < start ? ", before it starts at " + Decimals.brief(start) : ", as it starts"),
          "give a later end, counting on past midnight");
    }
  }

  /** Collects a problem: first the depots, then the trips, then the moves. Not thread-safe. */
  public static final class Builder {
    private final LegTable moves = new LegTable("depot or trip", MOST_PLACES);
    private final List<Integer> fleets = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>();
    private final List<Double> ends = new ArrayList<>();

    private Builder() {}

    /** Adds a depot with at most so many vehicles. */
    public Builder depot(String id, int vehicles) {
      if (moves.size() > fleets.size()) {
        throw new InputException("id", "depot " + id + " follows a trip", "add the depots first");
      }
      int fleet = fleet(id, vehicles);
      trip(id);
      fleets.add(fleet);
      return this;
    }

    /** Adds a trip whose times are not known. */
    public Builder trip(String id) {
      return add(id, Double.NaN, Double.NaN);
    }

    public Builder trip(String id, double start, double end) {
      requireForward("trip " + id, start, end);
      return add(id, start, end);
    }

    private Builder add(String id, double start, double end) {
      moves.add(id);
      starts.add(start);
      ends.add(end);
      return this;
    }

    /**
     * Allows a move from a depot to a trip, from a trip to a later one, or from a trip to a depot.
     * The cost of a vehicle belongs in the moves from or to its depot.
     */
    public Builder move(String from, String to, double cost) {
      int tail = moves.require("from", from);
      int head = moves.require("to", to);
      if (Math.max(tail, head) < fleets.size()) {
        throw new InputException("to", moves.leg(tail, head) + " joins depots", "leave it out");
      }
      if (PlanAudit.exceeds(ends.get(tail), starts.get(head))) {
        throw new InputException(
            "to", "trip " + to + " starts before trip " + from + " ends", "leave the move out");
      }
      moves.set(tail, head, "cost", cost);
      return this;
    }

    public TripProblem build() {
      if (fleets.isEmpty()) {
        throw new InputException("depots", "there is no depot", "add one");
      }
      requireNoCycle();
      return new TripProblem(moves.head(moves.size()), fleets, starts, ends);
    }

    private void requireNoCycle() {
      int[] waiting = new int[moves.size()];
      Deque<Integer> free = new ArrayDeque<>();
      for (int from = fleets.size(); from < waiting.length; from++) {
        for (int to = fleets.size(); to < waiting.length; to++) {
          waiting[to] += moves.get(from, to) == LegTable.NONE ? 0 : 1;
        }
      }
      for (int trip = fleets.size(); trip < waiting.length; trip++) {
        if (waiting[trip] == 0) {
          free.add(trip);
        }
      }
      while (!free.isEmpty()) {
        int from = free.remove();
        for (int to = fleets.size(); to < waiting.length; to++) {
          if (moves.get(from, to) != LegTable.NONE && --waiting[to] == 0) {
            free.add(to);
          }
        }
      }
      for (int trip = fleets.size(); trip < waiting.length; trip++) {
        if (waiting[trip] > 0) {
          throw new InputException(
              "moves",
              "trip " + moves.id(onCycle(trip, waiting)) + " can follow itself by way of others",
              "allow only moves that lead forward in time");
        }
      }
    }

    /** Each trip that still waits has a predecessor that does, so going back ends on a cycle. */
    private int onCycle(int trip, int[] waiting) {
      boolean[] seen = new boolean[waiting.length];
      int at = trip;
      while (!seen[at]) {
        seen[at] = true;
        int before = fleets.size();
        while (waiting[before] == 0 || moves.get(before, at) == LegTable.NONE) {
          before++;
        }
        at = before;
      }
      return at;
    }
  }
}
