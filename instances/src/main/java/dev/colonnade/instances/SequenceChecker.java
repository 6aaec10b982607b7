package dev.colonnade.instances;

import java.util.List;
import java.util.Optional;

/** Checks one route against a rule that needs no problem: one on the order of stops, or a test. */
public final class SequenceChecker {
  private SequenceChecker() {}

  /**
   * What the route does against the rule, as in "it has 5 stops". A route without stops keeps every
   * rule, and every route keeps a break, a work limit or code, which only {@link Checker} can
   * judge.
   */
  public static Optional<String> fault(Rule rule, Plan.Route route) {
    List<String> stops = route.stops().stream().map(Plan.Stop::id).toList();
    if (stops.isEmpty()) {
      return Optional.empty();
    }
    if (rule instanceof Rule.Tested tested) {
      return tested.allows(route) ? Optional.empty() : Optional.of("its test refuses it");
    }
    return Optional.ofNullable(new SequenceCheck(stops).fault(rule));
  }
}
