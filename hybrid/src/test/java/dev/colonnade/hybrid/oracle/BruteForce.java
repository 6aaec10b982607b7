package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Solves a problem of up to a dozen customers by trying everything, without the network. */
public final class BruteForce {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A route so far, ready to leave its last customer. */
  private record Partial(double cost, double departure) {}

  private BruteForce() {}

  /** The least cost of a plan; empty if there is none. */
  public static OptionalDouble optimum(Problem problem) {
    double[] covered = cheapestCovers(problem);
    double best = covered[covered.length - 1];
    return best == NONE ? OptionalDouble.empty() : OptionalDouble.of(best);
  }

  /** Whether some plan serves these customers, and any or none of the others. */
  public static boolean canServe(Problem problem, List<Customer> served) {
    int wanted = served.stream().mapToInt(each -> 1 << problem.customers().indexOf(each)).sum();
    double[] covered = cheapestCovers(problem);
    return IntStream.range(0, covered.length)
        .anyMatch(set -> (set & wanted) == wanted && covered[set] < NONE);
  }

  /** For each set of customers, as a bit mask, the least cost of serving just those. */
  private static double[] cheapestCovers(Problem problem) {
    int customers = problem.customers().size();
    double[] covered = new double[1 << customers];
    Arrays.fill(covered, 1, covered.length, NONE);
    for (VehicleType type : problem.vehicleTypes()) {
      double[] routes = cheapestRoutes(problem, type);
      for (int used = 0; used < Math.min(customers, type.count().orElse(customers)); used++) {
        // Downwards, so that each set is built from sets that lack this vehicle.
        for (int set = covered.length - 1; set > 0; set--) {
          for (int route = set; route > 0; route = (route - 1) & set) {
            covered[set] = Math.min(covered[set], covered[set ^ route] + routes[route]);
          }
        }
      }
    }
    return covered;
  }

  /** For each set of customers, as a bit mask, the least cost of one route; infinite if none. */
  static double[] cheapestRoutes(Problem problem, VehicleType type) {
    if (!problem.rules().isEmpty()) {
      return new LegalRoutes(problem, type).cheapest();
    }
    List<Customer> customers = problem.customers();
    int count = customers.size();
    double[] cheapest = new double[1 << count];
    Arrays.fill(cheapest, NONE);
    List<List<Partial>> fronts = new ArrayList<>();
    for (int set = 0; set < cheapest.length; set++) {
      boolean fits = keeps(demand(customers, set), type.capacity());
      for (int last = 0; last < count; last++) {
        List<Partial> front = new ArrayList<>();
        fronts.add(front);
        int rest = set & ~(1 << last);
        if (rest == set || !fits) {
          continue;
        }
        Customer end = customers.get(last);
        if (rest == 0) {
          extend(problem, new Partial(0, type.depot().ready()), type.depot(), end, front);
        }
        for (int before = 0; before < count; before++) {
          for (Partial partial : fronts.get(rest * count + before)) {
            extend(problem, partial, customers.get(before), end, front);
          }
        }
        for (Partial partial : front) {
          double back = partial.departure + problem.travelTime(end, type.depot());
          if (keeps(back, type.depot().due())) {
            double cost = partial.cost + problem.distance(end, type.depot());
            cheapest[set] = Math.min(cheapest[set], cost);
          }
        }
      }
    }
    return cheapest;
  }

  /** Among routes over the same customers with the same end, a dearer and later one is useless. */
  private static void extend(
      Problem problem, Partial partial, Place from, Customer to, List<Partial> front) {
    double start = Math.max(to.ready(), partial.departure + problem.travelTime(from, to));
    if (!keeps(start, to.due())) {
      return;
    }
    Partial next = new Partial(partial.cost + problem.distance(from, to), start + to.service());
    for (Partial other : front) {
      if (other.cost <= next.cost && other.departure <= next.departure) {
        return;
      }
    }
    front.removeIf(other -> next.cost <= other.cost && next.departure <= other.departure);
    front.add(next);
  }

  private static double demand(List<Customer> customers, int set) {
    double sum = 0;
    for (int i = 0; i < customers.size(); i++) {
      sum += (set >> i & 1) * customers.get(i).demand();
    }
    return sum;
  }

  /** The solver may decide either way near the end of the tolerance, so this takes its middle. */
  private static boolean keeps(double value, double limit) {
    return value < NONE && value <= limit + Checker.tolerance(limit) / 2;
  }
}
