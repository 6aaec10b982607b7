package dev.colonnade.hybrid.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Resource;
import java.util.List;
import java.util.function.ToLongBiFunction;
import org.junit.jupiter.api.Test;

class FleetFloorTest {
  private static final int TASKS = 6;
  private static final int SINK = TASKS + 1;

  private static int floor(long from, long to, ToLongBiFunction<Integer, Integer> use) {
    GraphBuilder graph = Graph.builder(SINK + 1, List.of(new Resource("any", false)));
    for (int tail = 0; tail <= SINK; tail++) {
      graph.window(Graph.MAIN, tail, from, to);
      if (tail != Graph.SOURCE && tail != SINK) {
        graph.task(tail, tail - 1);
      }
      for (int head = 1; head <= SINK && tail < SINK; head++) {
        if (head != tail && head - tail != SINK) {
          graph.arc(tail, head, 1, use.applyAsLong(tail, head));
        }
      }
    }
    return FleetFloor.of(graph.build(), TASKS);
  }

  @Test
  void demandsThatFillTwoVehiclesNeedNoThird() {
    assertThat(floor(0, 30, (tail, head) -> head == SINK ? 0 : 10)).isEqualTo(2);
    assertThat(floor(0, 29, (tail, head) -> head == SINK ? 0 : 10)).isEqualTo(3);
  }

  @Test
  void serviceTimesCountAgainstTheLengthOfTheDay() {
    assertThat(floor(100, 130, (tail, head) -> tail == Graph.SOURCE ? 0 : 10)).isEqualTo(2);
    assertThat(floor(101, 130, (tail, head) -> tail == Graph.SOURCE ? 0 : 10)).isEqualTo(3);
  }

  @Test
  void oneQuickOrderOfTheStopsIsEnough() {
    assertThat(floor(0, 30, (tail, head) -> head == tail + 1 ? 1 : 15)).isEqualTo(1);
  }

  @Test
  void resourceThatNothingUsesLeavesTheOneVehicleOfTheStopCounter() {
    assertThat(floor(0, 0, (tail, head) -> 0)).isOne();
  }

  @Test
  void largestLevelsDoNotOverflow() {
    long top = Graph.MAX_LEVEL;
    assertThat(floor(-top, top, (tail, head) -> head == SINK ? 0 : top)).isEqualTo(3);
  }
}
