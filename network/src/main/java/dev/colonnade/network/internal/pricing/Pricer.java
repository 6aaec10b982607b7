package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Stop;

/** Searches the paths of one commodity for negative reduced costs. Not safe for two threads. */
@FunctionalInterface
public interface Pricer {
  /** A path is worth adding to the master only below this reduced cost. */
  double NEGATIVE = -1e-6;

  /** Searches until done, out of work, or stopped. The same calls give the same answers. */
  Priced price(PricingRequest request, Stop stop);
}
