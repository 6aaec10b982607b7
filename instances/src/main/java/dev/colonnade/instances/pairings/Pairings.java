package dev.colonnade.instances.pairings;

import dev.colonnade.instances.Plan;
import java.util.List;

/** A solution of a {@link PairingProblem}. */
public record Pairings(List<Pairing> pairings) {
  public Pairings {
    pairings = List.copyOf(pairings);
  }

  public double cost() {
    return pairings.stream().mapToDouble(Pairing::cost).sum();
  }

  /**
   * One crew's round trip. Base, legs and deadheads define it; {@link PairingChecker} works out the
   * rest.
   *
   * @param legs the ids of those that it operates
   * @param deadheads the ids of those on which it rides
   * @param duties both kinds in order, parted at the rests
   */
  public record Pairing(
      String base, List<String> legs, List<String> deadheads, List<List<Leg>> duties, double cost) {
    public Pairing {
      legs = List.copyOf(legs);
      deadheads = List.copyOf(deadheads);
      duties = duties.stream().map(List::copyOf).toList();
    }

    /** A pairing to be checked: it has no duties, and its cost is NaN. */
    public static Pairing of(String base, List<String> legs, List<String> deadheads) {
      return new Pairing(base, legs, deadheads, List.of(), Double.NaN);
    }

    /** The pairing as rules see it: the vehicle is its base, and the stops are what it operates. */
    public Plan.Route asRoute() {
      Plan.RouteBuilder route = Plan.Route.builder(base).cost(cost);
      List<Leg> all = duties.stream().flatMap(List::stream).toList();
      if (all.isEmpty()) {
        legs.forEach(id -> route.stop(id, Double.NaN, Double.NaN, Double.NaN));
        return route.build();
      }
      all.stream()
          .filter(leg -> legs.contains(leg.id()))
          .forEach(leg -> route.stop(leg.id(), leg.departure(), leg.departure(), 0));
      return route
          .departure(all.get(0).departure())
          .returnTime(all.get(all.size() - 1).arrival())
          .build();
    }
  }
}
