package dev.colonnade.dp.path.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shortest path problem with resource constraints. Nothing changes its arrays.
 *
 * @param cost by arc
 * @param costTransfer gives the cost of an arc in place of {@code cost}
 */
public record Model(
    Digraph graph,
    long[] cost,
    @Nullable Transfer costTransfer,
    List<Resource> resources,
    Structure structure) {}
