package dev.colonnade.hybrid;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.instances.Plan;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a solve found and proved. Immutable. */
public sealed class Result permits ScheduleResult {
  private final Outcome outcome;

  Result(Outcome outcome) {
    this.outcome = outcome;
  }

  /** What has been established. */
  public Status status() {
    return outcome.status();
  }

  /** The best plan, which the checker has passed; present if the status is optimal or feasible. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(outcome.plan());
  }

  /** The cost of {@link #plan()}. */
  public OptionalDouble objective() {
    return Bounds.ifFinite(outcome.objective());
  }

  /** A cost that no plan can beat; empty if the problem is infeasible or no bound was reached. */
  public OptionalDouble lowerBound() {
    return Bounds.ifFinite(outcome.lowerBound());
  }

  /** The share of the objective by which the plan may miss the optimum: 0.01 is one per cent. */
  public OptionalDouble gap() {
    return Bounds.gap(outcome.objective(), outcome.lowerBound());
  }

  /** The wall time of the solve. */
  public Duration elapsed() {
    return outcome.elapsed();
  }

  /** In plain words, why no plan exists or why the proof stopped. */
  public List<String> reasons() {
    return outcome.reasons();
  }

  /** The work that the solve did. */
  public Statistics statistics() {
    return new Statistics(outcome);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(status().name());
    objective().ifPresent(value -> text.append(", objective ").append(value));
    lowerBound().ifPresent(value -> text.append(", lower bound ").append(value));
    reasons().forEach(reason -> text.append("; ").append(reason));
    return text.toString();
  }
}
