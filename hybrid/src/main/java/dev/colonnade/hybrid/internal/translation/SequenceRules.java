package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.hybrid.internal.translation.Dfa.DEAD;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules on the order of stops, and the order of backhauls, each in the cheapest form that holds
 * it exactly: missing arcs alone, an automaton, a resource, or an opaque rule where the automaton
 * is too large for labels.
 */
final class SequenceRules {
  /** From this count on, a level in the labels is cheaper than the states of an automaton. */
  private static final int LEAST_COUNT_AS_RESOURCE = 8;

  private final List<Customer> customers;

  private final List<Dfa.Neighbours> neighbours = new ArrayList<>();
  private final List<Automaton> automata = new ArrayList<>();
  private final List<PathRule> opaque = new ArrayList<>();
  private final List<Dimension> quotas = new ArrayList<>();
  private int mostStops;

  private record LargeAutomaton(String name, Dfa dfa) implements PathRule {
    @Override
    public boolean allows(Path path) {
      return dfa.accepts(path);
    }
  }

  SequenceRules(Problem problem) {
    customers = problem.customers();
    mostStops = customers.size();
    List<String> ids = new ArrayList<>();
    for (Customer customer : customers) {
      ids.add(customer.id());
    }
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.MaxStops limit) {
        mostStops = Math.min(mostStops, limit.count());
      } else if (rule instanceof Rule.AtMost limit
          && limit.count() >= LEAST_COUNT_AS_RESOURCE
          && limit.count() < limit.stops().size()) {
        quotas.add(
            new Quota(rule.name(), new RuleAutomata(ids).members(limit.stops()), limit.count()));
      } else {
        add(rule.name(), dfa(rule, ids));
      }
    }
    add("backhauls", backhauls());
  }

  private void add(String name, @Nullable Dfa dfa) {
    if (dfa == null) {
      return;
    }
    Dfa.Neighbours legs = dfa.neighbours();
    neighbours.add(legs);
    if (legs.sufficient()) {
      return;
    }
    if (dfa.stateCount() <= Automaton.MAX_STATES) {
      automata.add(dfa.forLabels());
    } else {
      opaque.add(new LargeAutomaton(name, dfa));
    }
  }

  /** Null for a rule of another kind, or one that no route can break. Symbols are by task. */
  static @Nullable Dfa dfa(Rule rule, List<String> taskIds) {
    return new RuleAutomata(taskIds).dfa(rule);
  }

  /**
   * State 1 has seen a backhaul. Missing arcs are enough unless some customer is neither that nor
   * has a demand, and so may stand between the two kinds.
   */
  private @Nullable Dfa backhauls() {
    int linehaul = 0;
    int backhaul = 1;
    int neither = 2;
    int[] symbols = new int[customers.size()];
    boolean[] occurs = new boolean[neither + 1];
    for (int task = 0; task < symbols.length; task++) {
      Customer customer = customers.get(task);
      symbols[task] = customer.isBackhaul() ? backhaul : customer.hasDemand() ? linehaul : neither;
      occurs[symbols[task]] = true;
    }
    if (!occurs[linehaul] || !occurs[backhaul]) {
      return null;
    }
    return new Dfa(
        symbols,
        occurs[neither] ? neither + 1 : neither,
        2,
        (seen, kind) -> kind == backhaul ? 1 : kind == linehaul && seen == 1 ? DEAD : seen,
        any -> true);
  }

  /** Whether a legal route may drive straight from one stop to the other. */
  boolean allow(int tail, int head) {
    for (Dfa.Neighbours legs : neighbours) {
      if (!legs.allow(tail, head)) {
        return false;
      }
    }
    return true;
  }

  /** No legal route has more stops. */
  int mostStops() {
    return mostStops;
  }

  /** The rules that are resources, besides the number of stops. */
  List<Dimension> quotas() {
    return quotas;
  }

  /** What the arcs and resources leave to be tested, with further opaque rules at the end. */
  Rules with(List<PathRule> others) {
    List<PathRule> all = new ArrayList<>(opaque);
    all.addAll(others);
    return new Rules(automata, all);
  }
}
