package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Plan;
import java.util.List;

/** The fields that a route has in the solution files of every scheduling problem. */
public final class RouteText {
  private RouteText() {}

  /** The route's object, to which a family may add. */
  public static JsonText of(Plan.Route route) {
    List<JsonText> stops =
        route.stops().stream()
            .map(
                stop ->
                    new JsonText()
                        .put("id", stop.id())
                        .putIf(!Double.isNaN(stop.start()), "start", stop.start()))
            .toList();
    return new JsonText()
        .put("vehicle", route.vehicle())
        .putIf(!Double.isNaN(route.cost()), "cost", route.cost())
        .putIf(!Double.isNaN(route.departure()), "departure", route.departure())
        .putIf(!Double.isNaN(route.returnTime()), "return", route.returnTime())
        .put("stops", stops);
  }
}
