package dev.colonnade.hybrid.oracle;

import dev.colonnade.hybrid.RouteRule;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The problems of {@link RandomProblems} under random mixes of every type of rule. */
public final class RandomRules {
  private static final int SEQUENCE_TYPES = 10;
  private static final int ALL_TYPES = 14;
  private static final List<String> CLASSES = List.of("cold", "dry", "wet");

  private final SplittableRandom random;
  private final Problem problem;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> plain = new ArrayList<>();

  /**
   * One problem in two forms.
   *
   * @param plain has a predicate in place of each coded rule, for {@link BruteForce}
   */
  public record Case(Problem problem, Problem plain) {}

  private RandomRules(long seed, Problem drawn) {
    random = new SplittableRandom(~seed);
    // A fleet that is tight without rules seldom survives any.
    boolean widened = drawn.vehicleTypes().size() == 1 && random.nextInt(4) > 0;
    problem = widened ? drawn.withVehicles(random.nextInt(3, 10)) : drawn;
  }

  /** The same for the same seed. A third of the cases have only rules that labels hold. */
  public static Case draw(long seed) {
    return draw(seed, RandomProblems.problem(seed));
  }

  /** Rules for a given problem; none that is about time, unless the earliest timetable suits it. */
  public static Case draw(long seed, Problem problem) {
    RandomRules draw = new RandomRules(seed, problem);
    boolean earliest = AllRoutes.suitsEarliestTimetable(problem);
    int types = seed % 3 == 0 ? SEQUENCE_TYPES : ALL_TYPES;
    int count = draw.problem.customers().size() < 3 ? 0 : draw.random.nextInt(1, 5);
    List<Integer> chosen =
        draw.random
            .ints(count, 0, types)
            .map(type -> earliest || type / 2 != 5 ? type : type + 2)
            .boxed()
            .toList();
    for (int type : chosen) {
      // Breaks and code leave a choice of timetables, and a predicate sees only one of them.
      draw.add(type, earliest && !chosen.contains(10) && !chosen.contains(13));
    }
    if (count == 0) {
      draw.add(draw.random.nextBoolean() ? 7 : 9, false);
    }
    return new Case(draw.problem.withRules(draw.rules), draw.problem.withRules(draw.plain));
  }

  private void add(int type, boolean timetableIsFixed) {
    if (type == 13) {
      addCoded();
      return;
    }
    Rule rule =
        switch (type) {
          case 0 -> new Rule.Apart(stops(2, 4));
          case 1 -> new Rule.Together(stops(2, random.nextInt(4) == 0 ? 4 : 2));
          case 2 -> before(stops(2, 2));
          case 3 -> new Rule.AtMost(random.nextInt(1, 3), stops(3, 7));
          case 4 -> new Rule.NotInSequence(stops(2, 3));
          case 5 -> new Rule.First(stops(1, 2));
          case 6 -> new Rule.Last(stops(1, 2));
          case 7 -> Rule.maxStops(random.nextInt(2, 5));
          case 8 -> Rule.incompatible(classes(false));
          case 9 -> Rule.pattern(pattern(), classes(random.nextBoolean()));
          case 10 -> driverBreak();
          case 11 -> workLimit();
          default -> predicate(timetableIsFixed);
        };
    rules.add(rule);
    plain.add(rule);
    if (type == 10 && random.nextInt(3) == 0) {
      add(type, false);
    }
  }

  private static Rule before(List<String> pair) {
    return Rule.before(pair.get(0), pair.get(1));
  }

  private List<String> stops(int least, int most) {
    List<String> left = new ArrayList<>(problem.customers().stream().map(Customer::id).toList());
    List<String> stops = new ArrayList<>();
    for (int count = random.nextInt(least, most + 1); count > 0 && !left.isEmpty(); count--) {
      stops.add(left.remove(random.nextInt(left.size())));
    }
    return stops;
  }

  private Map<String, List<String>> classes(boolean overlapping) {
    Map<String, List<String>> classes = new TreeMap<>();
    CLASSES.forEach(name -> classes.put(name, new ArrayList<>()));
    for (Customer customer : problem.customers()) {
      int own = random.nextInt(CLASSES.size() + 2);
      for (int i = 0; i < CLASSES.size(); i++) {
        if (i == own || (overlapping && random.nextInt(5) == 0)) {
          classes.get(CLASSES.get(i)).add(customer.id());
        }
      }
    }
    return classes;
  }

