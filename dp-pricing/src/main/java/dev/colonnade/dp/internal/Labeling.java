package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.Optional;

/** Prices the paths of one commodity's graph and of its restrictions by labeling. */
public interface Labeling {
  /** The pricer of one stage. All stages share one memory. */
  Pricer stage(Stage stage);

  /**
   * Labels all that can lie on a path whose reduced cost is below the gap; nothing if work, memory
   * or time ran out. The result holds until the next call of this object or of one of its pricers.
   */
  Optional<Completion> within(PricingRequest request, double gap, Stop stop);

  /** The labels that its pricers have made and dropped. */
  LabelCounts counts();

  /** Gives the labels' memory back. */
  void release();
}
