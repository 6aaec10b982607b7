package dev.colonnade.hybrid.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.drivers.DriverChecker;
import dev.colonnade.instances.drivers.DriverProblem;
import dev.colonnade.instances.drivers.Duties;
import dev.colonnade.instances.drivers.DutyType;
import dev.colonnade.instances.drivers.Piece;
import dev.colonnade.instances.pairings.Base;
import dev.colonnade.instances.pairings.Leg;
import dev.colonnade.instances.pairings.PairingChecker;
import dev.colonnade.instances.pairings.PairingProblem;
import dev.colonnade.instances.pairings.Pairings;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.instances.schedule.ScheduleChecker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Brute force here knows the families' checkers alone, and so also tests their networks. */
class CrewAgreementTest {
  private static final int CASES = 40 * Variants.SCALE;

  @Test
  void driverProblemsHaveTheOptimumOfBruteForce() {
    Variants variants = new Variants();
    for (int seed = 0; seed < CASES; seed++) {
      DriverProblem problem = drivers(new SplittableRandom(seed));
      List<String> ids =
          problem.pieces().stream()
              .sorted(Comparator.comparingInt(Piece::start))
              .map(Piece::id)
              .toList();
      List<Duties.Duty> legal = new ArrayList<>();
      for (DutyType type : problem.dutyTypes()) {
        for (int set = 1; set < 1 << ids.size(); set++) {
          keep(DriverChecker.check(problem, Duties.Duty.of(type.id(), subset(ids, set))), legal);
        }
      }
      Cheapest<Duties.Duty> best =
          new Cheapest<>(
              legal,
              Duties.Duty::asRoute,
              all -> DriverChecker.check(problem, new Duties(all)).feasible());
      best.search(ids, new ArrayList<>(), 0);
      variants.assertOptimum(problem, best.cost, seed);
      if (best.chosen != null) {
        assertStandsFor(problem, problem.schedule(new Duties(best.chosen)), best.cost);
      }
    }
    assertThat(variants.steps).containsKeys("OPTIMAL", "INFEASIBLE");
    assertThat(variants.steps.get("OPTIMAL")).isGreaterThan(CASES / 3);
  }

  @Test
  void pairingProblemsHaveTheOptimumOfBruteForce() {
    Variants variants = new Variants();
    int deadheads = 0;
    int rests = 0;
    for (int seed = 0; seed < CASES; seed++) {
      PairingProblem problem = pairings(new SplittableRandom(seed));
      List<Pairings.Pairing> legal = new ArrayList<>();
      for (Base base : problem.bases()) {
        trips(
            problem,
            new ArrayList<>(),
            base.airport(),
            trip -> {
              for (int set = 1; set < 1 << trip.size(); set++) {
                keep(
                    PairingChecker.check(
                        problem,
                        Pairings.Pairing.of(base.airport(), subset(trip, set), subset(trip, ~set))),
                    legal);
              }
            });
      }
      Cheapest<Pairings.Pairing> best =
          new Cheapest<>(
              legal,
              Pairings.Pairing::asRoute,
              all -> PairingChecker.check(problem, new Pairings(all)).feasible());
      best.search(problem.legs().stream().map(Leg::id).toList(), new ArrayList<>(), 0);
      variants.assertOptimum(problem, best.cost, seed);
      if (best.chosen != null) {
        assertStandsFor(problem, problem.schedule(new Pairings(best.chosen)), best.cost);
        deadheads += best.chosen.stream().mapToInt(p -> p.deadheads().size()).sum();
        rests += best.chosen.stream().mapToInt(p -> p.duties().size() - 1).sum();
      }
    }
    assertThat(variants.steps).containsKeys("OPTIMAL", "INFEASIBLE");
    assertThat(variants.steps.get("OPTIMAL")).isGreaterThan(CASES / 4);
    assertThat(List.of(deadheads, rests)).doesNotContain(0);
  }

  private static void assertStandsFor(Formulation<?> problem, Schedule schedule, double cost) {
    Checked<Schedule> checked = new ScheduleChecker(problem.model()).check(schedule);
    assertThat(checked.violations()).isEmpty();
    assertThat(checked.solution().cost()).isCloseTo(cost, within(1e-6));
  }

  private static <T> void keep(Checked<T> checked, List<T> legal) {
    if (checked.feasible()) {
      legal.add(checked.solution());
    }
  }

  private static List<String> subset(List<String> ids, int set) {
    return ids.stream().filter(id -> (set >> ids.indexOf(id) & 1) == 1).toList();
  }

  /** Every series of legs that follow one another in place and time. */
  private static void trips(
      PairingProblem problem, List<Leg> trip, String at, Consumer<List<String>> each) {
    if (!trip.isEmpty() && trip.get(0).from().equals(at)) {
      each.accept(trip.stream().map(Leg::id).toList());
    }
    for (Leg leg : problem.legs()) {
      if (leg.from().equals(at)
          && (trip.isEmpty() || trip.get(trip.size() - 1).arrival() <= leg.departure())) {
        trip.add(leg);
        trips(problem, trip, leg.to(), each);
        trip.remove(trip.size() - 1);
      }
    }
  }

