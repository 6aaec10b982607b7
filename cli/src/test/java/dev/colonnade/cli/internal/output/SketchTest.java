package dev.colonnade.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.cli.internal.output.Outline.Site;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SketchTest {
  private static final List<String> IDS = IntStream.range(0, 30).mapToObj(i -> "p" + i).toList();

  @Test
  void distancesInAPlaneAreMet() {
    double[] x = new Random(1).doubles(IDS.size()).toArray();
    double[] y = new Random(2).doubles(IDS.size()).toArray();
    Sketch.Distances plane = (a, b) -> Math.hypot(x[a] - x[b], y[a] - y[b]);
    List<Site> sites = Sketch.of(IDS, 1, plane);
    for (int a = 0; a < x.length; a++) {
      for (int b = 0; b < a; b++) {
        double drawn =
            Math.hypot(sites.get(a).x() - sites.get(b).x(), sites.get(a).y() - sites.get(b).y());
        assertThat(drawn).isCloseTo(plane.between(a, b), within(1e-9));
      }
    }
  }

  @Test
  void placesAtOneAddressShareAPoint() {
    assertThat(Sketch.of(IDS, 1, (a, b) -> 0)).hasSize(30).allMatch(s -> s.x() == 0 && s.y() == 0);
  }

  @Test
  void aPlaceWithoutRoadsLeavesNoSketch() {
    assertThat(Sketch.of(IDS, 1, (a, b) -> a == 7 || b == 7 ? Double.POSITIVE_INFINITY : 1))
        .isEmpty();
  }
}
