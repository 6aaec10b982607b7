/**
 * The problem formats, and the one place where a file's bytes become lines and numbers. A reader
 * refuses by name whatever the model cannot hold, and a writer whatever its format cannot.
 */
@NullMarked
package dev.colonnade.instances.internal.formats;

import org.jspecify.annotations.NullMarked;
