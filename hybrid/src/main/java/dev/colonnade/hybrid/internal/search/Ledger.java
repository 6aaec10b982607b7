package dev.colonnade.hybrid.internal.search;

import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The accounts of a search: counted work, which steers it, and counts and times, which do not. */
public final class Ledger {
  private final Map<String, Long> columns = new LinkedHashMap<>();
  private final Map<String, Long> cuts = new LinkedHashMap<>();
  private final Map<String, Long> steps = new LinkedHashMap<>();
  private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
  private Phase phase = Phase.OTHER;
  private long since = System.nanoTime();
  private long work;

  /** Where the search's own thread spends its time. */
  public enum Phase {
    MASTER,
    PRICING,
    SEPARATION,
    FIXING,
    ENUMERATION,
    BRANCHING,
    HEURISTICS,
    MIP,
    OTHER
  }

  /** Times a step. Branching and heuristics keep the time of the LPs and pricing inside them. */
  public <T> T timed(Phase inner, Supplier<T> step) {
    Phase outer = phase;
    enter(outer == Phase.BRANCHING || outer == Phase.HEURISTICS ? outer : inner);
    try {
      return step.get();
    } finally {
      enter(outer);
    }
  }

  private void enter(Phase next) {
    long now = System.nanoTime();
    nanos.merge(phase, now - since, Long::sum);
    since = now;
    phase = next;
  }

  public void addWork(long units) {
    work += units;
  }

  /** The work so far, in about a nanosecond a unit. */
  public long work() {
    return work;
  }

  public void countColumns(String source, long count) {
    columns.merge(source, count, Long::sum);
  }

  public void countCuts(String family, long count) {
    cuts.merge(family, count, Long::sum);
  }

  public void count(String step, long count) {
    steps.merge(step, count, Long::sum);
  }

  public Map<String, Long> columns() {
    return columns;
  }

  public Map<String, Long> cuts() {
    return cuts;
  }

  public Map<String, Long> steps() {
    return steps;
  }

  /** The time by phase, under lower-case names. */
  public Map<String, Duration> phases() {
    enter(phase);
    Map<String, Duration> phases = new LinkedHashMap<>();
    for (Phase each : Phase.values()) {
      phases.put(
          each.name().toLowerCase(Locale.ROOT), Duration.ofNanos(nanos.getOrDefault(each, 0L)));
    }
    return phases;
  }
}
