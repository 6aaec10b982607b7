package dev.colonnade.hybrid.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.network.internal.StepwiseRule.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DriverStateTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 100);

  private static Duty duty(TinyCase tiny) {
    return new Duty(tiny.problem, tiny.problem.vehicleTypes().get(0));
  }

  private static List<State> after(State start, List<Integer> tasks) {
    List<State> states = List.of(start);
    for (int task : tasks) {
      List<State> next = new ArrayList<>();
      states.forEach(state -> state.visit(task, next));
      states = next;
    }
    return states;
  }

  private static boolean ends(State start, List<Integer> tasks) {
    return after(start, tasks).stream().anyMatch(State::canEnd);
  }

  @Test
  void statesLeadToAnEndExactlyWhereATimetableExists() {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      TinyCase tiny = new TinyCase(seed, false);
      Duty duty = duty(tiny);
      for (List<Integer> route : tiny.routes()) {
        int[] tasks = route.stream().mapToInt(task -> task).toArray();
        assertThat(ends(DriverState.atDepot(duty), route))
            .as("%d %s", seed, route)
            .isEqualTo(new Timetable(duty, tasks, tasks.length, true).find());
      }
    }
  }

  @Test
  void aStateCanDoAllThatOneWhichItDominatesCan() {
    int pairs = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      TinyCase tiny = new TinyCase(seed, false);
      State start = DriverState.atDepot(duty(tiny));
      List<List<Integer>> routes = tiny.routes();
      Map<Integer, List<State>> byTask = new HashMap<>();
      for (List<Integer> route : routes) {
        byTask
            .computeIfAbsent(route.get(route.size() - 1), task -> new ArrayList<>())
            .addAll(after(start, route));
      }
      for (List<State> states : byTask.values()) {
        List<List<Boolean>> futures =
            states.stream().map(s -> routes.stream().map(rest -> ends(s, rest)).toList()).toList();
        for (int a = 0; a < states.size(); a++) {
          for (int b = 0; b < states.size(); b++) {
            if (a != b && states.get(a).dominates(states.get(b))) {
              pairs++;
              boolean keepsUp = states.get(a).canEnd() || !states.get(b).canEnd();
              for (int rest = 0; rest < routes.size(); rest++) {
                keepsUp &= futures.get(a).get(rest) || !futures.get(b).get(rest);
              }
              assertThat(keepsUp).as("seed %d", seed).isTrue();
            }
          }
        }
      }
    }
    assertThat(pairs).isGreaterThan(10 * SEEDS);
  }

  @Test
  void labelsAloneSolveUnderBreaksAndWorkLimits() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TinyCase tiny = new TinyCase(seed, false);
      if (!tiny.problem.rules().isEmpty() && tiny.optimum().isPresent()) {
        Result result = Solver.builder().heuristics(false).build().solve(tiny.problem);
        assertThat(result.objective()).as("seed %d", seed).isEqualTo(tiny.optimum());
        assertThat(result.lowerBound()).isEqualTo(result.objective());
        assertThat(result.statistics().columns()).containsEntry("cp", 0L);
      }
    }
  }
}
