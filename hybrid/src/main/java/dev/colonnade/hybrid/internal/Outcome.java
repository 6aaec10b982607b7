package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Plan;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished solve. The objective and the bounds are infinite where there is none, and the maps
 * keep the order in which they are given.
 */
public record Outcome(
    Status status,
    @Nullable Plan plan,
    double objective,
    double lowerBound,
    Duration elapsed,
    List<String> reasons,
    String lp,
    long nodes,
    double rootBound,
    Map<String, Long> columns,
    Map<String, Long> cuts,
    Map<String, Long> steps,
    Map<String, Duration> phases) {

  public Outcome {
    reasons = List.copyOf(reasons);
    columns = frozen(columns);
    cuts = frozen(cuts);
    steps = frozen(steps);
    phases = frozen(phases);
  }

  /** This outcome with further reasons. */
  Outcome withReasons(List<String> more) {
    List<String> all = Stream.concat(reasons.stream(), more.stream()).toList();
    return new Outcome(
        status,
        plan,
        objective,
        lowerBound,
        elapsed,
        all,
        lp,
        nodes,
        rootBound,
        columns,
        cuts,
        steps,
        phases);
  }

  private static <V> Map<String, V> frozen(Map<String, V> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}
