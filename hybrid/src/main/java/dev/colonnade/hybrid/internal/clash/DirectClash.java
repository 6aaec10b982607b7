package dev.colonnade.hybrid.internal.clash;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Clashes that need no search. A stop brings every stop that {@code together} or a request ties it
 * to onto its route, and each test here fails for any route that holds such a group, whatever else
 * it holds.
 */
public final class DirectClash {
  private final Problem problem;
  private final List<Rule> rules;

  private DirectClash(Problem problem) {
    this.problem = problem;
    rules = new ArrayList<>(problem.rules());
    for (Request request : problem.requests()) {
      String pickup = request.pickup().id();
      String delivery = request.delivery().id();
      rules.add(Rule.together(pickup, delivery));
      rules.add(Rule.before(pickup, delivery));
    }
  }

  /** Whether a stop that must be served is seen to be on no legal route. */
  public static boolean exists(Problem problem) {
    return !problem.rules().isEmpty() && exists(problem, required(problem));
  }

  /** The customers that no plan may leave unserved. */
  static List<Customer> required(Problem problem) {
    return problem.customers().stream()
        .filter(
            customer ->
                problem
                    .requestOf(customer)
                    .map(Request::penalty)
                    .orElse(customer.penalty())
                    .isEmpty())
        .toList();
  }

  /** Whether one of the stops is seen to be on no legal route. */
  public static boolean exists(Problem problem, List<Customer> stops) {
    if (problem.rules().isEmpty()) {
      return false;
    }
    DirectClash clash = new DirectClash(problem);
    Map<String, Set<String>> groups = clash.groups();
    Set<String> tested = new HashSet<>();
    for (Customer stop : stops) {
      Set<String> group = groups.getOrDefault(stop.id(), Set.of(stop.id()));
      if (tested.addAll(group) && clash.isImpossible(group)) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Set<String>> groups() {
    Map<String, Set<String>> groups = new HashMap<>();
    for (Rule rule : rules) {
      if (rule instanceof Rule.Together together) {
        Set<String> merged = new HashSet<>();
        together.stops().forEach(stop -> merged.addAll(groups.getOrDefault(stop, Set.of(stop))));
        merged.forEach(stop -> groups.put(stop, merged));
      }
    }
    return groups;
  }

  private boolean isImpossible(Set<String> group) {
    List<Customer> members =
        problem.customers().stream().filter(customer -> group.contains(customer.id())).toList();
    for (Rule rule : rules) {
      if (excludes(rule, group) || members.stream().anyMatch(each -> leavesNoTime(rule, each))) {
        return true;
      }
    }
    return group.size() > 1 && (isTooHeavy(members) || hasNoOrder(members, group));
  }

  private static boolean excludes(Rule rule, Set<String> group) {
    if (rule instanceof Rule.Apart apart) {
      return count(apart.stops(), group) > 1;
    } else if (rule instanceof Rule.AtMost limit) {
      return count(limit.stops(), group) > limit.count();
    } else if (rule instanceof Rule.MaxStops limit) {
      return group.size() > limit.count();
    } else if (rule instanceof Rule.Incompatible goods) {
      return goods.classes().values().stream().filter(each -> count(each, group) > 0).count() > 1;
    }
    return false;
  }

  private static long count(Collection<String> stops, Set<String> group) {
    return stops.stream().filter(group::contains).count();
  }

  private static boolean leavesNoTime(Rule rule, Customer customer) {
    if (rule instanceof Rule.WorkLimit limit) {
      return exceeds(Math.min(customer.service(), limit.period()), limit.work());
    }
    return rule instanceof Rule.Break rest
        && exceeds(rest.from() + rest.length(), customer.due())
        && exceeds(customer.ready() + customer.service() + rest.length(), rest.until());
  }

  private boolean isTooHeavy(List<Customer> members) {
    double demand = members.stream().mapToDouble(Customer::demand).sum();
    for (VehicleType type : problem.vehicleTypes()) {
      if (type.count().orElse(1) > 0 && !exceeds(demand, type.capacity())) {
        return false;
      }
    }
    return true;
  }

  /** Takes away stops that nothing left must precede; what remains has a cycle. */
  private boolean hasNoOrder(List<Customer> members, Set<String> group) {
    List<Rule.Before> orders = new ArrayList<>();
    Set<String> firsts = new HashSet<>();
    Set<String> lasts = new HashSet<>();
    for (Rule rule : rules) {
      if (rule instanceof Rule.Before before && group.contains(before.then())) {
        orders.add(before);
      } else if (rule instanceof Rule.First first) {
        firsts.addAll(first.stops());
      } else if (rule instanceof Rule.Last last) {
        lasts.addAll(last.stops());
      }
    }
    Set<String> left = new LinkedHashSet<>(members.stream().map(Customer::id).toList());
    for (boolean progress = true; progress; ) {
      progress = false;
      for (String stop : List.copyOf(left)) {
        if (count(firsts, left) == (firsts.contains(stop) ? 1 : 0)
            && (!lasts.contains(stop) || left.size() == 1)
            && orders.stream().noneMatch(o -> o.then().equals(stop) && left.contains(o.first()))) {
          progress |= left.remove(stop);
        }
      }
    }
    return !left.isEmpty();
  }

  /** Beyond all that the checker forgives. */
  private static boolean exceeds(double value, double limit) {
    return value > limit + 2 * Checker.tolerance(limit);
  }
}
