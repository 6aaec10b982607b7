package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tries every order of every set of customers under rules, with no code of the solver's or the
 * checker's. A route is a word with one letter for each customer, and every rule on sequences is a
 * regular expression of the JDK.
 */
public final class LegalRoutes {
  private final Problem problem;
  private final VehicleType type;
  private final int depot;
  private final List<Place> places = new ArrayList<>();
  private final double[][] distance;
  private final double[][] time;
  private final List<Predicate<CharSequence>> onSets = new ArrayList<>();
  private final List<Predicate<CharSequence>> onOrders = new ArrayList<>();
  private final List<Rule.Break> breaks = new ArrayList<>();
  private final List<Rule.WorkLimit> limits = new ArrayList<>();
  private final List<Rule.Tested> tests = new ArrayList<>();
  private final StringBuilder word = new StringBuilder();

  /** The durations and starts of the drives and services of the word, in turn. */
  private double[] lengths;

  private double[] starts;

  /** Stands for a coded rule that makes the vehicle wait, which a plain predicate cannot. */
  record NotBefore(String stop, double time) implements Predicate<Plan.Route> {
    @Override
    public boolean test(Plan.Route route) {
      return route.stops().stream().noneMatch(s -> s.id().equals(stop) && s.start() < time);
    }
  }

  /** Coded rules are not supported. */
  public LegalRoutes(Problem problem, VehicleType type) {
    this.problem = problem;
    this.type = type;
    places.addAll(problem.customers());
    depot = places.size();
    places.add(type.depot());
    distance = new double[depot + 1][depot + 1];
    time = new double[depot + 1][depot + 1];
    for (int i = 0; i <= depot; i++) {
      for (int j = 0; j <= depot; j++) {
        Place to = j == depot ? type.end().orElse(null) : places.get(j);
        distance[i][j] = to == null ? 0 : problem.distance(type, places.get(i), to);
        time[i][j] = to == null ? 0 : problem.travelTime(type, places.get(i), to);
      }
    }
    problem.rules().forEach(this::read);
  }

  private void read(Rule rule) {
    if (rule instanceof Rule.Apart r) {
      onSets.add(never("(.*" + any(r.stops()) + "){2}.*"));
    } else if (rule instanceof Rule.AtMost r) {
      onSets.add(never("(.*" + any(r.stops()) + "){" + (r.count() + 1) + "}.*"));
    } else if (rule instanceof Rule.Together r) {
      String one = "(.*" + any(r.stops()) + ")";
      onSets.add(never(one + ".*").or(always(one + "{" + r.stops().size() + "}.*")));
    } else if (rule instanceof Rule.MaxStops r) {
      onSets.add(route -> route.length() <= r.count());
    } else if (rule instanceof Rule.Incompatible r) {
      List<Predicate<CharSequence>> carried =
          r.classes().values().stream().map(stops -> always(".*" + any(stops) + ".*")).toList();
      onSets.add(route -> carried.stream().filter(goods -> goods.test(route)).count() < 2);
    } else if (rule instanceof Rule.Before r) {
      onOrders.add(never(".*" + letter(r.then()) + ".*" + letter(r.first()) + ".*"));
    } else if (rule instanceof Rule.NotInSequence r) {
      onOrders.add(never(".*" + letters(r.stops()) + ".*"));
    } else if (rule instanceof Rule.First r) {
      onOrders.add(never(".+" + any(r.stops()) + ".*"));
    } else if (rule instanceof Rule.Last r) {
      onOrders.add(never(".*" + any(r.stops()) + ".+"));
    } else if (rule instanceof Rule.Pattern r) {
      onOrders.add(always(translated(r.expression(), r.classes())));
    } else if (rule instanceof Rule.Break r) {
      breaks.add(r);
    } else if (rule instanceof Rule.WorkLimit r) {
      limits.add(r);
    } else {
      tests.add((Rule.Tested) rule);
    }
  }

  /** A class becomes a set of letters, which the JDK also takes inside another set. */
  private String translated(String expression, Map<String, List<String>> classes) {
    return Pattern.compile("[a-z]+")
        .matcher(expression)
        .replaceAll(name -> any(classes.get(name.group())))
        .replace(" ", "");
  }

  private static Predicate<CharSequence> always(String regex) {
    Matcher matcher = Pattern.compile(regex).matcher("");
    return route -> matcher.reset(route).matches();
  }

  private static Predicate<CharSequence> never(String regex) {
    return always(regex).negate();
  }

  private String any(List<String> stops) {
    return "[_" + letters(stops) + "]";
  }

  private String letters(List<String> stops) {
    return stops.stream().map(this::letter).collect(Collectors.joining());
  }

  private String letter(String id) {
    return Character.toString('A' + places.stream().map(Place::id).toList().indexOf(id));
  }

