package dev.colonnade.hybrid.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class TimedRulesTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 100);

  @Test
  void aTimetableIsFoundExactlyWhereOneExists() {
    int legal = 0;
    int illegal = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      TinyCase tiny = new TinyCase(seed, seed % 2 == 0);
      Duty duty = new Duty(tiny.problem, tiny.problem.vehicleTypes().get(0));
      for (List<Integer> route : tiny.routes()) {
        int[] tasks = route.stream().mapToInt(task -> task).toArray();
        Optional<Plan.Route> found = new Scheduler(duty).schedule(tasks).map(Timetable::route);
        assertThat(found.isPresent()).as("%d %s", seed, route).isEqualTo(tiny.isLegal(route));
        if (found.isEmpty()) {
          illegal++;
          continue;
        }
        legal++;
        Verdict verdict = Checker.check(tiny.problem, Plan.builder().route(found.get()).build());
        assertThat(verdict.misstatements()).isEmpty();
        assertThat(verdict.violations()).allMatch(fault -> fault.endsWith("is on no route"));
        for (int count = 0; count <= tasks.length; count++) {
          assertThat(new Timetable(duty, tasks, count, false).find()).isTrue();
        }
      }
    }
    assertThat(Math.min(legal, illegal)).isGreaterThan(4 * SEEDS);
  }

  @Test
  void solvesUnderCodedRulesAgreeWithBruteForce() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      TinyCase tiny = new TinyCase(seed, true);
      OptionalDouble optimum = tiny.optimum();
      feasible += optimum.isPresent() ? 1 : 0;
      for (Pricing pricing : List.of(Pricing.HYBRID, Pricing.CP)) {
        Result result =
            Solver.builder().pricing(pricing).heuristics(seed % 4 == 0).build().solve(tiny.problem);
        assertThat(result.objective()).as("%d %s", seed, pricing).isEqualTo(optimum);
        assertThat(result.status())
            .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      }
    }
    assertThat(feasible).isBetween(SEEDS / 4, SEEDS - SEEDS / 10);
  }
}
