package dev.colonnade.cp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** The build leaves out some of Choco's dependencies; ordinary constraints must not miss them. */
class ChocoClassPathTest {
  @Test
  void ordinaryConstraintsWorkWithoutTheExcludedLibraries() {
    Model model = new Model();
    IntVar[] x = model.intVarArray(4, 0, 3);
    model.regular(x, new FiniteAutomaton("[1-3]+0[0-3]*")).post();
    model.allDifferent(x).post();
    model.circuit(x).post();
    model.sum(x, "=", 6).post();
    model.count(2, x, model.intVar(1)).post();
    model.element(model.intVar(0, 9), new int[] {4, 5, 6, 7}, x[0]).post();
    Tuples pairs = new Tuples(true);
    pairs.add(1, 2, 3);
    pairs.add(2, 0, 3);
    pairs.add(3, 2, 1);
    model.table(new IntVar[] {x[0], x[1], x[2]}, pairs).post();
    model.ifThen(model.arithm(x[0], "=", 1), model.arithm(x[3], ">", 0));
    assertThat(model.getSolver().solve()).isTrue();
    assertThat(Arrays.stream(x).map(IntVar::getValue)).containsExactly(2, 0, 3, 1);
    assertThat(model.getSolver().solve()).isFalse();
  }
}
