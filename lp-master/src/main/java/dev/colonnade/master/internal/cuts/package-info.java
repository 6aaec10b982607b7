/** Inequalities that every solution keeps, and the searches for those that an LP point breaks. */
@NullMarked
package dev.colonnade.master.internal.cuts;

import org.jspecify.annotations.NullMarked;
