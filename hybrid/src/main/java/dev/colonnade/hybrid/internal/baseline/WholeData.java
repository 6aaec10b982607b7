package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/**
 * A problem in integers. Node i is customer i, and the nodes after them are the depots of the
 * vehicle types. Times, loads and costs each have the coarsest power of ten that keeps them exact.
 */
final class WholeData {
  private final Problem problem;
  private final List<Place> places = new ArrayList<>();
  private final Scale costs;
  private final Scale times;
  private final Scale loads;

  /** The factor of one quantity, and a value that no route needs to pass. */
  private record Scale(double factor, int top) {
    static Scale of(String field, List<Double> values, double top) {
      for (double factor = 1; top * factor <= IntVar.MAX_INT_BOUND; factor *= 10) {
        double tried = factor;
        if (values.stream().allMatch(value -> Math.rint(value * tried) / tried == value)) {
          return new Scale(factor, (int) Math.ceil(top * factor));
        }
      }
      throw new InputException(
          field, "the whole-problem model cannot hold the " + field, "round them more coarsely");
    }

    int whole(double value) {
      return (int) Math.rint(value * factor);
    }

    /** A limit need not be whole, nor finite. */
    int limit(double value) {
      return (int) Math.min(top, Math.floor(value * factor + 1e-6));
    }
  }

  WholeData(Problem problem) {
    this.problem = problem;
    places.addAll(problem.customers());
    problem.vehicleTypes().forEach(type -> places.add(type.depot()));
    List<Double> distances = new ArrayList<>();
    List<Double> durations = new ArrayList<>();
    for (int from = 0; from < nodes(); from++) {
      durations.add(places.get(from).ready());
      for (int to = 0; to < nodes(); to++) {
        if (hasRoad(from, to)) {
          distances.add(problem.distance(places.get(from), places.get(to)));
          durations.add(problem.travelTime(places.get(from), places.get(to)));
        }
      }
    }
    problem.customers().forEach(customer -> durations.add(customer.service()));
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.Break rest) {
        durations.addAll(List.of(rest.length(), rest.from(), rest.until()));
      } else if (rule instanceof Rule.WorkLimit limit) {
        durations.addAll(List.of(limit.work(), limit.period()));
      }
    }
    // No step of an earliest timetable is longer than two of the largest figure.
    double reach = 2 * largest(durations) * (2 * customers() + 2 + problem.rules().size());
    double closing = largest(problem.vehicleTypes().stream().map(t -> t.depot().due()).toList());
    List<Double> demands = problem.customers().stream().map(Customer::demand).toList();
    costs = Scale.of("distances", distances, 1 + 2 * customers() * largest(distances));
    times =
        Scale.of("times", durations, 1 + Math.max(largest(durations), Math.min(reach, closing)));
    loads = Scale.of("demands", demands, 1 + demands.stream().mapToDouble(d -> d).sum());
  }

  private static double largest(List<Double> values) {
    return values.stream().mapToDouble(value -> value).max().orElse(0);
  }

  Problem problem() {
    return problem;
  }

  int customers() {
    return problem.customers().size();
  }

  int nodes() {
    return places.size();
  }

  int node(String customer) {
    for (int node = 0; node < customers(); node++) {
      if (places.get(node).id().equals(customer)) {
        return node;
      }
    }
    throw new IllegalArgumentException(customer + " is no customer");
  }

  boolean hasRoad(int from, int to) {
    return from != to
        && Math.min(from, to) < customers()
        && problem.distance(places.get(from), places.get(to)) != Problem.NO_ROAD;
  }

  /** Whether the road exists, and neither the windows nor the capacities rule it out. */
  boolean isUsable(int from, int to) {
    int room = 0;
    for (int depot = customers(); depot < nodes(); depot++) {
      room = Math.max(room, capacity(depot));
    }
    return hasRoad(from, to)
        && ready(from) + service(from) + travel(from, to) <= due(to)
        && demand(from) + demand(to) <= room;
  }

  /** Here and for {@link #travel}, 0 where there is no road. */
  int cost(int from, int to) {
    return hasRoad(from, to) ? costs.whole(problem.distance(places.get(from), places.get(to))) : 0;
  }

  int mostCost() {
    return costs.top();
  }

  int travel(int from, int to) {
    return hasRoad(from, to) ? time(problem.travelTime(places.get(from), places.get(to))) : 0;
  }

  int time(double value) {
    return times.whole(value);
  }

  int horizon() {
    return times.top();
  }

  int ready(int node) {
    return time(places.get(node).ready());
  }

  int due(int node) {
    return times.limit(places.get(node).due());
  }

  int service(int node) {
    return places.get(node) instanceof Customer customer ? time(customer.service()) : 0;
  }

  int demand(int node) {
    return places.get(node) instanceof Customer customer ? loads.whole(customer.demand()) : 0;
  }

  int mostLoad() {
    return loads.top();
  }

  int capacity(int depot) {
    return loads.limit(problem.vehicleTypes().get(depot - customers()).capacity());
  }
}
