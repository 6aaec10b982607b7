/** Finds, in a problem whose rules leave no plan, a small set of rules and stops that clash. */
@NullMarked
package dev.colonnade.hybrid.internal.clash;

import org.jspecify.annotations.NullMarked;
