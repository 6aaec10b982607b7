package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.List;

/** The tables of Golden et al. (1984) and Taillard (1999): customers, then vehicle types. */
final class MixedFleet implements Format {
  private static final List<String> COLUMNS = List.of("id", "x", "y", "demand");
  private static final List<String> TYPE =
      List.of("capacity", "fixed cost", "cost per distance", "least count", "count");

  @Override
  public boolean recognises(Source source) {
    return Row.begins(source, 1, COLUMNS.size());
  }

  @Override
  public Problem read(Source source) {
    Problem.Builder problem = Problem.builder();
    int customers = Row.at(source, 0, "header", List.of("customers")).count("customers");
    Row depot = Row.at(source, 1, "customer", COLUMNS);
    depot.requireDepot("demand");
    depot.blame(() -> problem.depot(depot.id(0), d -> d.at(depot.number("x"), depot.number("y"))));
    for (int number = 1; number <= customers; number++) {
      Row row = Row.at(source, number + 1, "customer", COLUMNS);
      String id = row.id(number);
      row.blame(
          () ->
              problem.customer(
                  id, c -> c.at(row.number("x"), row.number("y")).demand(row.number("demand"))));
    }
    Row fleet = Row.at(source, customers + 2, "vehicle type", List.of("vehicle types"));
    int types = fleet.count("vehicle types");
    if (types == 0) {
      throw fleet.error("vehicle types", "the problem has no vehicle type", "add one");
    }
    for (int number = 1; number <= types; number++) {
      addType(problem, Row.at(source, customers + 2 + number, "vehicle type", TYPE), number);
    }
    Row.requireEnd(source, customers + 3 + types);
    return problem.build();
  }

  private static void addType(Problem.Builder problem, Row row, int number) {
    if (row.count("least count") > 0) {
      throw row.error(
          "least count", "Colonnade cannot honour a least number of vehicles", "give 0");
    }
    row.blame(
        () ->
            problem.vehicles(
                "type-" + number,
                v ->
                    v.capacity(row.number("capacity"))
                        .fixedCost(row.number("fixed cost"))
                        .costPerDistance(row.number("cost per distance"))
                        .count(row.count("count"))));
  }

  /** Numbers the customers and the types anew, from 1. */
  @Override
  public String write(Problem problem, boolean euclidean, String name) {
    Capability file = new Capability("a mixed-fleet file");
    file.allowOnly(
        problem, Feature.DEMAND, Feature.TYPES, Feature.FIXED_COST, Feature.DISTANCE_COST);
    file.requireExactPlane(problem, euclidean);
    List<Customer> customers = problem.customers();
    Depot depot = problem.depots().get(0);
    file.require(
        !hasWindow(depot) && customers.stream().noneMatch(MixedFleet::hasWindow), "windows");
    file.require(customers.stream().allMatch(c -> c.service() == 0), "service times");
    StringBuilder text = new StringBuilder();
    Row.append(text, customers.size());
    Row.append(text, 0, depot.x(), depot.y(), 0);
    for (int i = 0; i < customers.size(); i++) {
      Customer customer = customers.get(i);
      Row.append(text, i + 1, customer.x(), customer.y(), customer.demand());
    }
    Row.append(text, problem.vehicleTypes().size());
    for (VehicleType type : problem.vehicleTypes()) {
      int count = type.count().orElse(customers.size());
      Row.append(text, type.capacity(), type.fixedCost(), type.costPerDistance(), 0, count);
    }
    return text.toString();
  }

  private static boolean hasWindow(Place place) {
    return place.ready() > 0 || Double.isFinite(place.due());
  }
}
