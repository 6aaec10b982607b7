package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.drivers.DriverProblem;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A fixed cost that is meant to put the number of duties first leaves the rest exact. */
class DearCrewsTest {
  private static DriverProblem problem(double fixed) {
    SplittableRandom random = new SplittableRandom(2);
    DriverProblem.Builder problem = DriverProblem.builder().reliefPoints("yard");
    problem.dutyType(
        "day",
        type -> {
          type.maxWork(300).maxSpell(150).minBreak(10).maxSpread(420);
          type.fixedCost(fixed).workCost(1).breakCost(1);
        });
    for (int bus = 0; bus < 4; bus++) {
      int start = random.nextInt(60);
      for (int piece = 0; piece < 7; piece++) {
        int end = start + 40 + random.nextInt(40);
        problem.piece(bus + "_" + piece, "bus " + bus, "yard", start, "yard", end);
        start = end;
      }
    }
    return problem.build();
  }

  private static double pay(Lp lp, double fixed) {
    Result result = Solver.builder().threads(1).lp(lp).build().solve(problem(fixed));
    assertThat(result.status()).as("%s", lp).isEqualTo(Status.OPTIMAL);
    return result.objective().orElseThrow() % fixed;
  }

  @Test
  void aBillionForEachDutyGivesThePayThatTenThousandDo() {
    double least = pay(Lp.AUTO, 1e4);
    for (Lp lp : Trial.engines()) {
      assertThat(pay(lp, 1e9)).as("%s", lp).isEqualTo(least);
    }
  }

  @Test
  void oneStepCountsBesideABillion() {
    Model model =
        Model.builder()
            .task("job")
            .commodity(
                "crew",
                crew ->
                    crew.fixedCost(1e9)
                        .node(Node.of("at").performing("job"))
                        .arc(Node.SOURCE, "at", 0)
                        .arc("at", Node.SINK, 1)
                        .arc("at", Node.SINK, 0))
            .build();
    Schedule dearer = new Schedule(List.of(Schedule.Path.along("crew", List.of(0, 1))));

    Result result = Solver.builder().build().solve(model, dearer);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(1e9);
  }
}
