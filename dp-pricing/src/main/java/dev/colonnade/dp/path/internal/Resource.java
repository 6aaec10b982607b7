package dev.colonnade.dp.path.internal;

import org.jspecify.annotations.Nullable;

/**
 * A quantity that is 0 on arrival at the source, and has a window at each vertex.
 *
 * @param use by arc
 * @param lower by vertex, or minus {@link Scale#NONE}
 * @param upper by vertex, or {@link Scale#NONE}
 * @param waits whether a value below the window rises to it, instead of being infeasible
 * @param transfer gives the value on arrival, in place of the sum of value and use
 */
public record Resource(
    String name,
    long[] use,
    long[] lower,
    long[] upper,
    boolean waits,
    @Nullable Transfer transfer) {}
