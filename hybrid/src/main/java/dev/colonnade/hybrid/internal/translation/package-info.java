/**
 * From a problem to its network and from paths back to a plan: the choice of resources, their
 * scaling to integers, and the reasons for infeasibility in the user's words.
 */
@NullMarked
package dev.colonnade.hybrid.internal.translation;

import org.jspecify.annotations.NullMarked;
