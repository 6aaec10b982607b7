package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Draws rules that a given plan breaks, each one of them, while some plan keeps them all. */
public final class RuleGenerator {
  /** A kind of rule that fails so often in a row misses its turn. */
  private static final int TRIES_PER_TURN = 25;

  /** The partner in a {@code together} is one of this many nearest customers on other routes. */
  private static final int NEIGHBOURS = 5;

  /** The kinds take turns, in this order. */
  public enum Kind {
    BREAK,
    WORK_LIMIT,
    MAX_STOPS,
    APART,
    TOGETHER,
    BEFORE,
    AT_MOST,
    NOT_IN_SEQUENCE,
    FIRST,
    LAST,
    INCOMPATIBLE,
    PATTERN;

    /** Rules that name no stops touch every route, and a problem gets one of each at most. */
    boolean isGlobal() {
      return compareTo(MAX_STOPS) <= 0;
    }
  }

  private final Problem problem;
  private final Plan optimum;
  private final Random random;
  private final List<Rule> rules = new ArrayList<>();
  private Plan witness;

  private RuleGenerator(Problem problem, Plan optimum, long seed) {
    this.problem = problem;
    this.optimum = Checker.check(problem, optimum).plan();
    random = new Random(seed);
    witness = this.optimum;
  }

  /**
   * The rules, of the kinds given, for a problem without any and its optimal plan. There are fewer
   * than asked for only if no more were found.
   */
  public static List<Rule> generate(
      Problem problem, Plan optimum, List<Kind> kinds, int count, long seed) {
    RuleGenerator generator = new RuleGenerator(problem, optimum, seed);
    List<Rule> rules = generator.rules;
    for (int before = -1; before < rules.size() && rules.size() < count; ) {
      boolean firstRound = before < 0;
      before = rules.size();
      for (Kind kind : kinds) {
        if (rules.size() < count && (firstRound || !kind.isGlobal())) {
          generator.takeTurn(kind);
        }
      }
    }
    return List.copyOf(rules);
  }

  private void takeTurn(Kind kind) {
    List<Plan.Route> routes =
        optimum.routes().stream().filter(route -> route.stops().size() > 1).toList();
    for (int tries = 0; tries < TRIES_PER_TURN && !routes.isEmpty(); tries++) {
      Rule rule = draw(kind, routes.get(random.nextInt(routes.size())));
      if (rules.contains(rule) || !isBroken(rule)) {
        continue;
      }
      List<Rule> more = new ArrayList<>(rules);
      more.add(rule);
      Optional<Plan> mended = Witness.mend(problem.withRules(more), witness);
      if (mended.isPresent()) {
        rules.add(rule);
        witness = mended.get();
        return;
      }
    }
  }

  private boolean isBroken(Rule rule) {
    Plan.Builder bare = Plan.builder();
    optimum.routes().forEach(route -> bare.route(route.vehicle(), ids(route)));
    return !Checker.check(problem.withRules(List.of(rule)), bare.build()).feasible();
  }

  private Rule draw(Kind kind, Plan.Route route) {
    List<String> stops = ids(route);
    int first = random.nextInt(stops.size() - 1);
    String early = stops.get(first);
    String late = stops.get(first + 1 + random.nextInt(stops.size() - first - 1));
    List<String> shuffled = new ArrayList<>(stops);
    Collections.shuffle(shuffled, random);
    List<String> some = shuffled.subList(0, Math.min(stops.size(), 3 + random.nextInt(2)));
    List<String> others = nearest(early, stops);
    String other = others.isEmpty() ? late : others.get(random.nextInt(others.size()));
    int day = (int) optimum.routes().stream().mapToDouble(Plan.Route::returnTime).max().orElse(0);
    return switch (kind) {
      case BREAK -> {
        int length = 1 + day / 24 + random.nextInt(1 + day / 24);
        int from = day / 3 + random.nextInt(1 + day / 6);
        yield Rule.driverBreak(length, from, from + length + day / 6);
      }
      case WORK_LIMIT -> {
        int period = 2 + day * 3 / 4;
        yield Rule.workLimit(period - 1 - random.nextInt(1 + period / 5), period);
      }
      case MAX_STOPS ->
          Rule.maxStops(
              optimum.routes().stream().mapToInt(r -> r.stops().size()).max().orElse(1) - 1);
      case APART -> Rule.apart(early, late);
      case TOGETHER -> Rule.together(early, other);
      case BEFORE -> Rule.before(late, early);
      case AT_MOST -> new Rule.AtMost(some.size() - 1, some);
      case NOT_IN_SEQUENCE ->
          new Rule.NotInSequence(stops.subList(first, Math.min(stops.size(), first + 3)));
      case FIRST -> Rule.first(late);
      case LAST -> Rule.last(early);
      case INCOMPATIBLE ->
          Rule.incompatible(Map.of("food", distinct(early, other, late), "fuel", List.of(late)));
      case PATTERN ->
          Rule.pattern(
              "[^pickup]* [^delivery]*",
              Map.of("pickup", distinct(early, other, late), "delivery", List.of(late)));
    };
  }

  private static List<String> distinct(String one, String other, String leftOut) {
    return other.equals(leftOut) ? List.of(one) : List.of(one, other);
  }

  private List<String> nearest(String id, List<String> leftOut) {
    Customer from =
        problem.customers().stream().filter(c -> c.id().equals(id)).findFirst().orElseThrow();
    return problem.customers().stream()
        .filter(customer -> !leftOut.contains(customer.id()))
        .sorted(Comparator.comparingDouble(customer -> problem.distance(from, customer)))
        .limit(NEIGHBOURS)
        .map(Customer::id)
        .toList();
  }

  private static List<String> ids(Plan.Route route) {
    return route.stops().stream().map(Plan.Stop::id).toList();
  }
}
