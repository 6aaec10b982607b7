/** The best-bound tree, and the work at one node: pricing, reduction, cutting. */
@NullMarked
package dev.colonnade.hybrid.internal.tree;

import org.jspecify.annotations.NullMarked;
