/**
 * The primal heuristic: ruin and recreate by string removal under simulated annealing (Christiaens
 * and Vanden Berghe 2020). Routes are feasible at all times; tasks that fit nowhere stay absent, at
 * a price. {@link dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreate} is the entry point.
 */
@NullMarked
package dev.colonnade.hybrid.internal.heuristic.ruin;

import org.jspecify.annotations.NullMarked;
