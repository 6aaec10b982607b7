/** Upper bounds: ruin and recreate beside the search, dives, and a MIP over known routes. */
@NullMarked
package dev.colonnade.hybrid.internal.heuristic;

import org.jspecify.annotations.NullMarked;
