/**
 * Bus driver scheduling (Desrosiers, Dumas, Solomon and Soumis 1995, section 7.2): a day's pieces
 * of work are put together into duties. Times are whole minutes from the start of the day.
 */
@NullMarked
package dev.colonnade.instances.drivers;

import org.jspecify.annotations.NullMarked;
