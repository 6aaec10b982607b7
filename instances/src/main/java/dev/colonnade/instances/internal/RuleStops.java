package dev.colonnade.instances.internal;

import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The stops that a rule names. */
public final class RuleStops {
  private RuleStops() {}

  /** In the rule's order; a stop that is in several classes comes several times. */
  public static List<String> of(Rule rule) {
    if (rule instanceof Rule.Apart apart) {
      return apart.stops();
    } else if (rule instanceof Rule.Together together) {
      return together.stops();
    } else if (rule instanceof Rule.Before before) {
      return List.of(before.first(), before.then());
    } else if (rule instanceof Rule.AtMost atMost) {
      return atMost.stops();
    } else if (rule instanceof Rule.NotInSequence sequence) {
      return sequence.stops();
    } else if (rule instanceof Rule.First first) {
      return first.stops();
    } else if (rule instanceof Rule.Last last) {
      return last.stops();
    } else if (rule instanceof Rule.Incompatible goods) {
      return members(goods.classes());
    } else if (rule instanceof Rule.Pattern pattern) {
      return members(pattern.classes());
    }
    return List.of();
  }

  /** The rule for a problem that has only these stops; empty if it then has nothing to say. */
  public static Optional<Rule> keepOnly(Rule rule, Set<String> kept) {
    List<String> named = of(rule);
    List<String> left = filter(named, kept);
    if (left.size() == named.size()) {
      return Optional.of(rule);
    } else if (rule instanceof Rule.Pattern pattern) {
      return Optional.of(new Rule.Pattern(pattern.expression(), filter(pattern.classes(), kept)));
    } else if (rule instanceof Rule.Incompatible goods && left.size() > 1) {
      return Optional.of(new Rule.Incompatible(filter(goods.classes(), kept)));
    } else if (rule instanceof Rule.Apart && left.size() > 1) {
      return Optional.of(new Rule.Apart(left));
    } else if (rule instanceof Rule.Together && left.size() > 1) {
      return Optional.of(new Rule.Together(left));
    } else if (rule instanceof Rule.AtMost atMost && left.size() > atMost.count()) {
      return Optional.of(new Rule.AtMost(atMost.count(), left));
    } else if (rule instanceof Rule.First && !left.isEmpty()) {
      return Optional.of(new Rule.First(left));
    } else if (rule instanceof Rule.Last && !left.isEmpty()) {
      return Optional.of(new Rule.Last(left));
    }
    return Optional.empty();
  }

  private static List<String> members(Map<String, List<String>> classes) {
    List<String> stops = new ArrayList<>();
    classes.values().forEach(stops::addAll);
    return stops;
  }

  private static List<String> filter(List<String> stops, Set<String> kept) {
    return stops.stream().filter(kept::contains).toList();
  }

  private static Map<String, List<String>> filter(
      Map<String, List<String>> classes, Set<String> kept) {
    Map<String, List<String>> left = new TreeMap<>(classes);
    left.replaceAll((name, stops) -> filter(stops, kept));
    return left;
  }
}
