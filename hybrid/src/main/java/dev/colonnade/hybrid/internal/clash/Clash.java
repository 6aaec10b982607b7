package dev.colonnade.hybrid.internal.clash;

import dev.colonnade.hybrid.internal.clash.Probe.Answer;
import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Rules and stops such that no plan keeps those rules and serves those stops, shrunk by a deletion
 * filter.
 *
 * <p>A stop that leaves the clash stays in the problem, and may be served or not. Deleting it could
 * make a clash where there was none: it may be the only way to another stop, or the one that a
 * pattern needs between two others. With optional stops a smaller set is never harder to satisfy,
 * so whatever was needed once is needed to the end.
 */
public final class Clash {
  /** Beyond this many, further rules or stops are only counted. */
  private static final int MOST_NAMED = 12;

  private final Problem problem;
  private final Probe probe;
  private List<Rule> rules;
  private List<Customer> stops;
  private boolean minimal;

  private Clash(Problem problem, Probe probe) {
    this.problem = problem;
    this.probe = probe;
    rules = problem.rules();
    stops = DirectClash.required(problem);
  }

  /** Shrinks a problem that is proven to have no plan. */
  public static Clash within(Problem problem, Probe probe) {
    Clash clash = new Clash(problem, probe);
    if (DirectClash.exists(problem)) {
      clash.shrink(clash::look);
    }
    // A predicate sees the timetable that the other rules make, so it may get harder without them.
    boolean again = problem.rules().stream().anyMatch(Rule.Tested.class::isInstance);
    int before;
    do {
      before = clash.rules.size();
      clash.shrink(clash::search);
    } while (again && clash.rules.size() < before && !clash.rules.isEmpty());
    return clash;
  }

  private void shrink(BiFunction<List<Rule>, List<Customer>, Answer> test) {
    minimal = true;
    rules = filter(rules, fewer -> test.apply(fewer, stops));
    if (!rules.isEmpty()) {
      stops = filter(stops, fewer -> test.apply(rules, fewer));
    }
  }

  /** Deletes all, then halves, quarters and so on, which needs few tests where little is needed. */
  private <T> List<T> filter(List<T> items, Function<List<T>, Answer> test) {
    List<T> kept = items;
    for (int chunk = items.size(); chunk > 0; chunk = Math.min(chunk, kept.size() + 1) / 2) {
      for (int to = kept.size(); to > 0; to -= chunk) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, to - chunk), to).clear();
        Answer answer = test.apply(fewer);
        kept = answer == Answer.INFEASIBLE ? fewer : kept;
        minimal &= chunk > 1 || answer != Answer.UNKNOWN;
      }
    }
    return kept;
  }

  private Answer look(List<Rule> some, List<Customer> served) {
    if (served.isEmpty()) {
      return Answer.FEASIBLE;
    }
    return DirectClash.exists(problem.withRules(some), served) ? Answer.INFEASIBLE : Answer.UNKNOWN;
  }

  private Answer search(List<Rule> some, List<Customer> served) {
    Answer seen = look(some, served);
    if (seen != Answer.UNKNOWN || probe.isSpent()) {
      return seen;
    }
    return probe.ask(serving(Translation.of(problem.withRules(some)).network(), served));
  }

  /** Adds a commodity whose paths take one other stop or request each, for nothing. */
  private Network serving(Network network, List<Customer> served) {
    int tasks = network.taskCount();
    if (served.size() == tasks) {
      return network;
    }
    Set<Customer> required = new HashSet<>(served);
    GraphBuilder skips = Graph.builder(tasks + 2, List.of(new Resource("skips", false)));
    for (int task = 0; task < tasks; task++) {
      skips.task(task + 1, task);
      Customer customer = problem.customers().get(task);
      Request request = problem.requestOf(customer).orElse(null);
      if (required.contains(customer)) {
        continue;
      }
      if (request == null) {
        skips.arc(Graph.SOURCE, task + 1, 0, 0).arc(task + 1, tasks + 1, 0, 0);
      } else if (request.pickup().equals(customer) && !required.contains(request.delivery())) {
        int delivery = problem.customers().indexOf(request.delivery()) + 1;
        skips
            .arc(Graph.SOURCE, task + 1, 0, 0)
            .arc(task + 1, delivery, 0, 0)
            .arc(delivery, tasks + 1, 0, 0);
      }
    }
    List<Commodity> commodities = new ArrayList<>(network.commodities());
    commodities.add(new Commodity(skips.build(), 0, tasks));
    return network.with(commodities);
  }

  /** Empty if the problem has no plan even without rules. */
  public List<Rule> rules() {
    return rules;
  }

  public List<Customer> stops() {
    return stops;
  }

  /** Whether leaving out any one rule or stop was shown to end the clash. */
  public boolean isMinimal() {
    return minimal;
  }

  /** The clash in the user's words; it must have a rule. */
  public List<String> reasons() {
    boolean all = stops.size() == problem.customers().size() && stops.size() > MOST_NAMED;
    boolean limited =
        problem.vehicleTypes().stream()
            .anyMatch(type -> type.count().orElse(stops.size()) < stops.size());
    return List.of(
        "no plan"
            + (limited ? " with this fleet" : "")
            + " serves "
            + (all
                ? "all " + stops.size() + " customers"
                : listed("customer", stops.stream().map(Customer::id).toList()))
            + " and keeps the "
            + listed("rule", rules.stream().map(Rule::name).toList()),
        minimal
            ? "this clash is minimal: it ends if any one of these rules is dropped,"
                + " or any one of these customers may go unserved"
            : "this clash was not shown to be minimal: the search for a smaller one met its limits");
  }

  private static String listed(String noun, List<String> names) {
    if (names.size() == 1) {
      return noun + " " + names.get(0);
    }
    int shown = Math.min(MOST_NAMED, names.size()) - 1;
    String last = names.size() > MOST_NAMED ? (names.size() - shown) + " more" : names.get(shown);
    return noun + "s " + String.join(", ", names.subList(0, shown)) + " and " + last;
  }
}
