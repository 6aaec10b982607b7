/**
 * What the solver is measured against under route rules: one Choco model of the whole problem, a
 * generator of seeded rules, and the benchmark behind {@code scripts/compare-rules.sh}. No solve
 * uses this package.
 */
@NullMarked
package dev.colonnade.hybrid.internal.baseline;

import org.jspecify.annotations.NullMarked;
