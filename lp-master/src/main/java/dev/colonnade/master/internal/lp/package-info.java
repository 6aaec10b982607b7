/** One narrow interface to a simplex solver, and the native engines behind it. */
@NullMarked
package dev.colonnade.master.internal.lp;

import org.jspecify.annotations.NullMarked;
