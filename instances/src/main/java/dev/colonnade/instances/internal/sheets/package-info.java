/**
 * Problems in spreadsheets. CSV and .xlsx both become a grid of text, and all that gives cells a
 * meaning works on the grid.
 */
@NullMarked
package dev.colonnade.instances.internal.sheets;

import org.jspecify.annotations.NullMarked;
