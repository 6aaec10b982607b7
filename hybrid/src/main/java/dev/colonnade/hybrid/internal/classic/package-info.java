/**
 * Methods from before branch, cut and price, as baselines: Lagrangean bounds, and branch and bound
 * on a state-space relaxation.
 */
@NullMarked
package dev.colonnade.hybrid.internal.classic;

import org.jspecify.annotations.NullMarked;
