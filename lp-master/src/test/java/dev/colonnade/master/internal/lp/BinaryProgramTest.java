package dev.colonnade.master.internal.lp;

import static dev.colonnade.master.internal.lp.MirroredLp.INFINITY;
import static dev.colonnade.master.internal.lp.Partitioning.filled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.master.internal.lp.BinaryProgram.Outcome;
import dev.colonnade.master.internal.lp.LpEngine.Column;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BinaryProgramTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  @Test
  void agreesWithDynamicProgrammingAroundTheCutoff() {
    int feasible = 0;
    for (int seed = 0; seed < 70; seed++) {
      int rows = 3 + seed % 11;
      List<Column> columns = Partitioning.columns(rows, 3 + seed * 7 % 60, 5, new Random(seed));
      double best = cheapestPartition(columns, rows);
      feasible += best < INFINITY ? 1 : 0;
      for (double cutoff : new double[] {INFINITY, best + 0.001, best - 0.001}) {
        Outcome outcome = solve(columns, rows, cutoff, UNLIMITED, Stop.NEVER);
        assertThat(outcome.proven()).isTrue();
        assertThat(outcome.chosen().isPresent()).isEqualTo(best < cutoff);
        outcome
            .chosen()
            .ifPresent(
                chosen ->
                    assertThat(Arrays.stream(chosen).mapToDouble(j -> columns.get(j).cost()).sum())
                        .isCloseTo(best, within(1e-6)));
      }
    }
    assertThat(feasible).isBetween(20, 65);
  }

  @Test
  void aSolutionAtTheCutoffIsNotBelowIt() {
    Outcome outcome = solve(List.of(Partitioning.column(5, 0)), 1, 5, UNLIMITED, Stop.NEVER);
    assertThat(outcome).isEqualTo(new Outcome(Optional.empty(), true));
  }

  @Test
  void solvesWithoutRowsOrColumns() {
    assertThat(solve(List.of(), 0, 1, UNLIMITED, Stop.NEVER).chosen().orElseThrow()).isEmpty();
    assertThat(solve(List.of(), 1, 1, UNLIMITED, Stop.NEVER))
        .isEqualTo(new Outcome(Optional.empty(), true));
    List<Column> loose = List.of(Partitioning.column(2), Partitioning.column(-2));
    assertThat(solve(loose, 0, 1, UNLIMITED, Stop.NEVER).chosen().orElseThrow()).containsExactly(1);
  }

  @Test
  void aSearchCutShortProvesNothing() {
    List<Column> hard = Partitioning.columns(40, 300, 9, new Random(1));
    assertThat(solve(hard, 40, INFINITY, 1, Stop.NEVER).proven()).isFalse();
    AtomicInteger questions = new AtomicInteger();
    Stop soon = () -> questions.incrementAndGet() > 3;
    assertThat(solve(hard, 40, INFINITY, UNLIMITED, soon).proven()).isFalse();
  }

  private static Outcome solve(
      List<Column> columns, int rows, double cutoff, int nodes, Stop stop) {
    return BinaryProgram.solve(columns, filled(rows, 1), filled(rows, 1), cutoff, nodes, stop);
  }

  private static double cheapestPartition(List<Column> columns, int rows) {
    double[] best = filled(1 << rows, INFINITY);
    best[0] = 0;
    for (Column column : columns) {
      int covered = Arrays.stream(column.rows()).map(row -> 1 << row).sum();
      for (int set = 0; set < best.length; set++) {
        if ((set & covered) == 0) {
          best[set | covered] = Math.min(best[set | covered], best[set] + column.cost());
        }
      }
    }
    return best[best.length - 1];
  }
}