  /** For each set of customers, as a bit mask, the least cost of a legal route, or infinity. */
  double[] cheapest() {
    double[] floor = BruteForce.cheapestRoutes(problem.withRules(List.of()), type);
    double[] cheapest = new double[floor.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    boolean[] wanted = new boolean[floor.length];
    boolean[] extensible = new boolean[floor.length];
    for (int set = floor.length - 1; set > 0; set--) {
      word.setLength(0);
      for (int i = 0; i < depot; i++) {
        word.append((set >> i & 1) == 0 ? "" : Character.toString('A' + i));
        extensible[set] |= extensible[set | 1 << i];
      }
      wanted[set] = floor[set] < Double.POSITIVE_INFINITY && passes(onSets);
      extensible[set] |= wanted[set];
    }
    word.setLength(0);
    extend(0, depot, 0, type.depot().ready(), wanted, extensible, cheapest);
    return cheapest;
  }

  private void extend(
      int set,
      int here,
      double cost,
      double clock,
      boolean[] wanted,
      boolean[] extensible,
      double[] cheapest) {
    double total = cost + distance[here][depot];
    if (wanted[set] && total < cheapest[set] && passes(onOrders) && hasTimetable()) {
      cheapest[set] = total;
    }
    for (int next = 0; next < depot; next++) {
      int larger = set | 1 << next;
      if (larger != set && extensible[larger]) {
        Customer customer = problem.customers().get(next);
        double start = Math.max(customer.ready(), clock + time[here][next]);
        if (keeps(start, customer.due())) {
          word.append((char) ('A' + next));
          double further = cost + distance[here][next];
          extend(larger, next, further, start + customer.service(), wanted, extensible, cheapest);
          word.setLength(word.length() - 1);
        }
      }
    }
  }

  /** Whether the customers, by their numbers, make a legal route, its capacity aside. */
  public boolean allows(List<Integer> route) {
    word.setLength(0);
    route.forEach(customer -> word.append((char) ('A' + customer)));
    return passes(onSets) && passes(onOrders) && hasTimetable();
  }

  private boolean passes(List<Predicate<CharSequence>> rules) {
    for (Predicate<CharSequence> rule : rules) {
      if (!rule.test(word)) {
        return false;
      }
    }
    return true;
  }

  private int stop(int position) {
    return position < 0 || position >= word.length() ? depot : word.charAt(position) - 'A';
  }

  private boolean hasTimetable() {
    lengths = new double[2 * word.length() + 1];
    starts = new double[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] =
          i % 2 == 0
              ? time[stop(i / 2 - 1)][stop(i / 2)]
              : problem.customers().get(stop(i / 2)).service();
    }
    return schedule(0, 0, 0) && (tests.isEmpty() || passesTests());
  }

  private boolean schedule(int piece, int taken, double clock) {
    for (int b = 0; b < breaks.size(); b++) {
      Rule.Break rest = breaks.get(b);
      double end = Math.max(clock, rest.from()) + rest.length();
      if ((taken >> b & 1) == 0) {
        if (!keeps(end, rest.until())) {
          return false;
        }
        if (schedule(piece, taken | 1 << b, end)) {
          return true;
        }
      }
    }
    if (piece == lengths.length) {
      return Integer.bitCount(taken) == breaks.size();
    }
    Place place = places.get(stop(piece / 2));
    double start = piece == 0 ? Math.max(clock, type.earliestDeparture()) : clock;
    for (Rule.Tested rule : tests) {
      if (piece % 2 == 1 && rule.test() instanceof NotBefore wait && wait.stop.equals(place.id())) {
        start = Math.max(start, wait.time);
      }
    }
    for (Rule.WorkLimit limit : limits) {
      double between = 0;
      if (limit.work() < limit.period() && !keeps(lengths[piece], limit.work())) {
        return false;
      }
      for (int earlier = piece - 1; earlier >= 0; earlier--) {
        between += lengths[earlier];
        if (!keeps(between + lengths[piece], limit.work())) {
          start = Math.max(start, starts[earlier] + between + limit.period() - limit.work());
        }
      }
    }
    if (piece % 2 == 1) {
      double least = start;
      start =
          ((Customer) place)
              .windows().stream()
                  .filter(window -> keeps(least, window.due()))
                  .mapToDouble(window -> Math.max(least, window.ready()))
                  .findFirst()
                  .orElse(Double.POSITIVE_INFINITY);
    }
    starts[piece] = start;
    double end = start + lengths[piece];
    // A drive that ends after the window of its customer is as late as the service would be.
    return keeps(
            piece % 2 == 1 ? start : end,
            place instanceof Depot ? type.latestReturn() : place.due())
        && schedule(piece + 1, taken, end);
  }

  private boolean passesTests() {
    Plan.RouteBuilder route = Plan.Route.builder(type.id());
    boolean onBoard =
        !problem.requests().isEmpty() || problem.customers().stream().anyMatch(Customer::collects);
    double load =
        onBoard
            ? word.chars().mapToDouble(c -> problem.customers().get(c - 'A').demand()).sum()
            : 0;
    for (int i = 0; i < word.length(); i++) {
      Customer customer = problem.customers().get(stop(i));
      load += onBoard ? customer.collect(0) - customer.demand() : customer.demand();
      load +=
          problem
              .requestOf(customer)
              .map(r -> r.pickup() == customer ? r.load(0) : -r.load(0))
              .orElse(0.0);
      route.stop(customer.id(), starts[2 * i] + lengths[2 * i], starts[2 * i + 1], load);
    }
    Plan.Route built = route.build();
    return tests.stream().allMatch(test -> test.allows(built));
  }

  private static boolean keeps(double value, double limit) {
    return value < Double.POSITIVE_INFINITY && value <= limit + Checker.tolerance(limit) / 2;
  }
}
