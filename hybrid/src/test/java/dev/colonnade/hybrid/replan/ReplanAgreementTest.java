package dev.colonnade.hybrid.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Event;
import dev.colonnade.hybrid.Replanner;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Step;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded days; {@code -Dcolonnade.days=N} runs more of them. */
class ReplanAgreementTest {
  private static final int DAYS = Integer.getInteger("colonnade.days", 30);
  private static final int EVENTS = 6;
  private static final Solver SOLVER = Solver.builder().threads(1).build();

  @Test
  void eachStepIsTheBestWayOnFromAPastThatNeverChanges() {
    Set<Step.Change> seen = EnumSet.noneOf(Step.Change.class);
    for (long seed = 0; seed < DAYS; seed++) {
      try {
        new Follower(seed).follow(seen);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
    assertThat(seen).containsExactly(Step.Change.values());
  }

  @Test
  void aDayThatIsRestoredAfterEachEventEqualsAnUnbrokenOne(@TempDir Path folder) {
    Path state = folder.resolve("state.json");
    for (long seed = 0; seed < DAYS / 4; seed++) {
      RandomDays days = new RandomDays(seed);
      Replanner.Builder builder = Replanner.builder().solver(SOLVER).period(seed % 2 * 25);
      Replanner unbroken = builder.start(days.problem());
      unbroken.save(state);
      for (int time = 0; time < 20 * EVENTS; time += 20) {
        Event event = days.event(time, unbroken.problem()).event();
        Replanner restored = Replanner.builder().solver(SOLVER).restore(state);
        assertThat(outcome(restored, event))
            .as("seed %d", seed)
            .isEqualTo(outcome(unbroken, event));
        restored.save(state);
      }
    }
  }

  private static List<Object> outcome(Replanner day, Event event) {
    try {
      day.submit(event);
    } catch (InputException e) {
      return List.of(e.getMessage());
    }
    day.plan()
        .ifPresent(plan -> assertThat(Checker.check(day.problem(), plan)).hasToString("feasible"));
    return List.of(
        day.plan(), day.vehicles(), day.steps().toString(), day.result().statistics().steps());
  }

  /** Drives a day beside the replanner, knowing only its plans and the events. */
  private static final class Follower {
    private final RandomDays days;
    private final double stability;
    private final boolean boundGoods;
    private final Replanner day;
    private final Map<String, Integer> legs = new HashMap<>();
    private final Map<String, Double> holds = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();
    private final Set<String> home = new HashSet<>();
    private final Set<String> givenUp = new HashSet<>();
    private Map<String, Plan.Route> before;
    private Problem known;
    private double time;
    private boolean overtime;

    Follower(long seed) {
      days = new RandomDays(seed);
      stability = days.chance(4) ? 6 : 0;
      boundGoods = days.chance(5);
      Replanner.Builder builder = Replanner.builder().stability(stability).boundGoods(boundGoods);
      Solver solver = Solver.builder().threads(1).heuristics(days.chance(2)).build();
      day = builder.solver(solver).start(days.problem());
    }

    void follow(Set<Step.Change> seen) {
      for (int i = 0; i < EVENTS && day.plan().isPresent(); i++) {
        time += days.chance(5) ? 0 : days.random.nextInt(35);
        day.advanceTo(time);
        before = routes();
        known = day.problem();
        before.forEach(this::drive);
        RandomDays.Drawn drawn = days.event(time, known);
        try {
          day.submit(drawn.event());
        } catch (InputException e) {
          assertThat(e.getMessage()).contains(drawn.event() + "\" is refused");
          assertThat(routes()).isEqualTo(before);
          continue;
        }
        Step step = day.steps().get(day.steps().size() - 1);
        Stream.of(Step.Change.values()).filter(k -> !step.changed(k).isEmpty()).forEach(seen::add);
        assertThat(step.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Checker.check(day.problem(), day.plan().orElseThrow())).hasToString("feasible");
        before.forEach((name, route) -> keepsPast(name, route, drawn));
        if (drawn.delay() > 0) {
          hold(drawn.vehicle(), drawn.delay());
        } else if (!drawn.vehicle().isEmpty()) {
          withdrawn.add(drawn.vehicle());
        }
        compare(step);
      }
    }

    private Map<String, Plan.Route> routes() {
      Map<String, Plan.Route> routes = new LinkedHashMap<>();
      day.plan()
          .orElseThrow()
          .routes()
          .forEach(r -> routes.put(day.vehicles().get(routes.size()), r));
      return routes;
    }

    private static Customer customer(Problem problem, String id) {
      return problem.customers().stream().filter(c -> c.id().equals(id)).findFirst().orElseThrow();
    }

    private static VehicleType type(Problem problem, String vehicle) {
      return problem.vehicleTypes().stream()
          .filter(t -> vehicle.startsWith(t.id()))
          .findFirst()
          .get();
    }

    private boolean isPast(double moment) {
      return moment < time - 1e-8;
    }

    private void drive(String name, Plan.Route route) {
      VehicleType type = type(known, name);
      Place at = type.start();
      for (int i = 0; i < route.stops().size(); i++) {
        Plan.Stop stop = route.stops().get(i);
        Customer next = customer(known, stop.id());
        if (isPast(stop.arrival() - known.travelTime(type, at, next))) {
          legs.merge(name, i + 1, Math::max);
        }
        at = next;
      }
      if (type.end().isPresent()
          && isPast(route.returnTime() - known.travelTime(type, at, type.end().get()))) {
        home.add(name);
      }
    }

    private void keepsPast(String name, Plan.Route old, RandomDays.Drawn drawn) {
      Plan.Route now = routes().get(name);
      double delay = name.equals(drawn.vehicle()) ? drawn.delay() : 0;
      for (int i = 0; i < legs.getOrDefault(name, 0); i++) {
        Plan.Stop was = old.stops().get(i);
        Plan.Stop is = now.stops().get(i);
        assertThat(now.departure()).isEqualTo(old.departure());
        assertThat(is.id()).isIn(was.id(), was.id() + "-old", was.id() + "-old-old");
        boolean onTheRoad = was.arrival() >= time;
        assertThat(is.arrival()).isEqualTo(was.arrival() + (onTheRoad ? delay : 0));
        assertThat(isPast(was.start()) ? is.start() == was.start() : !isPast(is.start())).isTrue();
      }
      if (home.contains(name)) {
        assertThat(now.stops()).hasSameSizeAs(old.stops());
        assertThat(now.returnTime())
            .isEqualTo(old.returnTime() + (old.returnTime() < time ? 0 : delay));
      }
    }

    private double end(Plan.Stop stop) {
      return stop.start() + customer(day.problem(), stop.id()).service();
    }

    private void hold(String name, double delay) {
      double from = Math.max(time, holds.getOrDefault(name, 0.0));
      if (legs.containsKey(name)) {
        Plan.Stop last = before.get(name).stops().get(legs.get(name) - 1);
        if (last.arrival() >= time) {
          return;
        }
        from = isPast(last.start()) ? Math.max(from, end(last)) : from;
      }
      holds.put(name, from + delay);
    }

    private Completions.Driver driver(String name, VehicleType type) {
      double free = Math.max(time, holds.getOrDefault(name, 0.0));
      if (!legs.containsKey(name)) {
        return new Completions.Driver(name, type, null, 0, false, free, withdrawn.contains(name));
      }
      Plan.Route route = routes().get(name);
      Plan.Stop last = route.stops().get(legs.get(name) - 1);
      boolean serving = isPast(last.start());
      free = Math.max(free, serving ? end(last) : last.arrival());
      return new Completions.Driver(
          name, type, route, legs.get(name), serving, free, withdrawn.contains(name));
    }

    private double surcharge(Completions.Driver driver, String job) {
      String owner = "";
      for (String name : before.keySet()) {
        owner = before.get(name).stops().stream().anyMatch(s -> s.id().equals(job)) ? name : owner;
      }
      if (boundGoods && customer(day.problem(), job).hasDemand()) {
        if (legs.containsKey(owner) || driver.legs() > 0) {
          return owner.equals(driver.name()) ? 0 : Completions.NONE;
        }
      }
      if (driver.withdrawn()) {
        return Completions.NONE;
      }
      return owner.isEmpty() || owner.equals(driver.name()) ? 0 : stability;
    }

    private void compare(Step step) {
      Problem problem = day.problem();
      step.changed(Step.Change.ACCEPTED).forEach(givenUp::remove);
      // The problem grants one vehicle's overtime to its whole type, which the replanner does not.
      overtime |= step.changed(Step.Change.LATE).stream().anyMatch(id -> id.contains("#"));
      List<Completions.Driver> drivers = new ArrayList<>();
      double fixed = 0;
      Set<String> closed = new HashSet<>(givenUp);
      for (VehicleType type : problem.vehicleTypes()) {
        for (int number = 1; number <= type.count().orElseThrow(); number++) {
          String name = type.id() + "#" + number;
          for (int i = 0; i < legs.getOrDefault(name, 0); i++) {
            closed.add(routes().get(name).stops().get(i).id());
          }
          if (home.contains(name)) {
            fixed += routes().get(name).cost();
          } else {
            drivers.add(driver(name, type));
          }
        }
      }
      problem.requests().forEach(request -> closed.add(request.delivery().id()));
      List<String> jobs =
          problem.customers().stream()
              .map(Customer::id)
              .filter(id -> !closed.contains(id))
              .toList();
      List<String> lost = new ArrayList<>();
      Stream.of(Step.Change.REJECTED, Step.Change.TAXI, Step.Change.DROPPED)
          .flatMap(kind -> step.changed(kind).stream())
          .filter(job -> penalty(job) == 0 || penalty(job) == 70)
          .forEach(lost::add);
      givenUp.addAll(lost);
      for (String job : givenUp) {
        fixed += problem.customers().stream().anyMatch(c -> c.id().equals(job)) ? penalty(job) : 0;
      }
      if (!overtime) {
        double[] best = new Completions(problem, jobs, this::surcharge).best(drivers);
        double moves = stability * step.changed(Step.Change.MOVED).size();
        assertThat(step.cost().orElseThrow() + moves)
            .as("%s", day.steps())
            .isCloseTo(fixed + least(best, jobs, lost, step), within(1e-4));
      }
    }

    private double penalty(String job) {
      Problem problem = day.problem();
      Customer customer = customer(problem, job);
      return problem
          .requestOf(customer)
          .map(Request::penalty)
          .orElse(customer.penalty())
          .orElse(Completions.NONE);
    }

    /** Also asserts that no way on loses fewer of the jobs that had to be served. */
    private double least(double[] best, List<String> jobs, List<String> lost, Step step) {
      double least = Completions.NONE;
      for (int set = 0; set < best.length; set++) {
        double cost = best[set];
        int missed = 0;
        for (int j = 0; j < jobs.size(); j++) {
          String job = jobs.get(j);
          boolean served = (set >> j & 1) == 1;
          missed += !served && (lost.contains(job) || penalty(job) == Completions.NONE) ? 1 : 0;
          cost += lost.contains(job) ? (served ? Completions.NONE : 0) : served ? 0 : penalty(job);
        }
        least = Math.min(least, cost);
        // The rules of the day's problem no longer name what was lost.
        if (best[set] < Completions.NONE && known.rules().isEmpty()) {
          assertThat(missed)
              .as("%s", step)
              .isGreaterThanOrEqualTo((int) lost.stream().filter(jobs::contains).count());
        }
      }
      return least;
    }
  }
}
