/** Ways to split a node in two, and the strong branching that chooses among them. */
@NullMarked
package dev.colonnade.hybrid.internal.branching;

import org.jspecify.annotations.NullMarked;
