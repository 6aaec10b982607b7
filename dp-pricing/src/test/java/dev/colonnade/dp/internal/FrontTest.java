package dev.colonnade.dp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FrontTest {
  @Test
  void theSlicedSearchFindsTheSameDominatorAsThePlainScan() {
    int late = 0;
    int none = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomFront labels = new RandomFront(seed, seed % 4 * 15);
      for (int bucket = 0; bucket < 8; bucket++) {
        labels.grow(bucket % 2 == 0 ? 150 : 2);
        for (int probes = 0; probes < 50; probes++) {
          Label probe = labels.label();
          Front front = labels.front;
          int expected =
              front.scan(
                  labels.shape, RandomFront.VERTEX, probe, probe.memory, 0, front.labels.size);
          assertThat(front.dominator(labels.shape, RandomFront.VERTEX, probe, probe.memory))
              .isEqualTo(expected);
          late += expected >= Long.SIZE ? 1 : 0;
          none += expected < 0 ? 1 : 0;
        }
      }
    }
    assertThat(late).isGreaterThan(1000);
    assertThat(none).isGreaterThan(1000);
  }
}
