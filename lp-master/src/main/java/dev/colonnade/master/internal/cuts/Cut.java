package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Tally;

/** The tally, summed over the paths of any solution, is at most the limit. */
public record Cut(Tally tally, int limit) {}
