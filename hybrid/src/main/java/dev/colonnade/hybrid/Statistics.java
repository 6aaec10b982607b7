package dev.colonnade.hybrid;

import dev.colonnade.hybrid.internal.Outcome;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The work that a solve did. The maps are unmodifiable and keep a fixed order; later versions may
 * add keys.
 */
public final class Statistics {
  private final Outcome outcome;

  Statistics(Outcome outcome) {
    this.outcome = outcome;
  }

  /** The name of the LP engine, such as {@code clp}. */
  public String lp() {
    return outcome.lp();
  }

  /** The tree nodes solved. */
  public long nodes() {
    return outcome.nodes();
  }

  /** The lower bound at the root node, after its cuts. */
  public OptionalDouble rootBound() {
    return Bounds.ifFinite(outcome.rootBound());
  }

  /** The columns found, by source, such as {@code dp} and {@code cp}. */
  public Map<String, Long> columns() {
    return outcome.columns();
  }

  /** The cuts added, by family, such as {@code two-path}. */
  public Map<String, Long> cuts() {
    return outcome.cuts();
  }

  /** How often each step of the method ran, by name. */
  public Map<String, Long> steps() {
    return outcome.steps();
  }

  /** The wall time spent, by phase. */
  public Map<String, Duration> phases() {
    return outcome.phases();
  }
}
