/**
 * Shortest paths with resource constraints. Describe the graph as a {@link
 * dev.colonnade.dp.path.PathProblem}, and ask a {@link dev.colonnade.dp.path.PathSolver} for the
 * best path, the k best, or the Pareto set. No native code is needed.
 */
@NullMarked
package dev.colonnade.dp.path;

import org.jspecify.annotations.NullMarked;
