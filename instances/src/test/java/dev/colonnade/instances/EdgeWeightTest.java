package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeWeightTest {
  @TempDir Path folder;

  private Problem explicit(String layout, String entries) throws IOException {
    return Samples.read(
        folder,
        """
        TYPE: CVRP
        DIMENSION: 4
        CAPACITY: 9
        EDGE_WEIGHT_TYPE: EXPLICIT
        EDGE_WEIGHT_FORMAT: %s
        EDGE_WEIGHT_SECTION
        %s
        DEMAND_SECTION
        1 1
        2 1
        3 0
        4 1
        DEPOT_SECTION
        3
        -1
        """
            .formatted(layout, entries.replace(';', '\n')));
  }

  private static List<Place> nodes(Problem problem) {
    return Stream.<Place>concat(problem.depots().stream(), problem.customers().stream())
        .sorted(Comparator.comparing(Place::id))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 12 13 14 12;0 23 24 13 23 0 34 14 24 34 0",
    "UPPER_ROW, 12 13;14 23 24 34",
    "LOWER_ROW, 12 13;23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void everyLayoutPutsEachEntryInItsCell(String layout, String entries) throws IOException {
    Problem problem = explicit(layout, entries);
    List<Place> nodes = nodes(problem);
    for (int low = 1; low <= 4; low++) {
      for (int high = low + 1; high <= 4; high++) {
        Place from = nodes.get(low - 1);
        Place to = nodes.get(high - 1);
        assertThat(List.of(problem.distance(from, to), problem.distance(to, from)))
            .containsOnly(10.0 * low + high);
      }
    }
    assertThatThrownBy(() -> explicit(layout, entries + " 1"))
        .hasMessageContaining("entries for 4");
  }

  @Test
  void aFullMatrixMayBeAsymmetricAndLackRoads() throws IOException {
    Problem problem = explicit("FULL_MATRIX", "-1 1.25 1 1;inf 0 1 1;1 1 0 1;1 1 1 0");
    List<Place> nodes = nodes(problem);
    assertThat(problem.distance(nodes.get(0), nodes.get(1))).isEqualTo(1.25);
    assertThat(problem.distance(nodes.get(1), nodes.get(0))).isEqualTo(Problem.NO_ROAD);
    assertThatThrownBy(() -> explicit("LOWER_ROW", "1 1;1 -1 1 1"))
        .hasMessageContaining("line 8, EDGE_WEIGHT_SECTION: the distance -1 is negative");
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 1 2, 2",
    "EUC_2D, 1.5 2, 3",
    "EXACT_2D, 1.5 2, 2.5",
    "CEIL_2D, 1 2, 3",
    "CEIL_2D, 3 4, 5",
    "FLOOR_2D, 2 2, 2",
    "MAN_2D, 1.2 -2.4, 4",
    "MAX_2D, 1.2 -2.4, 2",
    "ATT, 30 40, 16",
    "GEO, 1.30 0, 167",
    "EUC_3D, 2 3 6, 7",
    "MAN_3D, 2 3 6, 11",
    "MAX_3D, 2 3 6, 6"
  })
  void eachTypeComputesItsDistance(String type, String point, double expected) throws IOException {
    String origin = type.endsWith("3D") ? "0 0 0" : "0 0";
    Problem problem =
        Samples.read(
            folder,
            """
            DIMENSION 2
            CAPACITY 1
            EDGE_WEIGHT_TYPE %s
            NODE_COORD_SECTION
            1 %s
            0 %s
            DEMAND_SECTION
            0 0
            1 1
            EOF
            """
                .formatted(type, point, origin));
    assertThat(problem.distance(problem.depots().get(0), problem.customers().get(0)))
        .isEqualTo(expected);
  }
}
