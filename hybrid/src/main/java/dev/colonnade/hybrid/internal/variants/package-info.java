/**
 * The algorithm's alternatives for studies: other relaxations and labelings, plug-ins, and the
 * replay of duals.
 */
@NullMarked
package dev.colonnade.hybrid.internal.variants;

import org.jspecify.annotations.NullMarked;
