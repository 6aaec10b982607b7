package dev.colonnade.hybrid;

import dev.colonnade.hybrid.internal.Snapshot;
import dev.colonnade.instances.Plan;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** A running solve at one moment. Immutable, so a listener may keep it. */
public final class Progress {
  private final Snapshot snapshot;

  Progress(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The wall time since the solve began. */
  public Duration elapsed() {
    return snapshot.elapsed();
  }

  /** The tree nodes solved so far. */
  public long nodes() {
    return snapshot.nodes();
  }

  /** The tree nodes that wait to be solved. */
  public long openNodes() {
    return snapshot.openNodes();
  }

  /** A cost that no plan can beat, once one is known. */
  public OptionalDouble lowerBound() {
    return Bounds.ifFinite(snapshot.lowerBound());
  }

  /** The cost of {@link #plan()}. */
  public OptionalDouble objective() {
    return Bounds.ifFinite(snapshot.objective());
  }

  /** As {@link Result#gap()}. */
  public OptionalDouble gap() {
    return Bounds.gap(snapshot.objective(), snapshot.lowerBound());
  }

  /** The best plan so far, which the checker has passed. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(snapshot.plan());
  }
}
