package dev.colonnade.dp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

class ScanTest {
  @Test
  void theVectorScanAnswersAsTheScalarOne() {
    Scan vectors = Scan.fastest();
    assumeTrue(vectors != Scan.SCALAR, "this processor has no wide vectors");
    int late = 0;
    int none = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomFront labels = new RandomFront(seed, seed % 4 * 15);
      for (int bucket = 0; bucket < 8; bucket++) {
        labels.grow(bucket % 2 == 0 ? 150 : 2);
        for (int probes = 0; probes < 50; probes++) {
          Label probe = labels.label();
          Labels front = labels.front.labels;
          int expected =
              Scan.SCALAR.search(labels.shape, RandomFront.VERTEX, front, probe, probe.memory);
          assertThat(vectors.search(labels.shape, RandomFront.VERTEX, front, probe, probe.memory))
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
