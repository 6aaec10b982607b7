package dev.colonnade.dp.internal.textbook;

import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;

/**
 * Prices by one version of forward labeling (Desrosiers et al. 1995, Rahmani 2014). It is exact on
 * a graph without a coupling. On one with a coupling its dominance overlooks ride times and the
 * costs of timetables, so it finds paths and never gives a bound.
 */
public final class TextbookLabeler {
  /** Covers the rounding allowed in each dominance test along a path. */
  private static final double BOUND_SLACK = 1e-8;

  private final Recipe recipe;
  private final long byteLimit;
  private LabelCounts counts = LabelCounts.NONE;

  public TextbookLabeler(Recipe recipe, long byteLimit) {
    this.recipe = recipe;
    this.byteLimit = byteLimit;
  }

  /** The version as stated, giving up after so much work at the latest. */
  public Pricer thorough(long workLimit) {
    return (request, stop) -> price(request, true, workLimit, stop);
  }

  /** A heuristic whose dominance looks at cost and resources alone. */
  public Pricer quick(long workLimit) {
    return (request, stop) -> price(request, false, workLimit, stop);
  }

  private Priced price(PricingRequest request, boolean thorough, long workLimit, Stop stop) {
    Pass pass = new Pass(request, recipe, thorough);
    boolean ended = pass.run(Math.min(workLimit, request.workLimit()), byteLimit, stop);
    counts = counts.plus(pass.counts());
    return ended && thorough && request.costs().graph().coupling().isEmpty()
        ? new Priced(pass.paths(), pass.least() - BOUND_SLACK, pass.work())
        : Priced.heuristic(pass.paths(), pass.work());
  }

  public LabelCounts counts() {
    return counts;
  }
}
