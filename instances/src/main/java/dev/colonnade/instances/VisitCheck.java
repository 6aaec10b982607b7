package dev.colonnade.instances;

import java.util.List;

/** Tests who may be on a route and in what order: skills, requests and backhauls. */
final class VisitCheck {
  private VisitCheck() {}

  static void check(String name, Itinerary route, List<String> violations) {
    Customer backhaul = null;
    for (int i = 0; i < route.stops.size(); i++) {
      Customer stop = route.stops.get(i);
      for (String skill : stop.skills()) {
        if (!route.type.skills().contains(skill)) {
          violations.add(
              name
                  + " serves "
                  + stop
                  + ", which needs the skill "
                  + skill
                  + " that "
                  + route.type
                  + " lacks");
        }
      }
      if (stop.isBackhaul()) {
        backhaul = stop;
      } else if (backhaul != null && stop.hasDemand()) {
        violations.add(name + " delivers to " + stop + " after the backhaul at " + backhaul);
      }
      Request request = route.problem.requestOf(stop).orElse(null);
      if (request != null) {
        checkEnd(name, route.stops, i, request, violations);
      }
    }
  }

  private static void checkEnd(
      String name, List<Customer> stops, int index, Request request, List<String> violations) {
    if (request.delivery().equals(stops.get(index))) {
      if (!stops.contains(request.pickup())) {
        violations.add(name + " has the delivery of " + request + ", but not its pickup");
      }
      return;
    }
    int delivery = stops.indexOf(request.delivery());
    if (delivery < 0) {
      violations.add(name + " has the pickup of " + request + ", but not its delivery");
    } else if (delivery < index) {
      violations.add(name + " has the delivery of " + request + " before its pickup");
    } else if (request.ridesAlone() && delivery > index + 1) {
      violations.add(
          name + " visits " + stops.get(index + 1) + " during " + request + ", which rides alone");
    }
  }
}
