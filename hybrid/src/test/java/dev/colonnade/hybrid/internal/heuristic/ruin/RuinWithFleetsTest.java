package dev.colonnade.hybrid.internal.heuristic.ruin;

import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.fullVehicles;
import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuinWithFleetsTest {
  private static final int CUSTOMERS = 40;

  @Test
  void dearVehiclesAreFilledToTheBrim() {
    Graph free = fullVehicles(20).graph(0);
    GraphBuilder builder = Graph.builder(free.vertexCount(), free.resources());
    for (int vertex = 0; vertex <= free.sink(); vertex++) {
      builder.task(vertex, free.task(vertex)).window(0, vertex, 0, free.upper(0, vertex));
    }
    for (int arc = 0; arc < free.arcCount(); arc++) {
      double cost = free.cost(arc) + (free.tail(arc) == Graph.SOURCE ? 1e9 : 0);
      builder.arc(free.tail(arc), free.head(arc), cost, free.use(0, arc));
    }
    Network network = new Network(80, List.of(new Commodity(builder.build(), 0, 80)), 1);
    assertThat(best(network, 100_000_000)).hasSize(20);
  }

  @Test
  void aVehicleThatPaysOnlyForManyOptionalCustomersIsUsed() {
    Network network = network(star(CUSTOMERS, 3000, 1), star(1, 100, 0));
    assertThat(best(network, 10_000_000)).extracting(Path::commodity).containsExactly(0);
  }

  @Test
  void aVehicleThatCostsMoreThanAllPenaltiesStaysAtHome() {
    Network network = network(star(CUSTOMERS, 4100, 1), star(1, 100, 0));
    assertThat(best(network, 10_000_000)).hasSize(CUSTOMERS).allMatch(p -> p.commodity() == 1);
  }

  @Test
  void largeVehiclesReplaceSmallOnesWhereTheyAreCheaperFull() {
    Network network = network(star(2, 100, 1), star(5, 240, 1), star(18, 800, 1));
    assertThat(best(network, 30_000_000))
        .extracting(Path::commodity)
        .containsExactlyInAnyOrder(0, 0, 2, 2);
  }

  @Test
  void declinesNetworksThatItsMovesDoNotFit() {
    Network plain = network(star(5, 10, 1));
    Graph graph = plain.graph(0);
    assertThat(RuinAndRecreate.handles(plain)).isTrue();
    assertThat(RuinAndRecreate.handles(network(paired(graph, 1), paired(graph, 1)))).isTrue();
    assertThat(RuinAndRecreate.handles(network(paired(graph, 1), paired(graph, 2)))).isFalse();
    Graph taskless = Graph.builder(3, graph.resources()).build();
    assertThat(RuinAndRecreate.handles(network(graph, taskless))).isFalse();
  }

  private static Graph paired(Graph graph, int delivery) {
    Coupling.Request request = new Coupling.Request(0, delivery, Coupling.UNLIMITED, 0, 0);
    return graph.with(new Coupling(List.of(request), List.of(), Coupling.Timing.FREE, false));
  }

  private static List<Path> best(Network network, long work) {
    List<List<Path>> found = run(new RuinAndRecreate(network, 1), work);
    assertThat(found).isNotEmpty().allMatch(network::isSolution);
    return found.get(found.size() - 1);
  }

  private static Network network(Graph... graphs) {
    return new Network(
        CUSTOMERS, Arrays.stream(graphs).map(g -> new Commodity(g, 0, CUSTOMERS)).toList(), 1);
  }

  /** Routes of up to so many customers, with one cost for every leg. */
  private static Graph star(int capacity, double fixedCost, double legCost) {
    int sink = CUSTOMERS + 1;
    GraphBuilder builder = Graph.builder(sink + 1, List.of(new Resource("load", false)));
    for (int head = 1; head <= sink; head++) {
      builder
          .window(0, head, head < sink ? 1 : 0, capacity)
          .task(head, head < sink ? head - 1 : Graph.NO_TASK);
      for (int tail = head == sink ? 1 : 0; tail < sink; tail++) {
        if (tail != head) {
          builder.arc(tail, head, tail == 0 ? fixedCost : legCost, head < sink ? 1 : 0);
        }
      }
    }
    return builder.build();
  }
}
