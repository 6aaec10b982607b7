package dev.colonnade.network.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.RandomNetworks;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UseClosureTest {
  @Test
  void agreesWithRepeatedRelaxationOfAllArcs() {
    for (int seed = 0; seed < 100; seed++) {
      Graph graph = RandomNetworks.graph(new Random(seed), seed % 15);
      int resource = seed % 2;
      UseClosure closure = new UseClosure(graph, resource);
      for (int from = 0; from < graph.vertexCount(); from++) {
        long[] least = new long[graph.vertexCount()];
        Arrays.fill(least, UseClosure.UNREACHABLE);
        least[from] = 0;
        for (int pass = 0; pass < least.length; pass++) {
          for (int arc = 0; arc < graph.arcCount(); arc++) {
            long via = least[graph.tail(arc)] + graph.use(resource, arc);
            least[graph.head(arc)] = Math.min(least[graph.head(arc)], via);
          }
        }
        for (int to = 0; to < least.length; to++) {
          assertThat(closure.leastUse(from, to)).isEqualTo(least[to]);
        }
      }
    }
  }
}
