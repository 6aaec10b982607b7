package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.dp.internal.StepwiseLabeler;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Labeling under opaque rules that labels can follow forward. Its columns may have cycles, as they
 * do without rules; one that has none is put to the rule itself. Only if the rule refuses all that
 * an exact round has found, at the edge of a tolerance, does CP search.
 */
final class StepwiseStrategy implements Strategy {
  private static final List<Stage> STAGES = List.of(Stage.GREEDY, Stage.BEAM, Stage.EXACT);
  private static final long CHECK_WORK = 2000;

  private final Strategy dp;
  private final CpStrategy cp;

  /** By commodity; null for one without an opaque rule. */
  private final List<@Nullable StepwiseLabeler> labelers = new ArrayList<>();

  StepwiseStrategy(Context context, List<Labeling> plain, CpStrategy cp) {
    dp = new DpStrategy(plain);
    this.cp = cp;
    for (int k = 0; k < plain.size(); k++) {
      StepwiseRule rule = context.network().graph(k).rules().stepwise().orElse(null);
      labelers.add(rule == null ? null : new StepwiseLabeler(rule, (Labeler) plain.get(k)));
    }
  }

  /** Whether the labels are plain ones, and can follow whatever opaque rule each graph has. */
  static boolean handles(Network network, List<Labeling> labelers) {
    for (int k = 0; k < labelers.size(); k++) {
      Graph graph = network.graph(k);
      boolean followed =
          graph.rules().stepwise().isPresent()
              && graph.coupling().isEmpty()
              && labelers.get(k) instanceof Labeler;
      if (!graph.rules().opaque().isEmpty() && !followed) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int stageCount() {
    return STAGES.size();
  }

  @Override
  public Turn turn(int stage, int commodity) {
    Turn plain = dp.turn(stage, commodity);
    StepwiseLabeler labeler = labelers.get(commodity);
    if (labeler == null) {
      return plain;
    }
    Pricer pricer = labeler.stage(STAGES.get(stage));
    return new Turn(
        plain.source(),
        (request, stop) -> confirmed(request, pricer.price(request, stop), stop),
        plain.maxPaths(),
        plain.workLimit());
  }

  private Priced confirmed(PricingRequest request, Priced priced, Stop stop) {
    List<Path> paths = new ArrayList<>();
    for (Path path : priced.paths()) {
      if (!path.isElementary() || request.costs().graph().rules().opaqueAllow(path)) {
        paths.add(path);
      }
    }
    long work = priced.work() + CHECK_WORK * priced.paths().size();
    if (priced.isExact() && paths.isEmpty() && !priced.paths().isEmpty()) {
      Priced found = cp.search(request, stop);
      return new Priced(found.paths(), found.lowerBound(), work + found.work());
    }
    return new Priced(paths, priced.lowerBound(), work);
  }
}
