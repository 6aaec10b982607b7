package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The most negative distinct routes offered so far, up to a number. */
final class BestRoutes {
  private final TreeSet<Route> routes = new TreeSet<>();
  private final int capacity;

  BestRoutes(int capacity) {
    this.capacity = capacity;
  }

  boolean isEmpty() {
    return routes.isEmpty();
  }

  boolean isFull() {
    return routes.size() >= capacity;
  }

  /** A route is kept only below this reduced cost. */
  double cutoff() {
    return isFull() && !isEmpty() ? routes.last().cost() : Pricer.NEGATIVE;
  }

  /** Returns whether the route is new and good enough. */
  boolean offer(Route route) {
    boolean added = route.cost() < cutoff() && routes.add(route);
    if (routes.size() > capacity) {
      routes.pollLast();
    }
    return added;
  }

  /** Takes the best of the others into the room that is left. */
  void fillFrom(BestRoutes others) {
    for (Route route : others.routes) {
      if (!isFull()) {
        routes.add(route);
      }
    }
  }

  /** The routes as paths, the most negative first. */
  List<Path> paths(ReducedCosts costs, Work work) {
    List<Path> paths = new ArrayList<>();
    for (Route route : routes) {
      paths.add(costs.path(route.vertices()));
      work.add(3L * Work.CHECK * route.vertices().length);
    }
    return paths;
  }
}
