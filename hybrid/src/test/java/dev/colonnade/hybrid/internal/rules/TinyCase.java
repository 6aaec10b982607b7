package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.hybrid.RouteRule;
import dev.colonnade.hybrid.RouteVariables;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/**
 * A seeded problem in whole minutes with breaks, work limits and coded rules, and its solution by
 * trying every timetable of every route. Each coded rule is also stated in plain Java.
 */
final class TinyCase {
  private static final int HORIZON = 30;

  final Problem problem;
  private final Random random;
  private final int count;

  /** Tests of a route's tasks and their starts of service. */
  private final List<BiPredicate<List<Integer>, int[]>> tests = new ArrayList<>();

  private final List<Rule> rules = new ArrayList<>();

  TinyCase(long seed, boolean coded) {
    random = new Random(seed * 7919);
    count = 2 + random.nextInt(4);
    Problem.Builder builder = Problem.builder();
    builder.depot("hub", d -> d.window(random.nextInt(3), HORIZON));
    builder.vehicles("van", v -> v.capacity(7));
    List<String> ids = new ArrayList<>(List.of("hub"));
    for (int i = 0; i < count; i++) {
      int ready = random.nextInt(15);
      int due = ready + 5 + random.nextInt(10);
      ids.add(id(i));
      builder.customer(
          id(i),
          c -> c.window(ready, due).service(random.nextInt(4)).demand(2 + random.nextInt(2)));
    }
    double[][] matrix = new double[count + 1][];
    Arrays.setAll(
        matrix, i -> random.ints(count + 1, i == 0 ? 2 : 0, 6).asDoubleStream().toArray());
    for (int left = random.nextInt(coded ? 3 : 4); left > 0; left--) {
      int length = 1 + random.nextInt(4);
      int from = random.nextInt(22);
      rules.add(Rule.driverBreak(length, from, from + length + random.nextInt(9)));
    }
    for (int left = random.nextInt(coded ? 2 : 3); left > 0; left--) {
      int work = 5 + random.nextInt(7);
      rules.add(Rule.workLimit(work, work + random.nextInt(5)));
    }
    for (int left = coded ? 1 + random.nextInt(3) : 0; left > 0; left--) {
      addCoded();
    }
    problem = builder.distances(ids, matrix).build().withRules(rules);
  }

  private static String id(int task) {
    return "c" + task;
  }

  private void addCoded() {
    int a = random.nextInt(count);
    int b = (a + 1 + random.nextInt(count - 1)) % count;
    int k = 1 + random.nextInt(6);
    switch (random.nextInt(8)) {
      case 0 ->
          add(
              r -> ifBoth(r, a, b, r.model().distance(start(r, a), start(r, b), "<", k)),
              (t, s) -> !both(t, a, b) || Math.abs(s[t.indexOf(a)] - s[t.indexOf(b)]) < k);
      case 1 ->
          add(
              r -> ifBoth(r, a, b, r.model().arithm(start(r, b), "-", start(r, a), ">", 2 * k)),
              (t, s) -> !both(t, a, b) || s[t.indexOf(b)] - s[t.indexOf(a)] > 2 * k);
      case 2 ->
          add(
              r -> r.start(id(a), 2).eq(r.model().intVar(0, HORIZON).mul(3)).post(),
              (t, s) -> !t.contains(a) || s[t.indexOf(a)] / 2 % 3 == 0);
      case 3 ->
          add(
              r -> r.model().arithm(r.load(id(a), 0.5), "<=", 4 + 2 * k).post(),
              (t, s) -> load(t.subList(0, t.indexOf(a) + 1)) <= 2 + k);
      case 4 ->
          add(
              r -> r.model().arithm(r.position(id(a)), "<=", r.position(id(b))).post(),
              (t, s) -> t.indexOf(a) <= t.indexOf(b));
      case 5 ->
          add(
              r -> r.model().arithm(r.successor(id(a)), "!=", r.number("hub")).post(),
              (t, s) -> t.get(t.size() - 1) != a);
      case 6 ->
          add(
              r -> r.model().addClausesBoolEq(r.visited(id(a)), r.visited(id(b))),
              (t, s) -> t.contains(a) == t.contains(b));
      default -> add(r -> needsLabelling(r, a, b), (t, s) -> !both(t, a, b));
    }
  }

  /** Three different values fit only if a stop is missing, which propagation does not see. */
  private static void needsLabelling(RouteVariables route, int a, int b) {
    Model model = route.model();
    IntVar[] values = model.intVarArray(3, 0, 2);
    for (int i = 0; i < values.length; i++) {
      model.arithm(values[i], "!=", values[(i + 1) % values.length]).post();
      ifBoth(route, a, b, model.arithm(values[i], "<", 2));
    }
  }

