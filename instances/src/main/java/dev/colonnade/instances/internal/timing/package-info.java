/**
 * The best times for events in a fixed order, in exact decimals. The checker and {@link
 * dev.colonnade.instances.Timetables} use it; the solver has methods of its own.
 */
@NullMarked
package dev.colonnade.instances.internal.timing;

import org.jspecify.annotations.NullMarked;
