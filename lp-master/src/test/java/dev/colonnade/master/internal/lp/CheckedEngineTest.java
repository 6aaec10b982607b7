package dev.colonnade.master.internal.lp;

import static dev.colonnade.master.internal.lp.Simplex.Verdict.INFEASIBLE;
import static dev.colonnade.master.internal.lp.Simplex.Verdict.TROUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.master.internal.lp.LpEngine.Outcome;
import dev.colonnade.master.internal.lp.LpEngine.Row;
import dev.colonnade.master.internal.lp.Simplex.Verdict;
import dev.colonnade.network.internal.Stop;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckedEngineTest {
  private final List<String> calls = new ArrayList<>();

  @Test
  void oneMethodAloneCannotDeclareInfeasibility() {
    assertThat(solveAfter(INFEASIBLE, TROUBLE, INFEASIBLE)).isEqualTo(Outcome.OPTIMAL);
  }

  @Test
  void troubleLeadsToTheOtherMethodAndThenToTheSlackBasis() {
    assertThat(solveAfter(TROUBLE, TROUBLE)).isEqualTo(Outcome.OPTIMAL);
    assertThat(calls).containsSubsequence("PRIMAL", "DUAL", "setCareful", "setBasis", "PRIMAL");
  }

  @Test
  void lastingTroubleIsAFailure() {
    assertThatThrownBy(() -> solveAfter(TROUBLE, INFEASIBLE, TROUBLE, TROUBLE))
        .isInstanceOf(LpException.class);
  }

  /** Solves a feasible LP with a library whose first verdicts are the given wrong ones. */
  private Outcome solveAfter(Verdict... wrong) {
    HighsApi.require();
    Simplex sound = new HighsSimplex();
    Deque<Verdict> script = new ArrayDeque<>(List.of(wrong));
    InvocationHandler faulty =
        (proxy, method, arguments) -> {
          boolean run = method.getName().equals("run");
          calls.add(run ? arguments[0].toString() : method.getName());
          return run && !script.isEmpty() ? script.remove() : method.invoke(sound, arguments);
        };
    Object simplex =
        Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Simplex.class}, faulty);
    try (LpEngine lp = new CheckedEngine((Simplex) simplex, "faulty", 10)) {
      lp.addRows(List.of(new Row(1, 1, new int[0], new double[0])));
      lp.addColumns(List.of(Partitioning.column(2, 0)));
      return lp.solve(Method.PRIMAL, Integer.MAX_VALUE, Stop.NEVER);
    }
  }
}
