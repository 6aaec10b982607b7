package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.List;

/** Pricers in stages, from cheap to thorough. The last stage is exact. */
public interface Strategy {
  /** A pricer, the name under which its columns are counted, and how much it may do. */
  record Turn(String source, Pricer pricer, int maxPaths, long workLimit) {}

  int stageCount();

  /** Who prices a commodity at a stage. */
  Turn turn(int stage, int commodity);

  /** Who found the paths of a turn that has just been taken. */
  default String source(Turn turn) {
    return turn.source();
  }

  /** The relaxation to price a node with; it may be tighter than the node's own. */
  default Relaxation relaxation(Relaxation ofNode) {
    return ofNode;
  }

  /** Whether the stage has another pricer to try before the next stage takes over. */
  default boolean retries(int stage) {
    return false;
  }

  /** Tells what a round at a stage cost, LP included, and how far the LP's value fell. */
  default void observe(int stage, long work, double progress) {}

  /** The strategy that the settings name. */
  static Strategy of(Context context, List<Labeling> labelers) {
    return context.extension().around(named(context, context.extension().labelers(labelers)));
  }

  private static Strategy named(Context context, List<Labeling> labelers) {
    RelaxedLabeling labeling = new RelaxedLabeling(labelers);
    boolean opaque =
        context.network().commodities().stream()
            .anyMatch(c -> !c.graph().rules().areHeldByLabels());
    Strategy dp = new DpStrategy(labelers);
    if (context.settings().pricing() == Pricing.DP && !opaque) {
      return dp;
    }
    CpStrategy cp = new CpStrategy(context, labeling);
    if (context.settings().pricing() == Pricing.CP) {
      return cp;
    }
    if (opaque && StepwiseStrategy.handles(context.network(), labelers)) {
      return HybridStrategy.withLateCp(new StepwiseStrategy(context, labelers, cp), cp);
    }
    if (!opaque
        && context.network().commodities().stream()
            .anyMatch(c -> !c.graph().rules().automata().isEmpty())) {
      return HybridStrategy.withLateCp(dp, cp);
    }
    Strategy hybrid = new HybridStrategy(dp, cp);
    return opaque ? new RuleStrategy(hybrid, cp, labeling) : hybrid;
  }
}
