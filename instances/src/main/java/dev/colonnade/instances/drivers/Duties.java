package dev.colonnade.instances.drivers;

import dev.colonnade.instances.Plan;
import java.util.List;

/** A solution of a {@link DriverProblem}. */
public record Duties(List<Duty> duties) {
  public Duties {
    duties = List.copyOf(duties);
  }

  public double cost() {
    return duties.stream().mapToDouble(Duty::cost).sum();
  }

  /**
   * One driver's day. Type and pieces define it; {@link DriverChecker} works out the rest.
   *
   * @param pieces their ids, in order
   * @param spells the same pieces, parted at the breaks
   */
  public record Duty(String type, List<String> pieces, List<List<Piece>> spells, double cost) {
    public Duty {
      pieces = List.copyOf(pieces);
      spells = spells.stream().map(List::copyOf).toList();
    }

    /** A duty to be checked: it has no spells, and its cost is NaN. */
    public static Duty of(String type, List<String> pieces) {
      return new Duty(type, pieces, List.of(), Double.NaN);
    }

    /** The duty as rules see it: the vehicle is its type, and the stops are its pieces. */
    public Plan.Route asRoute() {
      Plan.RouteBuilder route = Plan.Route.builder(type).cost(cost);
      List<Piece> all = spells.stream().flatMap(List::stream).toList();
      if (all.isEmpty()) {
        pieces.forEach(id -> route.stop(id, Double.NaN, Double.NaN, Double.NaN));
        return route.build();
      }
      all.forEach(piece -> route.stop(piece.id(), piece.start(), piece.start(), 0));
      return route.departure(all.get(0).start()).returnTime(all.get(all.size() - 1).end()).build();
    }
  }
}