  private void add(RouteRule rule, BiPredicate<List<Integer>, int[]> test) {
    rules.add(RouteRule.named("rule " + rules.size(), rule));
    tests.add(test);
  }

  private static IntVar start(RouteVariables route, int task) {
    return route.start(id(task), 1);
  }

  private static void ifBoth(RouteVariables route, int a, int b, Constraint then) {
    route.model().ifThen(route.model().and(route.visited(id(a)), route.visited(id(b))), then);
  }

  private static boolean both(List<Integer> tasks, int a, int b) {
    return tasks.contains(a) && tasks.contains(b);
  }

  private double load(List<Integer> tasks) {
    return tasks.stream().mapToDouble(task -> problem.customers().get(task).demand()).sum();
  }

  /** Every order of customers that fits a vehicle. */
  List<List<Integer>> routes() {
    List<List<Integer>> routes = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < routes.size(); i++) {
      for (int task = 0; task < count; task++) {
        List<Integer> longer = new ArrayList<>(routes.get(i));
        longer.add(task);
        if (!routes.get(i).contains(task) && load(longer) <= 7) {
          routes.add(longer);
        }
      }
    }
    return routes.subList(1, routes.size());
  }

  OptionalDouble optimum() {
    double[] least = new double[1 << count];
    Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    for (List<Integer> route : routes()) {
      int set = route.stream().mapToInt(task -> 1 << task).sum();
      double cost = IntStream.rangeClosed(0, route.size()).mapToDouble(i -> leg(route, i)).sum();
      if (cost < least[set] && isLegal(route)) {
        least[set] = cost;
      }
    }
    for (int set = 1; set < least.length; set++) {
      for (int part = set; part > 0; part = (part - 1) & set) {
        least[set] = Math.min(least[set], least[part] + least[set ^ part]);
      }
    }
    return Arrays.stream(least).skip(least.length - 1).filter(Double::isFinite).findFirst();
  }

  private int leg(List<Integer> route, int to) {
    return (int) problem.distance(place(route, to - 1), place(route, to));
  }

  private Place place(List<Integer> route, int stop) {
    return stop < 0 || stop == route.size()
        ? problem.depots().get(0)
        : problem.customers().get(route.get(stop));
  }

  boolean isLegal(List<Integer> route) {
    int jobs = 2 * route.size() + 1;
    return schedule(route, 0, new int[jobs], new int[jobs], 0);
  }

  /** Drives and services alternate; {@code busy} has a bit for each minute of work. */
  private boolean schedule(List<Integer> route, int job, int[] starts, int[] ends, long busy) {
    for (Rule rule : rules) {
      for (int from = 0; rule instanceof Rule.WorkLimit limit && from < HORIZON; from++) {
        if (Long.bitCount(busy & minutes(from, (int) limit.period())) > limit.work()) {
          return false;
        }
      }
    }
    if (job == starts.length) {
      int[] services = IntStream.range(0, route.size()).map(i -> starts[2 * i + 1]).toArray();
      return tests.stream().allMatch(test -> test.test(route, services))
          && rest(0, starts, ends, 0);
    }
    Place target = place(route, job / 2);
    boolean serves = job % 2 == 1;
    int length = serves ? (int) ((Customer) target).service() : leg(route, job / 2);
    int free = job == 0 ? (int) problem.depots().get(0).ready() : ends[job - 1];
    int last = (int) target.due() - (serves ? 0 : length);
    for (int start = Math.max(free, serves ? (int) target.ready() : 0); start <= last; start++) {
      starts[job] = start;
      ends[job] = start + length;
      if (schedule(route, job + 1, starts, ends, busy | minutes(start, length))) {
        return true;
      }
    }
    return false;
  }

  /** The breaks come first among the rules. */
  private boolean rest(int index, int[] starts, int[] ends, long resting) {
    if (index == rules.size() || !(rules.get(index) instanceof Rule.Break rule)) {
      return true;
    }
    int length = (int) rule.length();
    for (int start = (int) rule.from(); start + length <= rule.until(); start++) {
      boolean stands = (resting & minutes(start, length)) == 0;
      for (int job = 0; job < starts.length && stands; job++) {
        stands = start + length <= starts[job] || start >= ends[job];
      }
      if (stands && rest(index + 1, starts, ends, resting | minutes(start, length))) {
        return true;
      }
    }
    return false;
  }

  private static long minutes(int from, int length) {
    return ((1L << length) - 1) << from;
  }
}
