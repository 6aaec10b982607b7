package dev.colonnade.instances;

import dev.colonnade.instances.internal.StopPattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checker's reading of the rules that depend on the order of a route's stops alone. */
final class SequenceCheck {
  private final List<String> route;

  /** The route has at least one stop. */
  SequenceCheck(List<String> route) {
    this.route = route;
  }

  /** What the route does against the rule, as in "it has 5 stops"; null for nothing. */
  @Nullable String fault(Rule rule) {
    if (rule instanceof Rule.Apart apart) {
      return tooMany(apart.stops(), 1);
    } else if (rule instanceof Rule.AtMost atMost) {
      return tooMany(atMost.stops(), atMost.count());
    } else if (rule instanceof Rule.Together together) {
      return split(together.stops());
    } else if (rule instanceof Rule.Before before) {
      int then = route.indexOf(before.then());
      return then >= 0 && route.lastIndexOf(before.first()) > then
          ? "it visits " + before.then() + " before " + before.first()
          : null;
    } else if (rule instanceof Rule.NotInSequence sequence) {
      return Collections.indexOfSubList(route, sequence.stops()) >= 0
          ? "it visits " + listed(sequence.stops()) + " in a row"
          : null;
    } else if (rule instanceof Rule.First first) {
      return misplaced(first.stops(), -1, " after ");
    } else if (rule instanceof Rule.Last last) {
      return misplaced(last.stops(), 1, " before ");
    } else if (rule instanceof Rule.MaxStops most) {
      return route.size() > most.count()
          ? "it has " + route.size() + (route.size() == 1 ? " stop" : " stops")
          : null;
    } else if (rule instanceof Rule.Incompatible goods) {
      return mixed(goods.classes());
    } else if (rule instanceof Rule.Pattern pattern) {
      return matches(pattern) ? null : "its stops " + listed(route) + " do not match";
    }
    return null;
  }

  private @Nullable String tooMany(List<String> stops, int most) {
    List<String> visited = visited(stops);
    return visited.size() > most ? "it visits " + listed(visited) : null;
  }

  private @Nullable String split(List<String> stops) {
    List<String> missing = new ArrayList<>(stops);
    missing.removeAll(route);
    return missing.isEmpty() || missing.size() == stops.size()
        ? null
        : "it visits " + listed(visited(stops)) + " without " + listed(missing);
  }

  private @Nullable String misplaced(List<String> stops, int side, String relation) {
    for (int i = 0; i < route.size(); i++) {
      if (stops.contains(route.get(i)) && i + side >= 0 && i + side < route.size()) {
        return "it visits " + route.get(i) + relation + route.get(i + side);
      }
    }
    return null;
  }

  private @Nullable String mixed(Map<String, List<String>> classes) {
    List<String> carried = new ArrayList<>();
    for (Map.Entry<String, List<String>> goods : classes.entrySet()) {
      List<String> visited = visited(goods.getValue());
      if (!visited.isEmpty()) {
        carried.add(goods.getKey() + " for " + visited.get(0));
      }
    }
    return carried.size() > 1 ? "it carries " + listed(carried) : null;
  }

  private boolean matches(Rule.Pattern rule) {
    BitSet start = new BitSet();
    start.set(0);
    StopPattern pattern = StopPattern.parse(rule.expression(), rule.classes().keySet());
    return ends(pattern, start, rule.classes()).get(route.size());
  }

  /** The positions in the route at which a match can end that begins at one of the starts. */
  private BitSet ends(StopPattern pattern, BitSet starts, Map<String, List<String>> classes) {
    BitSet ends = new BitSet();
    if (pattern instanceof StopPattern.One one) {
      for (int i = starts.nextSetBit(0); i >= 0 && i < route.size(); i = starts.nextSetBit(i + 1)) {
        boolean member = false;
        for (String name : one.classes()) {
          member |= classes.getOrDefault(name, List.of()).contains(route.get(i));
        }
        ends.set(i + 1, member != one.negated());
      }
    } else if (pattern instanceof StopPattern.Chain chain) {
      ends = starts;
      for (StopPattern part : chain.parts()) {
        ends = ends(part, ends, classes);
      }
    } else if (pattern instanceof StopPattern.Choice choice) {
      for (StopPattern option : choice.options()) {
        ends.or(ends(option, starts, classes));
      }
    } else if (pattern instanceof StopPattern.Repeat repeat) {
      BitSet fresh = (BitSet) starts.clone();
      for (int count = 0; !fresh.isEmpty(); count++) {
        if (count >= repeat.least()) {
          // A position that fewer repeats reached has already been followed as far.
          fresh.andNot(ends);
          ends.or(fresh);
        }
        if (count == repeat.most()) {
          break;
        }
        fresh = (BitSet) ends(repeat.body(), fresh, classes).clone();
      }
    }
    return ends;
  }

  private List<String> visited(List<String> stops) {
    List<String> visited = new ArrayList<>(route);
    visited.retainAll(stops);
    return visited;
  }

  /** As in "3, 7 and 9". */
  static String listed(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
