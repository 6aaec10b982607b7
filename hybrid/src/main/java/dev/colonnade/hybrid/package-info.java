/**
 * The solver's public face. Build a {@link dev.colonnade.hybrid.Solver}, give it a problem, and
 * read the {@link dev.colonnade.hybrid.Result}. The method behind it is branch, cut and price, with
 * routes priced by labeling, by constraint programming, or by both.
 */
@NullMarked
package dev.colonnade.hybrid;

import org.jspecify.annotations.NullMarked;
