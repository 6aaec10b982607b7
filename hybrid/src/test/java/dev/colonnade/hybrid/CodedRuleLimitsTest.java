package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

class CodedRuleLimitsTest {
  private static final int PIGEONS = 20;
  private static final long CANCEL_AT_NODE = 200;

  /** No route keeps this rule, and a search takes some 19! nodes to see that. */
  private static Rule pigeonholes(Cancellation cancellation) {
    return RouteRule.named(
        "pigeonholes",
        route -> {
          Model model = route.model();
          IntVar[] holes = model.intVarArray(PIGEONS, 1, PIGEONS - 1);
          model.allDifferent(holes, "NEQS").post();
          model
              .getSolver()
              .plugMonitor(
                  new IMonitorOpenNode() {
                    @Override
                    public void afterOpenNode() {
                      long nodes = model.getSolver().getNodeCount();
                      assertThat(nodes).isLessThan(2 * CANCEL_AT_NODE);
                      if (nodes == CANCEL_AT_NODE) {
                        cancellation.cancel();
                      }
                    }
                  });
        });
  }

  @Test
  void cancellingEndsTheSearchOverARulesVariablesAndProvesNothing() {
    for (int variant = 0; variant < 8; variant++) {
      Cancellation cancellation = new Cancellation();
      Problem problem =
          Problem.builder()
              .depot("hub", d -> d.at(0, 0))
              .vehicles("van", v -> v.capacity(10))
              .customer("lab", c -> c.at(20, 0).demand(1))
              .customer("shop", c -> c.at(10, -10).demand(2))
              .rule(pigeonholes(cancellation))
              .build();
      Result result =
          Solver.builder()
              .pricing(variant % 2 == 0 ? Pricing.HYBRID : Pricing.CP)
              .heuristics(variant / 2 % 2 == 0)
              .threads(1 + variant / 4)
              .cancellation(cancellation)
              .build()
              .solve(problem);
      assertThat(result.status()).as("variant %d", variant).isEqualTo(Status.UNKNOWN);
    }
  }
}
