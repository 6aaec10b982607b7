package dev.colonnade.master.internal.lp;

import static dev.colonnade.master.internal.lp.MirroredLp.INFINITY;
import static dev.colonnade.master.internal.lp.Partitioning.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.master.internal.lp.LpEngine.Outcome;
import dev.colonnade.master.internal.lp.LpEngine.Row;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engines.class)
class LpEngineContractTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  @Parameter Engines kind;
  private LpEngines engines;

  @BeforeEach
  void load() {
    engines = kind.load();
  }

  @Test
  void everyAnswerAfterRandomChangesHasACertificate() {
    Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
    for (int seed = 0; seed < 60; seed++) {
      try (MirroredLp lp = new MirroredLp(engines, seed)) {
        for (int step = 0; step < 60; step++) {
          for (int k = 0; k <= step % 3; k++) {
            lp.change();
          }
          seen.add(lp.solveAndCertify());
        }
      }
    }
    assertThat(seen).containsExactly(Outcome.OPTIMAL, Outcome.INFEASIBLE);
  }

  @Test
  void solvesWithoutRowsOrColumns() {
    try (LpEngine lp = engines.open()) {
      assertThat(optimum(lp, Method.PRIMAL)).isZero();
      lp.addRows(List.of(new Row(1, INFINITY, new int[0], new double[0])));
      assertThat(lp.solve(Method.DUAL, UNLIMITED, Stop.NEVER)).isEqualTo(Outcome.INFEASIBLE);
      lp.addColumns(List.of(column(3, 0)));
      assertThat(optimum(lp, Method.PRIMAL)).isEqualTo(3);
      assertThat(lp.duals()).containsExactly(3);
      lp.removeRows(new int[] {0});
      assertThat(optimum(lp, Method.DUAL)).isZero();
      assertThat(lp.values()).containsExactly(0);
    }
  }

  @Test
  void anUnboundedLpIsAFailureAndNoVerdict() {
    try (LpEngine lp = engines.open()) {
      lp.addColumns(List.of(column(-1)));
      assertThatThrownBy(() -> optimum(lp, Method.PRIMAL)).isInstanceOf(LpException.class);
      lp.addRows(List.of(new Row(1, INFINITY, new int[] {0}, new double[] {1})));
      for (Method method : Method.values()) {
        assertThatThrownBy(() -> optimum(lp, method)).isInstanceOf(LpException.class);
      }
      lp.setRowBounds(0, 2, 2);
      assertThat(optimum(lp, Method.DUAL)).isEqualTo(-2);
    }
  }

  @Test
  void hugeCostsDoNotPassForInfeasibility() {
    for (Method method : Method.values()) {
      try (LpEngine lp = Partitioning.open(engines, 30, 0, 1)) {
        lp.setCosts(IntStream.range(0, 30).toArray(), Partitioning.filled(30, 1e12));
        assertThat(optimum(lp, method)).isCloseTo(3e13, within(1.0));
      }
    }
  }

  @Test
  void startsWarmAfterEveryKindOfChange() {
    try (LpEngine lp = Partitioning.open(engines, 100, 850, 1)) {
      optimum(lp, Method.DUAL);
      int few = lp.pivots() / 3;
      assertThat(few).isGreaterThan(30);
      assertResolves(lp, Method.PRIMAL, 0);
      assertResolves(lp, Method.DUAL, 0);

      lp.addColumns(Partitioning.columns(100, 5, 8, new Random(2)));
      assertResolves(lp, Method.PRIMAL, few);
      lp.removeColumns(IntStream.range(100, 400).filter(j -> !lp.basis().columns()[j]).toArray());
      assertResolves(lp, Method.PRIMAL, 0);

      int used = leastUsed(lp);
      double half = lp.values()[used] / 2;
      lp.addRows(List.of(new Row(-INFINITY, half, new int[] {used}, new double[] {1})));
      assertResolves(lp, Method.DUAL, few);
      lp.setRowBounds(100, half / 2, half / 2);
      assertResolves(lp, Method.DUAL, few);
      lp.removeRows(new int[] {100});
      assertResolves(lp, Method.PRIMAL, few);
      lp.addRows(List.of(new Row(-INFINITY, 5, new int[] {used}, new double[] {1})));
      assertResolves(lp, Method.DUAL, 0);
      lp.removeRows(new int[] {100});
      assertResolves(lp, Method.DUAL, 0);

      lp.setFixed(new int[] {used}, true);
      assertResolves(lp, Method.DUAL, few);
      lp.setFixed(new int[] {used}, false);
      assertResolves(lp, Method.PRIMAL, few);
      lp.setCosts(new int[] {used}, new double[] {100});
      assertResolves(lp, Method.PRIMAL, few);
      lp.removeColumns(new int[] {leastUsed(lp)});
      assertResolves(lp, Method.PRIMAL, few);
    }
  }

  @Test
  void aSavedBasisRestoresTheOptimumWithoutPivots() {
    try (LpEngine lp = Partitioning.open(engines, 60, 500, 2)) {
      double optimum = optimum(lp, Method.PRIMAL);
      Basis saved = lp.basis();
      int[] used = IntStream.range(60, 560).filter(j -> saved.columns()[j]).toArray();
      lp.setFixed(used, true);
      assertThat(optimum(lp, Method.DUAL)).isGreaterThan(optimum);
      lp.setFixed(used, false);
      lp.setBasis(saved);
      assertResolves(lp, Method.DUAL, 0);
      assertThat(lp.objective()).isCloseTo(optimum, within(1e-6));
    }
  }

  @Test
  void aPivotLimitLeavesTheDualObjectiveOnItsWay() {
    try (LpEngine lp = Partitioning.open(engines, 60, 500, 3)) {
      double before = optimum(lp, Method.DUAL);
      lp.setFixed(IntStream.range(60, 560).filter(j -> lp.basis().columns()[j]).toArray(), true);
      assertThat(lp.solve(Method.DUAL, 10, Stop.NEVER)).isEqualTo(Outcome.LIMIT);
      assertThat(lp.pivots()).isEqualTo(10);
      assertThatThrownBy(lp::duals).isInstanceOf(IllegalStateException.class);
      double between = lp.objective();
      assertThat(between).isStrictlyBetween(before, optimum(lp, Method.DUAL));
    }
  }

  @Test
  void aStopReachesInsideASolveAndLeavesTheEngineUsable() {
    for (Method method : Method.values()) {
      try (LpEngine lp = engines.open()) {
        // Dense, so that the whole solve would take seconds.
        Random random = new Random(4);
        int size = 1000;
        int[] all = IntStream.range(0, size).toArray();
        lp.addColumns(random.doubles(size).mapToObj(cost -> column(1 + cost / 100)).toList());
        lp.addRows(
            Stream.generate(() -> new Row(1, 1, all, random.doubles(size).toArray()))
                .limit(size / 2)
                .toList());
        AtomicInteger questions = new AtomicInteger();
        assertThat(lp.solve(method, UNLIMITED, () -> questions.incrementAndGet() > 1))
            .isEqualTo(Outcome.LIMIT);
        lp.removeRows(IntStream.range(5, size / 2).toArray());
        assertThat(optimum(lp, method)).isPositive();
      }
    }
  }

  @Test
  void twoEnginesOnTwoThreadsPivotExactlyAsOneAlone() throws Exception {
    List<Double> alone = trace(Stop.NEVER);
    FutureTask<List<Double>> other = new FutureTask<>(() -> trace(() -> false));
    new Thread(other).start();
    assertThat(trace(() -> false)).isEqualTo(alone);
    assertThat(other.get()).isEqualTo(alone);
  }

  @Test
  void solvesUpToItsSizeLimitAndNoFurther() {
    try (LpEngine lp = Partitioning.open(engines, 1000, 0, 5)) {
      assertThat(optimum(lp, Method.DUAL)).isEqualTo(1e6);
      lp.addColumns(List.of(column(0, 0)));
      if (lp.sizeLimit() == 1000) {
        assertThatThrownBy(() -> optimum(lp, Method.PRIMAL)).hasMessageContaining("at most 1000");
        lp.removeColumns(new int[] {0});
      }
      assertThat(optimum(lp, Method.PRIMAL)).isEqualTo(999_000);
    }
  }

  @Test
  void refusesWhatWouldCorruptNativeMemory() {
    LpEngine lp = Partitioning.open(engines, 3, 0, 6);
    List<Runnable> mistakes =
        List.of(
            () -> lp.addColumns(List.of(column(1, 3))),
            () -> lp.addColumns(List.of(column(1, 1, 1))),
            () -> lp.addColumns(List.of(column(Double.NaN, 1))),
            () -> lp.addRows(List.of(new Row(0, 1, new int[0], new double[0]))),
            () -> lp.setRowBounds(0, -INFINITY, INFINITY),
            () -> lp.removeRows(new int[] {2, 1}),
            () -> lp.setFixed(new int[] {-1}, true),
            () -> lp.setBasis(new Basis(new boolean[2], new boolean[3])));
    for (Runnable mistake : mistakes) {
      assertThatThrownBy(mistake::run).isInstanceOf(IllegalArgumentException.class);
    }
    assertThat(optimum(lp, Method.DUAL)).isEqualTo(3000);
    lp.close();
    lp.close();
    assertThatThrownBy(lp::basis).isInstanceOf(IllegalStateException.class);
  }

  private List<Double> trace(Stop stop) {
    List<Double> trace = new ArrayList<>();
    Random random = new Random(7);
    try (LpEngine lp = Partitioning.open(engines, 80, 100, 7)) {
      for (int round = 0; round < 20; round++) {
        lp.addColumns(Partitioning.columns(80, 40, 8, random));
        assertThat(lp.solve(Method.values()[round % 2], UNLIMITED, stop))
            .isEqualTo(Outcome.OPTIMAL);
        trace.add((double) lp.pivots());
        Arrays.stream(lp.duals()).forEach(trace::add);
      }
    }
    return trace;
  }

  private static int leastUsed(LpEngine lp) {
    double[] values = lp.values();
    return IntStream.range(100, values.length)
        .filter(j -> values[j] > 1e-6)
        .boxed()
        .min(Comparator.comparingDouble(j -> values[j]))
        .orElseThrow();
  }

  private static void assertResolves(LpEngine lp, Method method, int mostPivots) {
    optimum(lp, method);
    assertThat(lp.pivots()).isLessThanOrEqualTo(mostPivots);
  }

  private static double optimum(LpEngine lp, Method method) {
    assertThat(lp.solve(method, UNLIMITED, Stop.NEVER)).isEqualTo(Outcome.OPTIMAL);
    return lp.objective();
  }
}
