/**
 * The primal heuristic: ruin and recreate by string removal under simulated annealing (Christiaens
 * and Vanden Berghe 2020). Routes keep their windows, cargo, requests and timetables at all times;
 * jobs that fit nowhere stay absent, at a price, and routes that break a rule pay a fine. {@link
 * dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreate} is the entry point.
 */
@NullMarked
package dev.colonnade.hybrid.internal.heuristic.ruin;

import org.jspecify.annotations.NullMarked;
