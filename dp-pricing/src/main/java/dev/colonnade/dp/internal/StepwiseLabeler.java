package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.List;

/**
 * Prices the walks of a graph without coupling that a {@link StepwiseRule} can follow. The rule's
 * states go forward only, so in the exact stage backward labels that ignore the rule prune them.
 */
public final class StepwiseLabeler {
  /** Backward labels are kept for the paths this far above the reduced cost that is sought. */
  private static final double MARGIN = 1e-7;

  /**
   * Far from the optimal duals, backward labels for all negative paths are too many. Then only the
   * paths below a share of the relaxation's least reduced cost are sought, until there is one.
   */
  private static final double[] SHARES = {0, 0.6, 0.3, 0};

  private final StepwiseRule rule;
  private final Labeler plain;

  /** The first try at backward labels gets this many times the work of the relaxation. */
  private final int patience;

  /** Shares the labels of a labeler that ignores the rule; its own take half as much again. */
  public StepwiseLabeler(StepwiseRule rule, Labeler plain) {
    this(rule, plain, 1);
  }

  StepwiseLabeler(StepwiseRule rule, Labeler plain, int patience) {
    this.patience = patience;
    this.rule = rule;
    this.plain = plain;
  }

  public Pricer stage(Stage stage) {
    if (stage.isExact()) {
      return this::priceExactly;
    }
    return (request, stop) ->
        new StepwiseSearch(request, plain.layouts(request), plain.round(request, stage, stop), null)
            .run(rule, 0, 0);
  }

  private Priced priceExactly(PricingRequest request, Stop stop) {
    Priced relaxed = plain.stage(Stage.EXACT).price(request, stop);
    if (!relaxed.isExact()) {
      return Priced.heuristic(List.of(), relaxed.work());
    }
    if (relaxed.paths().isEmpty()) {
      return relaxed;
    }
    long work = relaxed.work();
    for (int i = 0; ; i++) {
      double cap = SHARES[i] * relaxed.lowerBound();
      long limit = request.workLimit() / 2;
      Labeler.Backward backward =
          plain.backward(
              request, cap + MARGIN, i == 0 ? Math.min(limit, patience * work) : limit, stop);
      work += backward.work();
      if (backward.labels() != null) {
        Priced priced =
            new StepwiseSearch(request, plain.layouts(request), backward.round(), backward.labels())
                .run(rule, cap, work);
        if (cap == 0 || !priced.isExact() || !priced.paths().isEmpty()) {
          return priced;
        }
        work = priced.work();
      } else if (i > 0 || stop.requested()) {
        return Priced.heuristic(List.of(), work);
      }
    }
  }
}
