/**
 * Airline crew pairing (Desrosiers, Dumas, Solomon and Soumis 1995, section 7.3): dated flight legs
 * are put together into round trips from crew bases. Times are whole minutes on one clock.
 */
@NullMarked
package dev.colonnade.instances.pairings;

import org.jspecify.annotations.NullMarked;
