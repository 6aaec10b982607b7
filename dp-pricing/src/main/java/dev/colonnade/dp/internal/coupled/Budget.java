package dev.colonnade.dp.internal.coupled;

import dev.colonnade.network.internal.Stop;

/** When a search gives up. */
record Budget(long work, long bytes, Stop stop) {}