  private static DriverProblem drivers(SplittableRandom random) {
    DriverProblem.Builder problem = DriverProblem.builder().reliefPoints("0", "1", "2");
    problem.transfer("0", "1", random.nextInt(3)).transfer("2", "1", random.nextInt(3));
    int pieces = random.nextInt(4, 8);
    for (int made = 0, bus = 0; made < pieces; bus++) {
      int time = random.nextInt(12);
      int at = random.nextInt(3);
      for (int left = random.nextInt(1, 5); left > 0 && made < pieces; left--) {
        int end = time + random.nextInt(1, 4);
        int to = random.nextInt(3);
        problem.piece("p" + made++, "bus " + bus % 3, "" + at, time, "" + to, end);
        time = end + (random.nextInt(6) == 0 ? 2 : 0);
        at = to;
      }
    }
    for (int type = random.nextInt(1, 4); type > 0; type--) {
      problem.dutyType(
          "type " + type,
          t ->
              t.minCount(random.nextInt(5) / 4)
                  .maxCount(random.nextInt(2, 7))
                  .earliestStart(Math.max(0, random.nextInt(-12, 4)))
                  .latestEnd(random.nextInt(14, 40))
                  .maxSpread(random.nextInt(6, 18))
                  .maxWork(random.nextInt(4, 11))
                  .maxSpell(random.nextInt(3, 7))
                  .minBreak(random.nextInt(1, 3))
                  .maxBreak(random.nextInt(2, 9))
                  .maxBreaks(random.nextInt(4))
                  .fixedCost(random.nextInt(30))
                  .workCost(random.nextInt(20) / 10.0)
                  .breakCost(random.nextInt(10) / 10.0));
    }
    if (random.nextInt(3) == 0) {
      problem.rule(random.nextBoolean() ? Rule.apart("p0", "p1") : Rule.together("p1", "p2"));
    }
    return problem.maxDuties(random.nextInt(3, 10)).build();
  }

  private static PairingProblem pairings(SplittableRandom random) {
    PairingProblem.Builder problem = PairingProblem.builder().airports("0", "1", "2");
    int bases = random.nextInt(1, 3);
    int made = 0;
    while (made < 5) {
      int base = random.nextInt(bases);
      int at = base;
      int time = random.nextInt(10);
      for (int left = random.nextInt(2, 5); left > 0; left--) {
        int to = left == 1 ? base : (at + random.nextInt(1, 3)) % 3;
        int arrival = time + random.nextInt(1, 4);
        problem.leg("leg " + made++, "" + at, time, "" + to, arrival);
        time =
            arrival
                + (to == base || random.nextBoolean()
                    ? random.nextInt(1, 4)
                    : random.nextInt(6, 10));
        at = to;
      }
    }
    if (random.nextBoolean()) {
      problem.leg("extra", "2", 14, "0", 16);
    }
    for (int base = 0; base < bases; base++) {
      problem.base(
          "" + base,
          b ->
              b.maxPairings(random.nextInt(2, 7))
                  .minFlying(random.nextInt(6))
                  .maxFlying(random.nextInt(12, 40)));
    }
    if (random.nextInt(5) == 0) {
      problem.rule(Rule.apart("leg 0", "leg 1"));
    }
    return problem
        .agreement(
            a ->
                a.briefing(random.nextInt(2))
                    .debriefing(random.nextInt(2))
                    .minConnection(random.nextInt(2))
                    .maxConnection(3)
                    .minRest(random.nextInt(4, 6))
                    .maxDutyLength(random.nextInt(9, 18))
                    .maxDutyFlying(random.nextInt(3, 9))
                    .maxDutyLegs(random.nextInt(3, 5))
                    .maxDuties(random.nextInt(2, 5))
                    .maxFlying(random.nextInt(6, 14))
                    .maxAway(random.nextInt(25, 50))
                    .dutyCost(random.nextInt(10))
                    .restCost(random.nextInt(5))
                    .awayCost(random.nextInt(10) / 10.0)
                    .deadheadCost(random.nextInt(4)))
        .build();
  }

  /** Tries every partition of the tasks into legal routes. */
  private static final class Cheapest<R> {
    private record Option<R>(R route, String vehicle, List<String> tasks, double cost) {}

    private final List<Option<R>> options = new ArrayList<>();
    private final Predicate<List<R>> feasible;

    /** Limits only see how many routes each kind of crew has, and which tasks those hold. */
    private final Map<Map<String, String>, Double> seen = new HashMap<>();

    double cost = Double.POSITIVE_INFINITY;
    List<R> chosen;

    Cheapest(List<R> legal, Function<R, Plan.Route> view, Predicate<List<R>> feasible) {
      this.feasible = feasible;
      for (R each : legal) {
        Plan.Route route = view.apply(each);
        options.add(
            new Option<>(
                each,
                route.vehicle(),
                route.stops().stream().map(Plan.Stop::id).toList(),
                route.cost()));
      }
      options.sort(Comparator.comparingDouble(option -> option.cost / option.tasks.size()));
    }

    void search(List<String> open, List<Option<R>> taken, double sum) {
      Map<String, String> state = new HashMap<>();
      for (Option<R> option : taken) {
        state.merge("count " + option.vehicle, "+", String::concat);
        option.tasks.forEach(task -> state.put(task, option.vehicle));
      }
      if (sum >= Math.min(cost, seen.getOrDefault(state, cost))) {
        return;
      }
      seen.put(state, sum);
      List<R> routes = taken.stream().map(Option::route).toList();
      if (open.isEmpty() && feasible.test(routes)) {
        cost = sum;
        chosen = routes;
      }
      for (Option<R> option : options) {
        if (!open.isEmpty()
            && option.tasks.contains(open.get(0))
            && open.containsAll(option.tasks)) {
          taken.add(option);
          search(
              open.stream().filter(id -> !option.tasks.contains(id)).toList(),
              taken,
              sum + option.cost);
          taken.remove(taken.size() - 1);
        }
      }
    }
  }
}
