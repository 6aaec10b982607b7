package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Fleets, requests and the richer customers, as the builder takes them. */
class ModelTest {
  private static Problem.Builder base() {
    return Problem.builder()
        .depot("hub", d -> d.at(0, 0).window(5, 100))
        .vehicles("van", v -> v.capacity(4).skills("lift").shift(0, 90))
        .customer("a", c -> c.at(3, 4))
        .customer("b", c -> c.at(6, 8))
        .customer("A", c -> c.at(0, 1))
        .customer("B", c -> c.at(0, 2));
  }

  private static Problem paired() {
    return base().request("a", "A", r -> r.load(2).maxRide(9)).request("b", "B", r -> {}).build();
  }

  private static void assertRefused(Consumer<Problem.Builder> change, String... words) {
    assertThatThrownBy(
            () -> {
              Problem.Builder builder = base();
              change.accept(builder);
              builder.build();
            })
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void badInputIsRefusedWithItsId() {
    assertRefused(p -> p.request("a", "Z", r -> {}), "from a to Z", "lacks its delivery");
    assertRefused(p -> p.request("a", "a", r -> {}), "customer a is both ends");
    assertRefused(
        p -> p.request("a", "A", r -> {}).request("b", "A", r -> {}), "customer A is an end of");
    assertRefused(p -> p.request("a", "A", r -> r.load(-1)), "from a to A", "negative load");
    assertRefused(
        p -> p.request("a", "A", r -> {}).changeCustomer("A", c -> c.optional(1)),
        "customer A is optional");
    assertRefused(p -> p.vehicles("bus", v -> v.end("yard")), "bus", "unknown depot yard");
    assertRefused(p -> p.changeCustomer("b", c -> c.skills("lfit")), "customer b", "\"lift\"");
    assertRefused(p -> p.changeCustomer("b", c -> c.demand(1, 2)), "van", "1 of 2 dimensions");
    assertRefused(p -> p.changeCustomer("b", c -> c.softWindow(5, 4, 1, 1)), "b has a soft window");
    assertRefused(
        p -> p.vehicles("bus", v -> v.distances(List.of("hub"), new double[2][2])),
        "the matrix of vehicle type bus has 2 rows");
    assertRefused(
        p -> p.vehicles("bus", v -> v.travelTimes(List.of("hub"), new double[1][1])),
        "bus has no row for customer a");
    assertRefused(p -> p.removeCustomer("c"), "\"c\" is no customer");
  }

  @Test
  void windowsAreSortedAndMerged() {
    Customer customer =
        base()
            .changeCustomer("a", c -> c.window(30, 40).window(5, 10).window(10, 12).window(31, 33))
            .build()
            .customers()
            .get(0);
    assertThat(customer.windows()).containsExactly(new Window(5, 12), new Window(30, 40));
    assertThat(List.of(customer.ready(), customer.due())).containsExactly(5.0, 40.0);
  }

  @Test
  void aTypeHasItsOwnRoadsOrThoseOfTheProblem() {
    double[][] slow = {{0, 7}, {8, 0}};
    Problem problem =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0))
            .customer("a", c -> c.at(3, 4))
            .vehicles("bike", v -> v.travelTimes(List.of("a", "hub"), slow))
            .vehicles("truck", v -> v.distances(List.of("hub", "a"), slow))
            .vehicles("van", v -> {})
            .build();
    Place hub = problem.depots().get(0);
    Place a = problem.customers().get(0);
    assertThat(problem.vehicleTypes())
        .extracting(t -> List.of(problem.distance(t, hub, a), problem.travelTime(t, hub, a)))
        .containsExactly(List.of(5.0, 8.0), List.of(7.0, 7.0), List.of(5.0, 5.0));
    assertThat(problem.distance(hub, a)).isEqualTo(5);
  }

  @Test
  void theFirstCustomersOfRequestsAreWholeRequests() {
    Problem first = paired().withFirstCustomers(1);
    assertThat(first.customers()).extracting(Customer::id).containsExactly("a", "A");
    assertThat(first.distance(first.depots().get(0), first.requests().get(0).delivery())).isOne();
    Problem mixed = base().request("b", "A", r -> {}).build();
    assertThat(mixed.withFirstCustomers(3).requests()).hasSize(1);
    assertThatThrownBy(() -> mixed.withFirstCustomers(2)).hasMessageContaining("from b to A");
  }

  @Test
  void aPrefilledBuilderChangesOnlyWhatItIsTold() {
    Problem original =
        paired()
            .withRidesAlone()
            .withObjective(Objective.VEHICLES_THEN_COST)
            .withRules(List.of(Rule.first("b")));
    Problem changed =
        original.toBuilder()
            .removeRequest("b")
            .removeCustomer("b")
            .changeCustomer("B", c -> c.window(7, 8))
            .changeRequest("a", r -> r.optional(3))
            .changeDepot("hub", d -> d.at(1, 1))
            .depot("yard", d -> d.at(9, 9))
            .changeVehicles("van", v -> v.end("yard"))
            .build();
    assertThat(changed.rules()).isEmpty();
    assertThat(changed.objective()).isEqualTo(Objective.VEHICLES_THEN_COST);
    assertThat(changed.customers().get(2).windows()).containsExactly(new Window(7, 8));
    assertThat(changed.requests())
        .extracting(r -> List.of(r.load(0), r.maxRide(), r.ridesAlone(), r.penalty().orElse(0)))
        .containsExactly(List.of(2.0, 9.0, true, 3.0));
    VehicleType van = changed.vehicleTypes().get(0);
    assertThat(List.of(van.start().x(), van.end().orElseThrow().x())).containsExactly(1.0, 9.0);
    assertThat(List.of(van.earliestDeparture(), van.latestReturn())).containsExactly(5.0, 90.0);
    assertThat(original.vehicleTypes().get(0).end()).contains(original.depots().get(0));
    assertThat(Samples.content(original.toBuilder().build())).isEqualTo(Samples.content(original));
  }
}
