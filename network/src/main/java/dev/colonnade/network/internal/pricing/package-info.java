/** The contract between the master and the pricers: duals in, paths and a bound out. */
@NullMarked
package dev.colonnade.network.internal.pricing;

import org.jspecify.annotations.NullMarked;
