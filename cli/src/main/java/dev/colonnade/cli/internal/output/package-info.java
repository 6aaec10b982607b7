/**
 * A plan for people and other programs: as tables, as GeoJSON and as a page. Each family of
 * problems turns its plans into an {@link dev.colonnade.cli.internal.output.Outline}, and the
 * writers know nothing else.
 */
@NullMarked
package dev.colonnade.cli.internal.output;

import org.jspecify.annotations.NullMarked;
