/**
 * Single tours, vehicle schedules and crews. A tour goes to its dynamic programme and a single
 * depot to a minimum-cost flow; all else is stated as a model for the one master and tree.
 */
@NullMarked
package dev.colonnade.hybrid.internal.tours;

import org.jspecify.annotations.NullMarked;
