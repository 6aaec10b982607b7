package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.cp.internal.CpPricing;
import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import java.util.ArrayList;
import java.util.List;

/** Choco alone: neighbourhood search, then a complete search under labeling's relaxed bounds. */
final class CpStrategy implements Strategy {
  private static final int PATHS = 40;

  /** The work of one neighbourhood search, for each vertex. */
  private static final long WORK_PER_VERTEX = 40_000;

  /** The complete search asks for bounds on paths below this reduced cost. */
  private static final double BOUNDED_GAP = 1e-6;

  private final Context context;
  private final List<Labeler> labelers;
  private final List<CpPricing> models = new ArrayList<>();

  CpStrategy(Context context, List<Labeler> labelers) {
    this.context = context;
    this.labelers = labelers;
    for (int k = 0; k < labelers.size(); k++) {
      models.add(new CpPricing(k, context.network().graph(k), context.settings().seed()));
    }
  }

  @Override
  public int stageCount() {
    return 2;
  }

  @Override
  public Turn turn(int stage, int commodity) {
    CpPricing model = models.get(commodity);
    if (stage == 0) {
      return new Turn(
          "cp",
          model.neighbourhoodSearch(),
          PATHS,
          WORK_PER_VERTEX * context.network().graph(commodity).vertexCount());
    }
    CompletionBounds.Source bounds =
        (request, stop) ->
            labelers.get(commodity).within(request, BOUNDED_GAP, stop).map(Completion::bounds);
    return new Turn("cp", model.completeSearch(bounds), PATHS, Long.MAX_VALUE);
  }
}
