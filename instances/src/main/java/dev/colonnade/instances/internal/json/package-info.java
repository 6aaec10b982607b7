/** Colonnade's own JSON for problems, in pieces that other files, such as events, can hold too. */
@NullMarked
package dev.colonnade.instances.internal.json;

import org.jspecify.annotations.NullMarked;
