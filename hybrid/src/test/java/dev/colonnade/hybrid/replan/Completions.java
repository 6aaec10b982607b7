package dev.colonnade.hybrid.replan;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * Brute force over the ways in which a day can go on. It tries every order of every set of open
 * jobs after each vehicle's whole past, asks the checker, and shares nothing with the replanner.
 */
final class Completions {
  static final double NONE = Double.POSITIVE_INFINITY;

  /**
   * A vehicle as the test has followed it.
   *
   * @param route null if it has not left
   * @param legs how many stops it has set out for
   * @param free it starts no service and no leg before this time
   */
  record Driver(
      String name,
      VehicleType type,
      Plan.Route route,
      int legs,
      boolean serving,
      double free,
      boolean withdrawn) {}

  private final Problem problem;
  private final List<String> jobs;
  private final Map<String, Customer> customers = new HashMap<>();
  private final ToDoubleBiFunction<Driver, String> surcharge;

  /** The surcharge is paid for a job on a vehicle, and is infinite where that is ruled out. */
  Completions(Problem problem, List<String> jobs, ToDoubleBiFunction<Driver, String> surcharge) {
    this.problem = problem;
    this.jobs = jobs;
    this.surcharge = surcharge;
    problem.customers().forEach(customer -> customers.put(customer.id(), customer));
  }

  /** By set of jobs: the least cost of the vehicles' whole routes that serves exactly that set. */
  double[] best(List<Driver> drivers) {
    double[] best = none();
    best[0] = 0;
    for (Driver driver : drivers) {
      double[] own = none();
      List<String> stops = new ArrayList<>();
      for (int i = 0; i < driver.legs; i++) {
        stops.add(driver.route.stops().get(i).id());
      }
      extend(driver, stops, 0, driver.free, own, new HashMap<>());
      double[] next = none();
      for (int some = 0; some < best.length; some++) {
        for (int more = 0; more < best.length; more++) {
          if ((some & more) == 0) {
            next[some | more] = Math.min(next[some | more], best[some] + own[more]);
          }
        }
      }
      best = next;
    }
    return best;
  }

  private double[] none() {
    return DoubleStream.generate(() -> NONE).limit(1L << jobs.size()).toArray();
  }

  private void extend(
      Driver driver,
      List<String> stops,
      int set,
      double time,
      double[] own,
      Map<String, Problem> pinned) {
    List<String> next = new ArrayList<>();
    for (Request request : problem.requests()) {
      if (stops.contains(request.pickup().id()) && !stops.contains(request.delivery().id())) {
        next.add(request.delivery().id());
      }
    }
    if (next.isEmpty()) {
      own[set] = Math.min(own[set], cost(driver, stops, pinned));
    }
    jobs.stream().filter(job -> !stops.contains(job)).forEach(next::add);
    for (String id : next) {
      Customer stop = customers.get(id);
      Place from =
          stops.isEmpty() ? driver.type.start() : customers.get(stops.get(stops.size() - 1));
      double start = Math.max(stop.ready(), time + problem.travelTime(driver.type, from, stop));
      if (start <= stop.due() + 1e-3) {
        stops.add(id);
        int more = jobs.contains(id) ? 1 << jobs.indexOf(id) : 0;
        extend(driver, stops, set | more, start + stop.service(), own, pinned);
        stops.remove(stops.size() - 1);
      }
    }
  }

  private double cost(Driver driver, List<String> stops, Map<String, Problem> pinned) {
    double cost =
        stops.stream()
            .filter(jobs::contains)
            .mapToDouble(j -> surcharge.applyAsDouble(driver, j))
            .sum();
    if (stops.isEmpty() || cost == NONE) {
      return cost;
    }
    String first = stops.size() > driver.legs ? stops.get(driver.legs) : "";
    Problem own = pinned.computeIfAbsent(first, id -> pin(driver, id));
    if (own == null) {
      return NONE;
    }
    Verdict verdict = Checker.check(own, Plan.builder().route(driver.type.id(), stops).build());
    if (verdict.violations().stream().anyMatch(fault -> !fault.endsWith("is on no route"))) {
      return NONE;
    }
    Plan.Route route = verdict.plan().routes().get(0);
    if (driver.route == null) {
      return cost + route.cost();
    }
    double back = route.returnTime();
    if (first.isEmpty() && driver.serving && driver.type.end().isPresent()) {
      Customer last = customers.get(stops.get(stops.size() - 1));
      back =
          Math.max(
              back, driver.free + problem.travelTime(driver.type, last, driver.type.end().get()));
    }
    double departure = driver.route.departure();
    if (back > Math.min(driver.type.latestReturn(), departure + driver.type.maxDuration()) + 1e-6) {
      return NONE;
    }
    double waits = route.departure() - departure + back - route.returnTime();
    return cost + route.cost() + driver.type.costPerTime() * waits;
  }

  /** The problem in which the past has its times, and the next stop is not reached too soon. */
  private Problem pin(Driver driver, String next) {
    Problem.Builder pinned = problem.toBuilder();
    VehicleType type = driver.type;
    if (driver.route == null) {
      double from = Math.max(driver.free, type.shift().ready());
      return from > type.shift().due()
          ? null
          : pinned.changeVehicles(type.id(), v -> v.shift(from, type.shift().due())).build();
    }
    double departure = driver.route.departure();
    double until = Math.min(type.shift().due(), departure + type.maxDuration());
    pinned.changeVehicles(type.id(), v -> v.shift(departure, until).maxDuration(NONE));
    for (int i = 0; i < driver.legs - (driver.serving ? 0 : 1); i++) {
      Plan.Stop stop = driver.route.stops().get(i);
      pinned.changeCustomer(stop.id(), c -> c.clearWindows().window(stop.start(), stop.start()));
    }
    Customer last = customers.get(driver.route.stops().get(driver.legs - 1).id());
    if (driver.serving && next.isEmpty()) {
      return pinned.build();
    }
    Customer held = driver.serving ? customers.get(next) : last;
    double from = driver.free + (driver.serving ? problem.travelTime(type, last, held) : 0);
    List<Window> left = held.windows().stream().filter(w -> w.due() >= from - 1e-7).toList();
    pinned.changeCustomer(held.id(), Customer.Builder::clearWindows);
    for (Window window : left) {
      double ready = Math.min(window.due(), Math.max(window.ready(), from));
      pinned.changeCustomer(held.id(), c -> c.window(ready, window.due()));
    }
    return left.isEmpty() ? null : pinned.build();
  }
}
