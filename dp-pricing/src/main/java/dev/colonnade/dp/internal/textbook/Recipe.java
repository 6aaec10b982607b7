package dev.colonnade.dp.internal.textbook;

/**
 * One version of textbook labeling.
 *
 * @param setting whether labels are extended in the order of the main resource; else first in,
 *     first out
 * @param bothWays whether a new label also removes the old ones that it dominates
 * @param sameLevel whether only labels at the same main level are compared
 * @param cycleFree no cycle has this many arcs or fewer, on top of what the relaxation forbids
 */
public record Recipe(boolean setting, boolean bothWays, boolean sameLevel, int cycleFree) {}
