package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The constraint programming pricers of one commodity. They return legal paths only, whatever the
 * relaxation, and share one model, so no two of them may run at once. Requests must carry the root
 * graph or a restriction of it.
 */
public final class CpPricing {
  private final int commodity;
  private final Graph rootGraph;
  private final SplittableRandom random;
  private @Nullable RouteModel model;
  private long earlierNodes;

  /** Costs nothing: Choco is loaded, and the model built, at the first request. */
  public CpPricing(int commodity, Graph rootGraph, long seed) {
    this.commodity = commodity;
    this.rootGraph = rootGraph;
    random = new SplittableRandom(seed);
  }

  /** A heuristic that searches around the request's support. A repeated request searches anew. */
  public Pricer neighbourhoodSearch() {
    return (request, stop) -> {
      RouteModel route = modelFor(request);
      return new NeighbourhoodSearch(route, request, random).run(stop);
    };
  }

  /**
   * A search that finds negative paths or proves that there are none, unless a limit strikes. The
   * work of computing the bounds is not part of the work that it reports.
   */
  public Pricer completeSearch(CompletionBounds.Source bounds) {
    return (request, stop) -> {
      RouteModel route = modelFor(request);
      CompletionBounds given = bounds.bounds(request, stop).orElse(null);
      return new CompleteSearch(route, request, given).run(stop);
    };
  }

  /** The choice points of all searches so far. */
  public long nodes() {
    return earlierNodes + (model == null ? 0 : model.nodes());
  }

  private RouteModel modelFor(PricingRequest request) {
    ReducedCosts costs = request.costs();
    if (costs.commodity() != commodity
        || costs.graph().vertexCount() != rootGraph.vertexCount()
        || costs.graph().resourceCount() != rootGraph.resourceCount()) {
      throw new IllegalArgumentException("the request is not for commodity " + commodity);
    }
    if (model == null || !model.isReusableFor(costs.graph().rules())) {
      earlierNodes = nodes();
      model = new RouteModel(rootGraph, costs.graph().rules());
    }
    return model;
  }
}
