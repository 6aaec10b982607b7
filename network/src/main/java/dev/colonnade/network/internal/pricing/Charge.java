package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Tally;

/** What a path pays for each count of a tally. A {@link Counter}'s price is never negative. */
public record Charge(Tally tally, double price) {
  public Charge {
    if (tally instanceof Counter && price < 0) {
      throw new IllegalArgumentException("a counter cannot earn: " + price);
    }
  }

  /** Whether the charge can lower a path's reduced cost. */
  boolean canEarn() {
    return price < 0 || tally instanceof ArcWeights;
  }
}
