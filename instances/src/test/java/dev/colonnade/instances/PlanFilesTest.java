package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFilesTest {
  @TempDir Path folder;

  private Problem problem() throws IOException {
    return Samples.read(folder, Samples.VRPLIB).withRounding(Rounding.EXACT);
  }

  private Plan read(String text) throws IOException {
    return PlanFiles.read(Files.writeString(folder.resolve("plan"), text), problem());
  }

  private Plan checked() throws IOException {
    return Checker.check(problem(), Plan.builder().route("vehicle", "2", "3").build()).plan();
  }

  @Test
  void jsonKeepsEveryFigure() throws IOException {
    Path file = folder.resolve("plan.JSON");
    for (Plan plan : List.of(checked(), Plan.builder().route("\"\u00e9\"", "x").build())) {
      PlanFiles.write(file, problem(), plan);
      assertThat(PlanFiles.read(file, problem())).isEqualTo(plan);
    }
  }

  @Test
  void solNumbersCustomersByPosition() throws IOException {
    Path file = folder.resolve("plan.sol");
    PlanFiles.write(file, problem(), checked());
    assertThat(Files.readString(file)).startsWith("Route #1: 1 2\nCost 10.01976");
    assertThat(Checker.check(problem(), PlanFiles.read(file, problem())).plan())
        .isEqualTo(checked());
    assertThat(read("Solution\nRoute 1 : 2\nRoute 2 : 1\nCost: 7"))
        .hasToString("[vehicle [3], vehicle [2]]")
        .returns(7.0, Plan::cost);
  }

  @Test
  void theResultOfASolveAndBareIdsReadAsPlans() throws IOException {
    Plan result =
        read(
            """
            {"formatVersion": 1, "status": "optimal", "objective": 9.5, "lowerBound": null,
             "routes": [{"vehicle": "van", "cost": 9.5, "stops": [{"id": "2", "load": 26}]}],
             "unserved": [], "reasons": [], "stats": {"routes": 3, "cuts": {"two-path": 0}}}
            """);
    assertThat(result).hasToString("[van [2]]").returns(9.5, Plan::cost);
    assertThat(read("{\"routes\": [{\"stops\": [3, \"2\"]}]}")).hasToString("[vehicle [3, 2]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"formatVersion": 2, "routes": []}         | line 1, formatVersion: the version "2"
          {;"routes": [;{"stop": []}]}               | line 3, stops: a route lacks
          {"routes": [{"stops": [{"start": "x"}]}]}  | start: "x" is not a number
          {"routes": [], "routes": []}               | Duplicate field
          {;"routes": [{"stops": [1,                 | line 2: the JSON is faulty
          {"routes": []} {}                          | text follows
          [[1, 2]]                                   | an object
          Route #1: 1;Route #2: 3                    | line 2, Route: there is no customer number 3
          Route #1: 0 1 2 0                          | leave out the depot
          Route #1: 1;2                              | line 2, Route: "2" belongs to no route
          Route #1: 1 2;Cost                         | line 2, Cost
          hello                                      | holds no plan
          """)
  void faultsNameTheirPlace(String text, String words) {
    assertThatThrownBy(() -> read(text.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aRefusedWriteLeavesTheOldFile() throws IOException {
    Problem mixed =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0))
            .vehicles("van", v -> {})
            .vehicles("bus", v -> {})
            .build();
    Plan plan = Plan.builder().route("van").build();
    Path file = Files.writeString(folder.resolve("old.sol"), "old");
    assertThatThrownBy(() -> PlanFiles.write(file, mixed, plan)).hasMessageContaining(".json");
    assertThatThrownBy(() -> PlanFiles.write(folder.resolve("a.txt"), mixed, plan))
        .hasMessageContaining("use .json or .sol");
    assertThatThrownBy(() -> PlanFiles.write(folder.resolve("absent/a.json"), mixed, plan))
        .hasMessageContaining("its folder does not exist");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.sol");
  }

  @Test
  void replacingAFileFollowsLinksAndKeepsPermissions() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path target = Files.writeString(folder.resolve("target"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.sol"), target);
    PlanFiles.write(link, problem(), checked());
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(target)).startsWith("Route");
    assertThat(Files.getPosixFilePermissions(target))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("input", "target", "link.sol");
  }
}
