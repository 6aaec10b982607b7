package dev.colonnade.hybrid;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.rules.ChocoCode;
import dev.colonnade.instances.Rule;

/**
 * A rule as Choco constraints on the variables of a route. A route is legal if they have a
 * solution, together with those of the other rules and on one timetable.
 *
 * <pre>{@code
 * Rule neverAlone = RouteRule.named("never alone", route ->
 *     route.model().arithm(route.visited("bank"), "<=", route.visited("guard")).post());
 * }</pre>
 */
@FunctionalInterface
public interface RouteRule {
  /**
   * Posts the constraints, and any integer, set or graph variables that they need. It is called for
   * many models and on any thread, and must post the same each time: it must not read the domains
   * of the variables, keep them, set an objective or use the model's solver. What it throws reaches
   * the caller in a {@link dev.colonnade.instances.RuleException}.
   */
  void post(RouteVariables route);

  /** The rule for a problem, under the name that messages give it. */
  static Rule named(String name, RouteRule rule) {
    return new Rule.Coded(name, new ChocoCode(name, requireNonNull(rule, "rule")));
  }
}
