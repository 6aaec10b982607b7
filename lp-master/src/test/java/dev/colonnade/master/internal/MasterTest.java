package dev.colonnade.master.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Stop;
import java.util.List;
import org.junit.jupiter.api.Test;

class MasterTest {
  /** One request, whose only path costs 3. */
  private static Network request() {
    GraphBuilder graph = Graph.builder(4, List.of(new Resource("time", false)));
    for (int vertex = 0; vertex < 4; vertex++) {
      graph.window(Graph.MAIN, vertex, 0, 9);
    }
    graph.task(1, 0);
    graph.task(2, 1);
    for (int tail = 0; tail < 3; tail++) {
      graph.arc(tail, tail + 1, 1, 1);
    }
    Coupling.Request request = new Coupling.Request(0, 1, Coupling.UNLIMITED, 0, 0);
    Coupling coupling = new Coupling(List.of(request), List.of(), Coupling.Timing.FREE, false);
    return new Network(2, List.of(new Commodity(graph.build().with(coupling), 0, 1)), 0);
  }

  @Test
  void staysBoundedInABoxAroundANegativeDualOfADelivery() {
    Network network = request();
    try (Master master = new Master(LpEngines.highs().open(), network, new double[] {9, 9})) {
      master.load(network, MasterState.of(List.of(network.path(0, 0, 1, 2, 3))));
      master.boxDuals(new double[] {3, -5}, 1);

      assertThat(master.solve(Stop.NEVER)).isTrue();
      assertThat(master.objective()).isCloseTo(3, within(1e-9));
    }
  }
}
