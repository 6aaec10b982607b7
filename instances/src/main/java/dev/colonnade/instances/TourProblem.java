package dev.colonnade.instances;

import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Tsptw;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The travelling salesman problem with time windows: one vehicle leaves the depot, serves each stop
 * once within its window, and returns. Waiting is free, and no triangle inequality is needed.
 *
 * <pre>{@code
 * TourProblem problem = TourProblem.from("depot", 0, 100)
 *     .stop("a", 10, 30).stop("b", 0, 60)
 *     .road("depot", "a", 8).road("a", "b", 12).road("b", "depot", 9)
 *     .build();
 * }</pre>
 *
 * <p>Places are numbered as they were added; the depot is 0. Immutable. Bad data throws an {@link
 * InputException}.
 */
public final class TourProblem {
  /** The tables of the solver are quadratic in this, and their preparation cubic. */
  static final int MOST_PLACES = 2000;

  /** What makes one tour better than another; a plan's cost is that figure. */
  public enum Goal {
    /** The least sum of the legs' costs. */
    COST,
    /** The earliest return to the depot. */
    FINISH
  }

  private final LegTable costs;
  private final LegTable times;
  private final List<Window> windows;
  private final Goal goal;

  private TourProblem(LegTable costs, LegTable times, List<Window> windows, Goal goal) {
    this.costs = costs;
    this.times = times;
    this.windows = List.copyOf(windows);
    this.goal = goal;
  }

  /** Starts a problem at a depot that the vehicle leaves and is back at within a window. */
  public static Builder from(String depot, double ready, double due) {
    return new Builder().stop(depot, ready, due);
  }

  /** Reads a matrix and windows in the layout of López-Ibáñez and Blum. */
  public static TourProblem read(Path file) {
    return Tsptw.read(Source.read(file));
  }

  /** A feasible problem with windows up to a width, the same for the same arguments. */
  public static TourProblem generate(int stops, int width, long seed) {
    return new TaskGenerator(stops, MOST_PLACES - 1, seed).tour(width);
  }

  /** The number of places, the depot included. */
  public int size() {
    return costs.size();
  }

  public String id(int place) {
    return costs.id(place);
  }

  /** When service may start. */
  public Window window(int place) {
    return windows.get(place);
  }

  /** From the start of service at one place to the arrival at the other; infinite if no leg. */
  public double time(int from, int to) {
    return times.get(from, to);
  }

  /** Infinite if there is no such leg. */
  public double cost(int from, int to) {
    return costs.get(from, to);
  }

  /** {@link Goal#COST}, unless {@link #withGoal} chose another. */
  public Goal goal() {
    return goal;
  }

  public TourProblem withGoal(Goal other) {
    return new TourProblem(costs, times, windows, other);
  }

  public TourProblem withFirstStops(int count) {
    int size = costs.prefix(count, 1);
    return new TourProblem(costs.head(size), times.head(size), windows.subList(0, size), goal);
  }

  /** Tests a plan from any solver, and works out its cost and its earliest timetable. */
  public Verdict check(Plan plan) {
    return new TourCheck(this, new PlanAudit(costs, 1, "stop")).check(plan);
  }

  @Override
  public String toString() {
    return "a tour of " + (size() - 1) + " stops";
  }

  /** Collects a problem; a place comes before its legs. Not thread-safe. */
  public static final class Builder {
    private final LegTable costs = new LegTable("place", MOST_PLACES);
    private final LegTable times = new LegTable("place", MOST_PLACES);
    private final List<Window> windows = new ArrayList<>();

    private Builder() {}

    /** Adds a stop whose service starts within a window, which may have no end. */
    public Builder stop(String id, double ready, double due) {
      Window window = Fields.window("place " + id, "window", ready, due);
      costs.add(id);
      times.add(id);
      windows.add(window);
      return this;
    }

    /** Adds a leg in one direction. Its time includes the service at the place that it leaves. */
    public Builder leg(String from, String to, double time, double cost) {
      int tail = costs.require("from", from);
      int head = costs.require("to", to);
      times.set(tail, head, "time", time);
      costs.set(tail, head, "cost", cost);
      return this;
    }

    /** Adds a leg in each direction, whose cost is its time. */
    public Builder road(String one, String other, double time) {
      return leg(one, other, time, time).leg(other, one, time, time);
    }

    public TourProblem build() {
      int size = windows.size();
      return new TourProblem(costs.head(size), times.head(size), windows, Goal.COST);
    }
  }
}
