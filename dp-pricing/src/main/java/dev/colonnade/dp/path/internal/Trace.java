package dev.colonnade.dp.path.internal;

/**
 * A feasible path from the source to the sink.
 *
 * @param values for each of its vertices, all resources after any waiting
 */
public record Trace(int[] arcs, long cost, long[][] values) {}
