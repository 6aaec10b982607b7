package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  private Run check(String plan, String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("check", Samples.small(folder, "small.txt")));
    words.add(Files.writeString(folder.resolve("plan.sol"), plan));
    words.addAll(List.of(options));
    return Run.of(words.toArray());
  }

  @Test
  void aGoodPlanPassesWithItsCost() throws IOException {
    Run run = check(Samples.SMALL_PLAN);
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("is feasible: cost 22.8, 2 routes");
  }

  @Test
  void everyViolationIsListed() throws IOException {
    Run run = check("Route #1: 2 1\n");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out().lines().filter(line -> line.startsWith("Violation"))).hasSize(2);
    assertThat(check(Samples.SMALL_PLAN, "--vehicles", "1").code()).isEqualTo(3);
  }

  @Test
  void aWrongCostFailsThoughTheRoutesAreFeasible() throws IOException {
    Run run = check(Samples.SMALL_PLAN, "--rounding", "round", "--json");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json())
        .containsEntry("valid", false)
        .containsEntry("feasible", true)
        .containsEntry("objective", new BigDecimal("22"));
  }

  @Test
  void aFileThatIsNoPlanIsBadInput() throws IOException {
    check("{\"routes\": [").assertRefused("plan.sol");
  }
}
