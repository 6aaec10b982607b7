package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TimetablesTest {
  private static final int ROUNDS = Integer.getInteger("colonnade.seeds", 400);
  private static final int HORIZON = 22;
  private static final List<String> STOPS = List.of("1", "2", "3", "4");

  /** Whole data on a line, so that a cheapest timetable is whole too. */
  private static Problem draw(Random random) {
    Problem.Builder problem = Problem.builder().depot("0", d -> d.at(0, 0).window(0, HORIZON));
    problem.vehicles(
        "van",
        v -> {
          v.costPerTime(random.nextInt(3)).maxDuration(10 + random.nextInt(20));
          if (random.nextBoolean()) {
            v.open().shift(random.nextInt(3), HORIZON);
          }
        });
    for (String id : STOPS) {
      problem.customer(
          id,
          c -> {
            c.at(random.nextInt(3), 0).service(random.nextInt(2));
            for (int i = random.nextInt(5); i > 0; i--) {
              int ready = random.nextInt(12) + 2 * STOPS.indexOf(id);
              c.window(ready, ready + random.nextInt(5));
            }
            int wish = random.nextInt(HORIZON);
            c.softWindow(wish, wish + random.nextInt(3), random.nextInt(4), random.nextInt(3));
          });
    }
    String[] ends = List.of("1324", "1423", "1234", "13", "").get(random.nextInt(5)).split("");
    for (int i = 0; i + 1 < ends.length; i += 2) {
      problem.request(
          ends[i], ends[i + 1], r -> r.maxRide(2 + random.nextInt(9)).rideCost(random.nextInt(3)));
    }
    return problem.build();
  }

  /** Tries every whole timetable in ascending order, straight from the definitions. */
  private static final class Enumeration {
    private final Problem problem;
    private final VehicleType van;
    private final double[] times = new double[STOPS.size() + 1];
    private final List<Double> best = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;

    Enumeration(Problem problem) {
      this.problem = problem;
      van = problem.vehicleTypes().get(0);
      for (times[0] = van.earliestDeparture(); times[0] <= HORIZON; times[0]++) {
        extend(1, van.start(), times[0], 0);
      }
    }

    private void extend(int event, Place here, double free, double cost) {
      if (event == times.length) {
        double leg = van.end().isEmpty() ? 0 : here.x();
        finish(free + leg, cost + leg);
        return;
      }
      Customer next = problem.customers().get(event - 1);
      double leg = Math.abs(next.x() - here.x());
      for (double time = free + leg; time <= HORIZON; time++) {
        double start = time;
        if (next.windows().stream().anyMatch(w -> w.ready() <= start && start <= w.due())) {
          times[event] = start;
          double wish = next.softWindow().map(soft -> soft.cost(start)).orElse(0.0);
          extend(event + 1, next, start + next.service(), cost + leg + wish);
        }
      }
    }

    private void finish(double back, double untilHome) {
      double cost = untilHome + van.costPerTime() * (back - times[0]);
      boolean legal = back <= HORIZON && back - times[0] <= van.maxDuration();
      for (Request request : problem.requests()) {
        double ride =
            time(request.delivery()) - time(request.pickup()) - request.pickup().service();
        legal &= ride <= request.maxRide();
        cost += ride * request.rideCost();
      }
      if (legal && cost < least) {
        least = cost;
        best.clear();
        for (double time : times) {
          best.add(time);
        }
      }
    }

    private double time(Customer stop) {
      return times[Integer.parseInt(stop.id())];
    }
  }

  private static List<Double> times(Plan.Route route) {
    List<Double> times = new ArrayList<>(List.of(route.departure()));
    route.stops().forEach(stop -> times.add(stop.start()));
    return times;
  }

  @Test
  void theCheckerFindsTheEarliestOfTheCheapestTimetables() {
    int feasible = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Problem problem = draw(new Random(seed * 7919L));
      Enumeration all = new Enumeration(problem);
      Verdict verdict = Checker.check(problem, Plan.builder().route("van", STOPS).build());
      assertThat(verdict.feasible()).as("seed %d", seed).isEqualTo(!all.best.isEmpty());
      if (verdict.feasible()) {
        feasible++;
        assertThat(verdict.plan().cost()).as("seed %d", seed).isEqualTo(all.least);
        assertThat(times(verdict.plan().routes().get(0))).as("seed %d", seed).isEqualTo(all.best);
        Verdict again = Checker.check(problem, verdict.plan());
        assertThat(again.misstatements()).isEmpty();
        assertThat(again.plan()).isEqualTo(verdict.plan());
      }
    }
    assertThat(feasible).isBetween(ROUNDS / 4, ROUNDS - ROUNDS / 10);
  }

  @Test
  void softWindowsGivenAsFunctionsLeadToTheSameTimes() {
    for (int seed = 0; seed < ROUNDS / 4; seed++) {
      Problem problem = draw(new Random(seed * 104729L));
      Problem.Builder hard = problem.toBuilder();
      Map<String, DoubleUnaryOperator> functions = new HashMap<>();
      for (Customer stop : problem.customers()) {
        hard.changeCustomer(stop.id(), c -> c.softWindow(0, 0, 0, 0));
        stop.softWindow().ifPresent(wish -> functions.put(stop.id(), wish::cost));
      }
      assertThat(Timetables.best(hard.build(), "van", STOPS, functions).map(TimetablesTest::times))
          .as("seed %d", seed)
          .isEqualTo(Timetables.best(problem, "van", STOPS, Map.of()).map(TimetablesTest::times));
    }
  }

  @Test
  void manySeparateChoicesOfWindowsDoNotMultiply() {
    Problem.Builder problem =
        Problem.builder().depot("hub", d -> d.at(0, 0)).vehicles("van", v -> {});
    List<String> stops = new ArrayList<>();
    for (int pair = 0; pair < 40; pair++) {
      // Both want the same time, so one gives way: a to its first window, which costs least.
      double wish = 100 * pair + 50;
      problem.customer(
          "a" + pair,
          c ->
              c.at(0, 0)
                  .service(5)
                  .window(wish - 10, wish - 10)
                  .window(wish, wish)
                  .softWindow(wish, wish, 1, 1));
      problem.customer(
          "b" + pair,
          c ->
              c.at(0, 0)
                  .window(wish, wish)
                  .window(wish + 20, wish + 20)
                  .softWindow(wish, wish, 1, 1));
      stops.addAll(List.of("a" + pair, "b" + pair));
    }
    assertThat(Timetables.best(problem.build(), "van", stops, Map.of()).orElseThrow().cost())
        .isEqualTo(400);
  }

  private static Problem.Builder pair() {
    return Problem.builder()
        .depot("hub", d -> d.at(0, 0))
        .vehicles("van", v -> {})
        .customer("a", c -> c.at(1, 1))
        .customer("b", c -> c.at(1, 11));
  }

  private static Optional<Plan.Route> best(
      Problem.Builder problem, DoubleUnaryOperator a, DoubleUnaryOperator b) {
    return Timetables.best(problem.build(), "van", List.of("a", "b"), Map.of("a", a, "b", b));
  }

  @Test
  void curvedCostsMeetWhereTheirSlopesCancel() {
    // b follows a by 10 at least, so a minimises (t - 50)^2 + 2 (t + 10 - 50)^2.
    Plan.Route pushed =
        best(pair(), t -> Math.pow(t - 50, 2), t -> 2 * Math.pow(t - 50, 2)).orElseThrow();
    assertThat(pushed.stops().get(0).start()).isCloseTo(130.0 / 3, within(1e-6));
    // The ride limit pulls them together, so a minimises exp(t - 20) - 3 (t + 15).
    Plan.Route pulled =
        best(pair().request("a", "b", r -> r.maxRide(15)), t -> Math.exp(t - 20), t -> -3 * t)
            .orElseThrow();
    assertThat(pulled.stops().get(0).start()).isCloseTo(20 + Math.log(3), within(1e-6));
    assertThat(pulled.stops().get(1).start() - pulled.stops().get(0).start())
        .isCloseTo(15, within(1e-8));
  }

  @Test
  void whatCannotBeTimedIsEmptyOrRefused() {
    assertThat(best(pair().request("a", "b", r -> r.maxRide(9)), t -> t, t -> t)).isEmpty();
    assertThatThrownBy(() -> best(pair(), t -> t, t -> Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the function of b");
    assertThatThrownBy(() -> best(pair().rule(Rule.driverBreak(1, 0, 9)), t -> t, t -> t))
        .hasMessageContaining("under the rule");
    assertThatThrownBy(
            () -> Timetables.best(pair().build(), "van", List.of("a"), Map.of("b", t -> t)))
        .hasMessageContaining("\"b\" is no stop of the route");
  }
}
