package dev.colonnade.hybrid.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.drivers.DriverGenerator;
import dev.colonnade.instances.pairings.PairingGenerator;
import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Link;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.ModelFiles;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelSolvingTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));

  private final Solver solver = Solver.builder().threads(1).build();

  @TempDir Path folder;

  @Test
  void theManualsProgramIsItsFile() throws IOException {
    Model model =
        Model.builder()
            .resource("hours")
            .taskExactly("gate", 2)
            .taskAtLeast("yard", 1)
            .link(Link.atMost("overtime", 2))
            .commodity(
                "guard",
                c ->
                    c.fixedCost(100)
                        .maxPaths(3)
                        .node(Node.of("g").performing("gate").during(6, 10))
                        .node(Node.of("y").performing("yard").during(10, 14))
                        .node(Node.of(Node.SINK).window("hours", 0, 8))
                        .arc(Node.SOURCE, "g", 0, 4)
                        .arc(Node.SOURCE, "y", 0, 4)
                        .arc(Arc.of("g", "y", 10, 4).link("overtime", 3))
                        .arc(Arc.of("g", "y", 30, 4).link("overtime", 1))
                        .arc("g", Node.SINK, 0)
                        .arc("y", Node.SINK, 0))
            .build();
    Schedule schedule = Solver.builder().build().solve(model).solution().orElseThrow();
    assertThat(schedule.cost()).isEqualTo(230);
    String manual = Files.readString(ROOT.resolve("docs/scheduling.md"));
    String json = manual.split("```json")[1].split("```")[0];
    assertThat(ModelFiles.read(Files.writeString(folder.resolve("m.json"), json))).isEqualTo(model);
    String source = "hybrid/src/test/java/dev/colonnade/hybrid/model/ModelSolvingTest.java";
    assertThat(Files.readString(ROOT.resolve(source)).replaceAll("\\s", ""))
        .contains(manual.split("```java")[1].split("```")[0].replaceAll("\\s", ""));
  }

  @Test
  void everyRandomModelSurvivesItsFile() {
    for (int seed = 0; seed < 60; seed++) {
      Model model = RandomModels.of(seed);
      Path file = folder.resolve("model.json");
      if (model.rules().stream().anyMatch(Rule.Tested.class::isInstance)) {
        assertThatThrownBy(() -> ModelFiles.write(file, model)).isInstanceOf(InputException.class);
      } else {
        ModelFiles.write(file, model);
        assertThat(ModelFiles.read(file)).isEqualTo(model);
      }
    }
  }

  /**
   * Two paths pass three detours, each of which is to be taken once, and a path takes none or two.
   * Half of each such path gives every arc a whole flow, but three is odd.
   */
  private static Model parity(boolean wayOut) {
    Model.Builder model = Model.builder();
    for (int i = 0; i < 3; i++) {
      model.taskAtLeast("t" + i, 0).link(new Link("l" + i, 1, 1));
    }
    return model
        .commodity(
            "k",
            c -> {
              c.minPaths(2)
                  .maxPaths(2)
                  .node(Node.of("n0"))
                  .arc(Node.SOURCE, "n0", 0)
                  .arc("n3", Node.SINK, 0);
              for (int i = 0; i < 3; i++) {
                c.node(Node.of("n" + (i + 1))).node(Node.of("d" + i).performing("t" + i));
                c.arc("n" + i, "n" + (i + 1), 1).arc("d" + i, "n" + (i + 1), 0);
                c.arc(Arc.of("n" + i, "d" + i, 2).link("l" + i, 1));
              }
              if (wayOut) {
                c.arc(Arc.of("n0", "n1", 100).link("l0", 1));
              }
            })
        .rule(Rule.pattern(". .", Map.of()))
        .build();
  }

  @Test
  void wholeFlowsThatNoPathsAddUpToAreShutOut() {
    Solver plain = Solver.builder().threads(1).heuristics(false).build();
    Result result = plain.solve(parity(true));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(ModelOracle.optimum(parity(true))).hasValue(107);
    assertThat(result.statistics().steps()).containsKey("wholeFlowBranchings");
    assertThat(plain.solve(parity(false)).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** Each resource alone lets a path through b, by one of two arcs, but no arc suits both. */
  private static Model.Builder twoTasks(long limit) {
    return Model.builder()
        .resource("x")
        .resource("y")
        .task("a")
        .task("b")
        .link(Link.atMost("idle", 9))
        .commodity(
            "k",
            c ->
                c.node(Node.of("a").performing("a"))
                    .node(Node.of("b").performing("b"))
                    .node(Node.of(Node.SINK).window("x", 0, limit).window("y", 0, limit))
                    .arc(Node.SOURCE, "a", 1)
                    .arc("a", Node.SINK, 1)
                    .arc(Node.SOURCE, "b", 1, 5, 1)
                    .arc(Node.SOURCE, "b", 2, 1, 5)
                    .arc("b", Node.SINK, 1));
  }

  @Test
  void aTaskThatNoPathCanCoverIsNamed() {
    for (long limit : new long[] {0, 4}) {
      Result result = solver.solve(twoTasks(limit).build());
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.reasons()).containsExactly("no path can cover the task b");
    }
  }

  @Test
  void onlyTheLinkThatCannotBeKeptIsNamed() {
    Result result = solver.solve(twoTasks(5).link(Link.atLeast("quota", 1)).build());
    assertThat(result.reasons())
        .singleElement()
        .asString()
        .contains("quota")
        .doesNotContain("idle");
  }

  @Test
  void modelsWithoutTasksOrArcsAreSolved() {
    assertThat(solver.solve(DriverGenerator.generate(0, 1)).objective()).hasValue(0);
    Model idle =
        Model.builder().commodity("k", c -> c.minPaths(2).arc(Node.SOURCE, Node.SINK, 1.5)).build();
    assertThat(solver.solve(idle).status()).isEqualTo(Status.OPTIMAL);
    assertThat(solver.solve(idle).solution().orElseThrow().cost()).isEqualTo(3);
    Model stuck = Model.builder().commodity("k", c -> c.minPaths(1)).build();
    assertThat(solver.solve(stuck).reasons()).singleElement().asString().contains("commodity k");
  }

  @Test
  void aLargeDemandIsMetByCopiesOfAFewPaths() {
    Model model =
        Model.builder()
            .taskExactly("a", 1001)
            .link(Link.atMost("cheap", 1001))
            .commodity(
                "k",
                c ->
                    c.node(Node.of("a").performing("a"))
                        .arc(Arc.of(Node.SOURCE, "a", 1).link("cheap", 2))
                        .arc(Node.SOURCE, "a", 4)
                        .arc("a", Node.SINK, 0))
            .build();
    Result result = solver.solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(500 + 4 * 501);
  }

  @Test
  void generatedProblemsOfEverySmallSizeAreFeasible() {
    for (int size = 2; size < 16; size++) {
      assertThat(solver.solve(PairingGenerator.generate(size, 1 + size % 3, size)).status())
          .isEqualTo(Status.OPTIMAL);
      assertThat(solver.solve(DriverGenerator.generate(size, size)).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void anInitialScheduleIsCheckedAndThenImproved() {
    Model model = twoTasks(5).build();
    Schedule.Path first = Schedule.Path.along("k", List.of(0, 1));
    Schedule dear = new Schedule(List.of(first, Schedule.Path.along("k", List.of(3, 4))));
    assertThat(solver.solve(model, dear).objective()).hasValue(4);
    assertThatThrownBy(() -> solver.solve(model, new Schedule(List.of(first))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("perform b number 0");
  }
}
