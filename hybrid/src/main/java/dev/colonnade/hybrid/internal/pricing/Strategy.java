package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.network.internal.pricing.Pricer;
import java.util.List;

/** Pricers in stages, from cheap to thorough. The last stage is exact. */
public interface Strategy {
  /** A pricer, the name under which its columns are counted, and how much it may do. */
  record Turn(String source, Pricer pricer, int maxPaths, long workLimit) {}

  int stageCount();

  /** Who prices a commodity at a stage. */
  Turn turn(int stage, int commodity);

  /** Whether the stage has another pricer to try before the next stage takes over. */
  default boolean retries(int stage) {
    return false;
  }

  /** Tells what a round at a stage cost, LP included, and how far the LP's value fell. */
  default void observe(int stage, long work, double progress) {}

  /** The strategy that the settings name. */
  static Strategy of(Context context, List<Labeler> labelers) {
    return switch (context.settings().pricing()) {
      case DP -> new DpStrategy(labelers);
      case CP -> new CpStrategy(context, labelers);
      case HYBRID ->
          new HybridStrategy(new DpStrategy(labelers), new CpStrategy(context, labelers));
    };
  }
}
