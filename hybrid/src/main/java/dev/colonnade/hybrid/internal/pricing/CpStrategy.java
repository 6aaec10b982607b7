package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.cp.internal.CpPricing;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.List;

/** Choco alone: neighbourhood search, then a complete search under labeling's relaxed bounds. */
final class CpStrategy implements Strategy {
  private static final int PATHS = 40;

  /** The work of one neighbourhood search, for each vertex. */
  private static final long WORK_PER_VERTEX = 20_000;

  private final Context context;
  private final RelaxedLabeling labeling;
  private final List<CpPricing> models = new ArrayList<>();

  CpStrategy(Context context, RelaxedLabeling labeling) {
    this.context = context;
    this.labeling = labeling;
    for (int k = 0; k < context.network().commodities().size(); k++) {
      models.add(new CpPricing(k, context.network().graph(k), context.settings().seed()));
    }
  }

  @Override
  public int stageCount() {
    return 2;
  }

  @Override
  public Relaxation relaxation(Relaxation ofNode) {
    return labeling.relaxation(ofNode);
  }

  @Override
  public Turn turn(int stage, int commodity) {
    if (stage == 0) {
      return new Turn(
          "cp",
          models.get(commodity).neighbourhoodSearch(),
          PATHS,
          WORK_PER_VERTEX * context.network().graph(commodity).vertexCount());
    }
    return new Turn("cp", this::searchUnderTighterBounds, PATHS, Long.MAX_VALUE);
  }

  private Priced searchUnderTighterBounds(PricingRequest request, Stop stop) {
    if (context.extension().boundsByAssignment()) {
      return search(request, stop);
    }
    Priced relaxed = labeling.price(request, stop);
    Priced found = search(request, stop);
    labeling.learn(request, relaxed.paths());
    return new Priced(found.paths(), found.lowerBound(), relaxed.work() + found.work());
  }

  /** The complete search. */
  Priced search(PricingRequest request, Stop stop) {
    return models
        .get(request.costs().commodity())
        .completeSearch(
            context.extension().boundsByAssignment() ? AssignmentBounds::of : labeling::bounds)
        .price(request, stop);
  }
}
