package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.network.internal.Workers;
import java.util.List;

/** Exact pricing of a node whose routes have been enumerated. */
record Inspection(List<RouteList> routes, Workers workers) implements Strategy {
  private static final int PATHS = 150;

  @Override
  public int stageCount() {
    return 1;
  }

  @Override
  public Turn turn(int stage, int commodity) {
    return new Turn(
        "enumerated",
        (request, stop) -> routes.get(commodity).price(request, workers),
        PATHS,
        Long.MAX_VALUE);
  }
}
