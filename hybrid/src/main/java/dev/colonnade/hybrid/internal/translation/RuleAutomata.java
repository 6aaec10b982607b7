package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.hybrid.internal.translation.Dfa.DEAD;

import dev.colonnade.instances.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rules on the order of stops as automata. Symbol 0 is for the stops that a rule does not name.
 */
final class RuleAutomata {
  /** Up to this size a group is tracked as a set, which also forbids cycles within it. */
  private static final int LARGEST_GROUP_AS_SET = 3;

  private final List<String> taskIds;
  private final Map<String, Integer> taskOf = new HashMap<>();

  RuleAutomata(List<String> taskIds) {
    this.taskIds = taskIds;
    for (String id : taskIds) {
      taskOf.put(id, taskOf.size());
    }
  }

  /** Null for a rule of another kind, or one that no route can break. */
  @Nullable Dfa dfa(Rule rule) {
    if (rule instanceof Rule.Apart apart) {
      return atMost(1, apart.stops());
    } else if (rule instanceof Rule.AtMost limit) {
      return atMost(limit.count(), limit.stops());
    } else if (rule instanceof Rule.Together together) {
      return together.stops().size() < 2 ? null : together(together.stops());
    } else if (rule instanceof Rule.Before before) {
      return before(before);
    } else if (rule instanceof Rule.NotInSequence sequence) {
      return notInSequence(sequence.stops());
    } else if (rule instanceof Rule.First first) {
      return new Dfa(
          members(first.stops()), 2, 2, (begun, in) -> begun + in == 2 ? DEAD : 1, any -> true);
    } else if (rule instanceof Rule.Last last) {
      return new Dfa(members(last.stops()), 2, 2, (over, in) -> over == 1 ? DEAD : in, any -> true);
    } else if (rule instanceof Rule.Incompatible goods) {
      return incompatible(goods);
    } else if (rule instanceof Rule.Pattern pattern) {
      return PatternCompiler.compile(pattern, taskIds);
    }
    return null;
  }

  private @Nullable Dfa atMost(int count, List<String> stops) {
    return count >= stops.size()
        ? null
        : new Dfa(
            members(stops),
            2,
            count + 1,
            (seen, in) -> seen + in > count ? DEAD : seen + in,
            any -> true);
  }

  private Dfa together(List<String> stops) {
    int size = stops.size();
    if (size > LARGEST_GROUP_AS_SET) {
      return new Dfa(
          members(stops),
          2,
          size + 1,
          (seen, in) -> seen + in > size ? DEAD : seen + in,
          seen -> seen == 0 || seen == size);
    }
    int all = (1 << size) - 1;
    return new Dfa(
        numbered(stops),
        size + 1,
        all + 1,
        (set, symbol) -> {
          int bit = (1 << symbol) >> 1;
          return (set & bit) == 0 ? set | bit : DEAD;
        },
        set -> set == 0 || set == all);
  }

  /** State 1 has seen the later stop. */
  private Dfa before(Rule.Before rule) {
    return new Dfa(
        numbered(List.of(rule.first(), rule.then())),
        3,
        2,
        (state, symbol) -> symbol == 2 ? 1 : symbol == 1 && state == 1 ? DEAD : state,
        any -> true);
  }

  /** The stops differ, so after a mismatch only the first of them can begin a new match. */
  private Dfa notInSequence(List<String> stops) {
    int size = stops.size();
    return new Dfa(
        numbered(stops),
        size + 1,
        size,
        (matched, symbol) -> {
          int next = symbol == matched + 1 || symbol == 1 ? symbol : 0;
          return next == size ? DEAD : next;
        },
        any -> true);
  }

  /** The state is the class on board. */
  private @Nullable Dfa incompatible(Rule.Incompatible rule) {
    List<List<String>> classes =
        rule.classes().values().stream().filter(stops -> !stops.isEmpty()).toList();
    int size = classes.size() + 1;
    return classes.size() < 2
        ? null
        : new Dfa(
            symbols(classes),
            size,
            size,
            (held, goods) -> goods == 0 ? held : held == 0 || held == goods ? goods : DEAD,
            any -> true);
  }

  /** By task, 1 for the stops. */
  int[] members(List<String> stops) {
    return symbols(List.of(stops));
  }

  private int[] numbered(List<String> stops) {
    return symbols(stops.stream().map(List::of).toList());
  }

  /** By task, the number of its group from 1. */
  private int[] symbols(List<List<String>> groups) {
    int[] symbols = new int[taskIds.size()];
    for (int group = 0; group < groups.size(); group++) {
      for (String stop : groups.get(group)) {
        symbols[Objects.requireNonNull(taskOf.get(stop))] = group + 1;
      }
    }
    return symbols;
  }
}
