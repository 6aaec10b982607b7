package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Stop;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A limit has struck during the search over a coded rule's variables. The route is then neither
 * legal nor illegal, and no answer would be safe, so the search that asked is abandoned.
 */
public final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Interruption() {
    super("a limit has struck within a coded rule", null, false, false);
  }

  /** Runs a search in which the network's rules heed the stop; empty if one was interrupted. */
  public static <T> Optional<T> guard(Network network, Stop stop, Supplier<T> search) {
    heed(network, stop);
    try {
      return Optional.of(search.get());
    } catch (Interruption e) {
      return Optional.empty();
    } finally {
      heed(network, Stop.NEVER);
    }
  }

  private static void heed(Network network, Stop stop) {
    for (Commodity commodity : network.commodities()) {
      for (PathRule rule : commodity.graph().rules().opaque()) {
        if (rule instanceof TimetableRule timed) {
          timed.heed(stop);
        }
      }
    }
  }
}
