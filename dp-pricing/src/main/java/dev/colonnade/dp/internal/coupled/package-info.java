/**
 * Labeling on graphs with a coupling: requests, cargo that rises and falls, and limits and costs on
 * the timetable. Labels are grouped by their vertex and their open requests.
 */
@NullMarked
package dev.colonnade.dp.internal.coupled;

import org.jspecify.annotations.NullMarked;
