package dev.colonnade.hybrid.internal;

import dev.colonnade.instances.Plan;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A running solve at one moment.
 *
 * @param lowerBound infinite while there is none
 * @param objective the cost of the plan; infinite while there is none
 * @param plan the best so far, checked
 */
public record Snapshot(
    Duration elapsed,
    long nodes,
    long openNodes,
    double lowerBound,
    double objective,
    @Nullable Plan plan) {}