  private String pattern() {
    return switch (random.nextInt(6)) {
      case 0 -> "cold* [^cold]*";
      case 1 -> "([^wet] | wet [^wet])*";
      case 2 -> "(. .)+ | [^dry]";
      case 3 -> ". | " + expression(3);
      case 4 -> "[^cold]* | .* (" + expression(2) + ") .*";
      default -> "(" + expression(2) + ")* .{0,2}";
    };
  }

  private String expression(int depth) {
    String name = CLASSES.get(random.nextInt(CLASSES.size()));
    return switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0 -> name;
      case 1 -> ".";
      case 2 -> "[^" + name + "]";
      case 3 -> "[cold " + name + "]";
      case 4, 5 -> "(" + expression(depth - 1) + ") (" + expression(depth - 1) + ")";
      case 6 -> expression(depth - 1) + " | " + expression(depth - 1);
      default ->
          "("
              + expression(depth - 1)
              + ")"
              + List.of("*", "+", "?", "{2}", "{1,3}", "{2,}", "{0,2}").get(random.nextInt(7));
    };
  }

  /** A time at which vehicles are on their way. */
  private double moment() {
    return Math.floor(problem.depots().get(0).ready()) + random.nextInt(10, 130);
  }

  private Rule driverBreak() {
    double from = moment();
    double length = random.nextInt(2, 30) / 2.0;
    return Rule.driverBreak(length, from, from + length + random.nextInt(60));
  }

  private Rule workLimit() {
    double work = random.nextInt(40, 120);
    return Rule.workLimit(work, work + random.nextInt(30));
  }

  private Rule predicate(boolean mayReadTimes) {
    String stop = stops(1, 1).get(0);
    int salt = random.nextInt(4);
    double latest = moment() + 0.123;
    return switch (random.nextInt(mayReadTimes ? 4 : 2)) {
      case 0 -> Rule.predicate("scattered", r -> (ids(r).hashCode() >> 2 & 3) != salt);
      case 1 -> Rule.predicate("not alone", r -> !ids(r).equals(List.of(stop)));
      case 2 ->
          Rule.predicate(
              "early",
              r -> r.stops().stream().noneMatch(s -> s.id().equals(stop) && s.start() > latest));
      default ->
          Rule.predicate(
              "late", r -> r.stops().size() != 2 || r.stops().get(1).start() > latest - 40);
    };
  }

  private static List<String> ids(Plan.Route route) {
    return route.stops().stream().map(Plan.Stop::id).toList();
  }

  private void addCoded() {
    List<String> pair = stops(2, 2);
    String a = pair.get(0);
    String b = pair.get(1);
    int time = (int) moment();

    boolean closes =
        AllRoutes.suitsEarliestTimetable(problem)
            && problem.vehicleTypes().stream().allMatch(type -> type.latestReturn() < 1e6);
    switch (loadsInTenths() && random.nextInt(3) == 0 ? -1 : random.nextInt(closes ? 5 : 3)) {
      case -1 -> addLoadLimit(a);
      case 0 ->
          addCoded(
              route -> route.model().arithm(route.visited(a), "<=", route.visited(b)).post(),
              r -> !ids(r).contains(a) || ids(r).contains(b));
      case 1 ->
          addCoded(
              route -> route.model().arithm(route.position(a), "!=", 1).post(),
              r -> ids(r).indexOf(a) != 0);
      case 2 ->
          addCoded(
              route -> route.model().arithm(route.successor(a), "!=", route.number(b)).post(),
              r -> Collections.indexOfSubList(ids(r), pair) < 0);
      default ->
          addCoded(
              route -> route.visited(a).imp(route.start(a, 1).ge(time)).post(),
              new LegalRoutes.NotBefore(a, time));
    }
  }

  /** Only problems with requests qualify, since theirs are the loads that fall. */
  private boolean loadsInTenths() {
    double[] loads =
        problem.requests().stream()
            .mapToDouble(request -> request.load(0))
            .filter(load -> load > 0)
            .toArray();
    return loads.length > 0
        && Arrays.stream(loads).allMatch(load -> load == Math.rint(load * 10) / 10);
  }

  private void addLoadLimit(String stop) {
    int most = random.nextInt(2, 12);
    addCoded(
        route -> route.load(stop, 0.1).le(10 * most).post(),
        r -> r.stops().stream().noneMatch(s -> s.id().equals(stop) && s.load() > most + 1e-6));
  }

  private void addCoded(RouteRule code, Predicate<Plan.Route> meaning) {
    rules.add(RouteRule.named("coded", code));
    plain.add(Rule.predicate("coded", meaning));
  }
}
