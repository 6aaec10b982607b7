package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.internal.StopPattern;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A condition that every route of a plan must keep. Stops are the ids of customers. A factory
 * throws an {@link InputException} for values that make no rule.
 *
 * <p>The rules about time share one timetable for a route. In it, the vehicle may wait at any stop
 * and at the depot, before service or before leaving.
 */
public sealed interface Rule {
  /** What messages call the rule: a summary of a data rule, or the name given to code. */
  String name();

  /** No two of the stops share a route. */
  static Rule apart(String... stops) {
    return new Apart(List.of(stops));
  }

  /** All the stops share one route. */
  static Rule together(String... stops) {
    return new Together(List.of(stops));
  }

  /** If both stops are on one route, {@code first} comes earlier. */
  static Rule before(String first, String then) {
    return new Before(first, then);
  }

  /** A route holds at most {@code count} of the stops. */
  static Rule atMost(int count, String... stops) {
    return new AtMost(count, List.of(stops));
  }

  /** The stops never all follow one another directly in this order. */
  static Rule notInSequence(String... stops) {
    return new NotInSequence(List.of(stops));
  }

  /** Each of the stops is the first of its route. */
  static Rule first(String... stops) {
    return new First(List.of(stops));
  }

  /** Each of the stops is the last of its route. */
  static Rule last(String... stops) {
    return new Last(List.of(stops));
  }

  /** A route has at most {@code count} stops. */
  static Rule maxStops(int count) {
    return new MaxStops(count);
  }

  /** Stops of different classes never share a route. A stop in no class goes with any. */
  static Rule incompatible(Map<String, List<String>> classes) {
    return new Incompatible(classes);
  }

  /**
   * The stops of a route, from first to last, match a regular expression. In it, the name of a
   * class stands for one stop of that class, {@code .} for any stop, {@code [a b]} for one in
   * either class and {@code [^a b]} for one in neither. The operators are {@code | ( ) * + ?} and
   * counts in braces. Classes may overlap.
   */
  static Rule pattern(String expression, Map<String, List<String>> classes) {
    return new Pattern(expression, classes);
  }

  /**
   * The driver rests for {@code length}, starting no earlier than {@code from} and ending no later
   * than {@code until}. The vehicle stands meanwhile: at a stop before or after the service, or at
   * the depot before or after the route, whatever the depot's hours. Breaks do not overlap.
   */
  static Rule driverBreak(double length, double from, double until) {
    return new Break(length, from, until);
  }

  /** No stretch of time of the length {@code period} holds more driving and service than this. */
  static Rule workLimit(double work, double period) {
    return new WorkLimit(work, period);
  }

  /**
   * A route is legal if the test accepts it, with the timetable that the plan will show. The test
   * may be called on any thread, and must always give the same answer for a route.
   */
  static Rule predicate(String name, Predicate<Plan.Route> test) {
    return new Tested(name, test);
  }

  /** See {@link Rule#apart}. */
  record Apart(List<String> stops) implements Rule {
    public Apart {
      stops = RuleFields.stops("apart", stops);
    }

    @Override
    public String name() {
      return "apart" + RuleFields.summary(stops);
    }
  }

  /** See {@link Rule#together}. */
  record Together(List<String> stops) implements Rule {
    public Together {
      stops = RuleFields.stops("together", stops);
    }

    @Override
    public String name() {
      return "together" + RuleFields.summary(stops);
    }
  }

  /** See {@link Rule#before}. */
  record Before(String first, String then) implements Rule {
    public Before {
      RuleFields.stops("before", List.of(first, then));
    }

    @Override
    public String name() {
      return "before(" + first + ", " + then + ")";
    }
  }

  /** See {@link Rule#atMost}. */
  record AtMost(int count, List<String> stops) implements Rule {
    public AtMost {
      Fields.amount("the rule atMost", "count", count);
      stops = RuleFields.stops("atMost", stops);
    }

    @Override
    public String name() {
      return "atMost " + count + " of " + RuleFields.summary(stops);
    }
  }

  /** See {@link Rule#notInSequence}. */
  record NotInSequence(List<String> stops) implements Rule {
    public NotInSequence {
      stops = RuleFields.sequence(stops);
    }

    @Override
    public String name() {
      return "notInSequence" + RuleFields.summary(stops);
    }
  }

  /** See {@link Rule#first}. */
  record First(List<String> stops) implements Rule {
    public First {
      stops = RuleFields.stops("first", stops);
    }

    @Override
    public String name() {
      return "first" + RuleFields.summary(stops);
    }
  }

  /** See {@link Rule#last}. */
  record Last(List<String> stops) implements Rule {
    public Last {
      stops = RuleFields.stops("last", stops);
    }

    @Override
    public String name() {
      return "last" + RuleFields.summary(stops);
    }
  }

  /** See {@link Rule#maxStops}. */
  record MaxStops(int count) implements Rule {
    public MaxStops {
      Fields.amount("the rule maxStops", "count", count);
    }

    @Override
    public String name() {
      return "maxStops(" + count + ")";
    }
  }

  /** See {@link Rule#incompatible}. The classes are sorted by name. */
  record Incompatible(Map<String, List<String>> classes) implements Rule {
    public Incompatible {
      classes = RuleFields.disjointClasses(classes);
    }

    @Override
    public String name() {
      return "incompatible" + RuleFields.summary(List.copyOf(classes.keySet()));
    }
  }

  /** See {@link Rule#pattern}. The classes are sorted by name. */
  record Pattern(String expression, Map<String, List<String>> classes) implements Rule {
    public Pattern {
      classes = RuleFields.classes("pattern", classes);
      StopPattern.parse(expression, classes.keySet());
    }

    @Override
    public String name() {
      return "pattern(" + expression.strip().replaceAll("\\s+", " ") + ")";
    }
  }

  /** See {@link Rule#driverBreak}. */
  record Break(double length, double from, double until) implements Rule {
    public Break {
      RuleFields.breakWindow(length, from, until);
    }

    @Override
    public String name() {
      return "break(" + brief(length) + " within " + brief(from) + " to " + brief(until) + ")";
    }
  }

  /** See {@link Rule#workLimit}. */
  record WorkLimit(double work, double period) implements Rule {
    public WorkLimit {
      RuleFields.workInPeriod(work, period);
    }

    @Override
    public String name() {
      return "workLimit(" + brief(work) + " in any " + brief(period) + ")";
    }
  }

  /** See {@link Rule#predicate}. */
  record Tested(String name, Predicate<Plan.Route> test) implements Rule {
    public Tested {
      RuleFields.name(name);
      Objects.requireNonNull(test, "test");
    }

    /** Runs the test; whatever it throws becomes a {@link RuleException}. */
    public boolean allows(Plan.Route route) {
      return RuleException.guard(name, () -> test.test(route));
    }
  }

  /** A rule in the terms of a solver, which makes it. The solver accepts only its own code. */
  record Coded(String name, Code code) implements Rule {
    public Coded {
      RuleFields.name(name);
      Objects.requireNonNull(code, "code");
    }
  }

  /** What the {@link Checker} needs of a {@link Coded} rule. */
  interface Code {
    /** Whether the route, which has every figure, keeps the rule on its stated timetable. */
    boolean allows(Problem problem, Plan.Route route);

    /**
     * Proposes a timetable for the route's stops that keeps every rule of the problem about time,
     * if there is one. The checker tests the proposal like any stated timetable.
     */
    Optional<Plan.Route> schedule(Problem problem, Plan.Route route);
  }
}
