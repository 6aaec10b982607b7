package dev.colonnade.hybrid.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import java.util.List;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  /** Two neighbours far from the depot share a route that costs 201. */
  private static double[] duals(long first, long second, long capacity) {
    GraphBuilder builder = Graph.builder(4, List.of(new Resource("load", false)));
    for (int vertex = 0; vertex < 4; vertex++) {
      builder.window(Graph.MAIN, vertex, 0, capacity);
    }
    builder.task(1, 0).task(2, 1);
    builder.arc(0, 1, 100, first).arc(2, 1, 1, first).arc(1, 3, 100, 0);
    Graph graph = builder.arc(0, 2, 100, second).arc(1, 2, 1, second).arc(2, 3, 100, 0).build();
    Network network = new Network(2, List.of(new Commodity(graph, 0, 2)), 0);
    double[] duals =
        new Estimates(network).duals(List.of(new Path(0, graph, new int[] {0, 1, 2, 3}))).tasks();
    assertThat(duals[0] + duals[1]).isCloseTo(201, within(1e-9));
    return duals;
  }

  @Test
  void fullVehicleIsPaidForByLoad() {
    double[] duals = duals(10, 90, 100);
    assertThat(duals[1]).isGreaterThan(7 * duals[0]);
  }

  @Test
  void vehicleWithRoomIsPaidForByDistance() {
    double[] duals = duals(10, 90, 1000);
    assertThat(duals[1]).isCloseTo(duals[0], within(0.1));
  }

  @Test
  void tasksWithoutLoadShareAlike() {
    double[] duals = duals(0, 0, 100);
    assertThat(duals[1]).isEqualTo(duals[0]);
  }
}
