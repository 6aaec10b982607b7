package dev.colonnade.hybrid.internal.search;

import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;

/**
 * What the steps of one search share.
 *
 * @param network the root network
 * @param memory the bytes that labels may take; route lists and open nodes get as much again
 */
public record Context(
    Network network,
    Settings settings,
    Tuning tuning,
    Stop stop,
    Workers workers,
    long memory,
    Incumbent incumbent,
    Ledger ledger,
    Extension extension) {
  /** The context of the standard algorithm. */
  public Context(
      Network network,
      Settings settings,
      Tuning tuning,
      Stop stop,
      Workers workers,
      long memory,
      Incumbent incumbent,
      Ledger ledger) {
    this(network, settings, tuning, stop, workers, memory, incumbent, ledger, Extension.NONE);
  }

  public Context with(Tuning thresholds, Extension other) {
    return new Context(
        network, settings, thresholds, stop, workers, memory, incumbent, ledger, other);
  }
}
