/**
 * The rules that no automaton holds: breaks, sliding work limits, predicates and Choco constraints.
 * They share a route's timetable, so the search sees them as one opaque rule. Times come from the
 * problem and never from a graph, whose tightened windows keep paths but not timetables.
 */
@NullMarked
package dev.colonnade.hybrid.internal.rules;

import org.jspecify.annotations.NullMarked;
