package dev.colonnade.hybrid.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SameTimetableTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 100);

  private static String times(Plan.Route route) {
    List<String> stops = route.stops().stream().map(s -> s.arrival() + "/" + s.start()).toList();
    return route.departure() + " " + stops + route.breaks() + " " + route.returnTime();
  }

  @Test
  void onABarePlanAPredicateSeesTheSolversTimetableAndNoOther() {
    int routes = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      TinyCase tiny = new TinyCase(seed, seed % 2 == 0);
      List<String> seen = new ArrayList<>();
      List<Rule> rules = new ArrayList<>(tiny.problem.rules());
      rules.add(Rule.predicate("witness", route -> seen.add(times(route))));
      Problem problem = tiny.problem.withRules(rules);
      Scheduler scheduler = new Scheduler(new Duty(problem, problem.vehicleTypes().get(0)));
      for (List<Integer> route : tiny.routes()) {
        Optional<Plan.Route> solvers =
            scheduler.schedule(route.stream().mapToInt(t -> t).toArray()).map(Timetable::route);
        if (solvers.isPresent()) {
          routes++;
          seen.clear();
          List<String> ids = solvers.get().stops().stream().map(Plan.Stop::id).toList();
          Checker.check(problem, Plan.builder().route("van", ids).build());
          assertThat(seen).as("%d %s", seed, rules).containsOnly(times(solvers.get()));
        }
      }
    }
    assertThat(routes).isGreaterThan(4 * SEEDS);
  }
}
