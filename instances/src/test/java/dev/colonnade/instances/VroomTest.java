package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VroomTest {
  static final String INPUT =
      """
      {"vehicles": [
        {"id": 1, "start_index": 0, "end_index": 0, "capacity": [4], "time_window": [0, 900]},
        {"id": 2, "start_index": 0, "end_index": 0, "capacity": [4], "time_window": [0, 900]},
        {"id": 5, "start_index": 0, "capacity": [2], "skills": [7], "speed_factor": 2,
         "costs": {"fixed": 50, "per_hour": 7200, "per_km": 10}, "breaks": []},
        {"id": 6, "end_index": 3, "capacity": [1], "costs": {"per_hour": 1800}}],
       "jobs": [{"id": 1, "location_index": 1, "location": [4.3, 50.8], "setup": 5, "service": 10,
         "delivery": [1], "pickup": [2], "skills": [7], "time_windows": [[0, 60], [100, 200]]}],
       "shipments": [{"amount": [3], "priority": 0,
         "pickup": {"id": 1, "location_index": 2}, "delivery": {"id": 1, "location_index": 3}}],
       "matrices": {"car": {
         "durations": [[0, 10, 20, 30], [11, 0, 21, 31], [12, 22, 0, 32], [13, 23, 33, 0]],
         "distances": [[0, 100, 200, 300], [1, 0, 2, 3], [1, 2, 0, 3], [1, 2, 3, 0]]}}}
      """;

  @TempDir Path folder;

  @Test
  void tasksKeepTheirMeaning() throws IOException {
    Problem problem = Samples.read(folder, INPUT);
    Customer job = problem.customers().get(0);
    assertThat(
            List.of(job.id(), job.y(), job.service(), job.demand(), job.collect(0), job.skills()))
        .isEqualTo(List.of("1", 50.8, 15.0, 1.0, 2.0, Set.of("7")));
    assertThat(job.windows()).containsExactly(new Window(0, 60), new Window(100, 200));
    assertThat(problem.requests().get(0)).hasToString("the request from pickup-1 to delivery-1");
    assertThat(problem.requests().get(0).load(0)).isEqualTo(3);
  }

  @Test
  void equalVehiclesShareATypeAndEachPaysByItsOwnRates() throws IOException {
    Problem problem = Samples.read(folder, INPUT);
    List<VehicleType> fleet = problem.vehicleTypes();
    Customer job = problem.customers().get(0);
    assertThat(fleet).extracting(VehicleType::id).containsExactly("1-2", "5", "6");
    assertThat(fleet.get(0).count()).hasValue(2);
    assertThat(problem.distance(fleet.get(0), job, fleet.get(0).start())).isEqualTo(11);
    VehicleType fast = fleet.get(1);
    assertThat(fast.end()).isEmpty();
    assertThat(problem.travelTime(fast, fast.start(), job)).isEqualTo(5);
    assertThat(problem.distance(fast, fast.start(), job)).isEqualTo(5 * 2 + 0.1 * 10);
    VehicleType loose = fleet.get(2);
    assertThat(problem.distance(loose, loose.start(), job)).isZero();
    assertThat(loose.costPerDistance()).isEqualTo(0.5);
  }

  @Test
  void withoutMatricesASpeedGivesSecondsOnStraightLines() throws IOException {
    String text =
        "{\"vehicles\": [{\"id\": 1, \"start\": [4, 50]}], \"jobs\": [{\"id\": 1, \"location\": [4, 51]}]}";
    Path file = Files.writeString(folder.resolve("plain"), text);
    Problem problem = ProblemFiles.reader().speed(36).read(file);
    assertThat(problem.distance(problem.depots().get(0), problem.customers().get(0)))
        .isEqualTo(11120);
    assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageContaining("give a --speed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "priority": 0       | "priority": 9            | shipments[0].priority: Colonnade cannot
          "breaks": []        | "breaks": [{"id": 1}]    | cannot honour "breaks"
          "breaks": []        | "max_distance": 0        | cannot honour "max_distance"
          "breaks": []        | "max_tasks": 3           | unless all vehicles have the same
          "fixed": 50         | "per_task_hour": 1       | cannot honour "per_task_hour"
          "location_index": 1 | "location_index": 2      | "setup" at a location that a task shares
          "location_index": 2 | "location_index": 2000000000 | outside a matrix of 4 rows
          "distances"         | "costs"                  | cannot honour "per_km"
          "service"           | "servise"                | the nearest field is "service"
          "amount": [3]       | "amount": [3, 1]         | 2 numbers where others have 1
          """)
  void whatCannotBeHonouredIsRefusedByName(String right, String wrong, String message) {
    assertThatThrownBy(() -> Samples.read(folder, INPUT.replace(right, wrong)))
        .hasMessageContaining(message);
  }
}
