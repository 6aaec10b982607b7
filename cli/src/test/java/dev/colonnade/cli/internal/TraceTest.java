package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  @Test
  void onlyChangesAreKept() {
    Trace trace = new Trace();
    trace.add(0.1, NONE, NONE);
    trace.add(0.2, NONE, OptionalDouble.of(9));
    trace.add(0.3, NONE, OptionalDouble.of(9));
    trace.add(0.4, OptionalDouble.of(7.5), OptionalDouble.of(9));
    assertThat(trace.points()).hasToString("[[0.200, null, 9], [0.400, 7.5, 9]]");
  }

  @Test
  void aLongTraceKeepsItsEndsAndOnlyTruePoints() {
    Trace trace = new Trace();
    for (int second = 1; second <= 1000; second++) {
      trace.add(second, OptionalDouble.of(second), NONE);
    }
    assertThat(trace.points()).hasSize(64).allMatch(p -> p.get(0).compareTo(p.get(1)) == 0);
    assertThat(trace.points().get(0).get(0)).isEqualByComparingTo("1");
    assertThat(trace.points().get(63).get(0)).isEqualByComparingTo("1000");
  }
}
