package dev.colonnade.hybrid;

import dev.colonnade.hybrid.internal.replan.Entry;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/** One planning of a {@link Replanner}'s day. Immutable. */
public final class Step {
  private final Entry entry;

  /** What a step can do. A request is named by its pickup. Later versions may add kinds. */
  public enum Change {
    /** Customers and requests that had no route, and now have one. */
    ACCEPTED,
    /** New ones that do not fit. */
    REJECTED,
    /** Those that do not fit, new or not, and go by taxi. */
    TAXI,
    /** Those that had a route and have lost it. */
    DROPPED,
    /** Those that are now on another vehicle. */
    MOVED,
    /** Stops that miss their window or ride limit, and vehicles that pass their hours. */
    LATE,
    /** Stops that were cancelled or moved once a vehicle had set out for them. */
    IN_VAIN,
    /** Vehicles whose sequence of stops has changed. */
    REROUTED
  }

  Step(Entry entry) {
    this.entry = entry;
  }

  /** On the day's clock. */
  public double time() {
    return entry.time();
  }

  /** The events that it answers, as by {@link Event#toString}. */
  public List<String> events() {
    return entry.events();
  }

  /** Optimal if it is proven that what was refused does not fit, and no way on is cheaper. */
  public Status status() {
    return entry.status();
  }

  /** Of the whole day, driven and planned, with taxis and without the stability penalty. */
  public OptionalDouble cost() {
    return Bounds.ifFinite(entry.cost());
  }

  /** The {@link #cost} less the most by which the step may miss its optimum. */
  public OptionalDouble lowerBound() {
    return Bounds.ifFinite(entry.lowerBound());
  }

  /** The wall time of the step. */
  public Duration elapsed() {
    return entry.elapsed();
  }

  /** The ids to which a kind of change has happened. */
  public List<String> changed(Change kind) {
    return entry.changes().getOrDefault(kind, List.of());
  }

  /** The work of its solves. The columns and cuts of the step before count as {@code reused}. */
  public Statistics statistics() {
    return new Statistics(Entry.outcome(List.of(entry), null));
  }

  @Override
  public String toString() {
    return events() + ": " + status() + ", " + entry.cost() + ", " + entry.changes();
  }
}
