package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pickup-and-delivery table of Li and Lim (2001), in which each stop names its partner. */
final class LiLim implements Format {
  private static final List<String> HEADER = List.of("vehicles", "capacity", "speed");
  private static final List<String> COLUMNS =
      List.of(
          "id", "x", "y", "demand", "ready time", "due time", "service time", "pickup", "delivery");

  @Override
  public boolean recognises(Source source) {
    return Row.begins(source, HEADER.size(), COLUMNS.size());
  }

  @Override
  public Problem read(Source source) {
    Problem.Builder problem = Problem.builder().objective(Objective.VEHICLES_THEN_COST);
    Row header = Row.at(source, 0, "header", HEADER);
    header.blame(
        () ->
            problem.vehicles(
                "vehicle",
                v -> v.count(header.count("vehicles")).capacity(header.number("capacity"))));
    Row depot = Row.at(source, 1, "stop", COLUMNS);
    depot.requireDepot("demand", "service time", "pickup", "delivery");
    depot.blame(
        () ->
            problem.depot(
                depot.id(0),
                d ->
                    d.at(depot.number("x"), depot.number("y"))
                        .window(depot.number("ready time"), depot.number("due time"))));
    List<Row> rows = new ArrayList<>(List.of(depot));
    for (int id = 1; id + 1 < source.lines().size(); id++) {
      Row row = Row.at(source, id + 1, "stop", COLUMNS);
      DialARide.addStop(problem, row, row.id(id));
      rows.add(row);
    }
    for (Row row : rows.subList(1, rows.size())) {
      if ((row.count("pickup") == 0) == (row.count("delivery") == 0)) {
        throw row.error(
            "delivery",
            "stop " + row.count("id") + " is not clearly a pickup or a delivery",
            "name its partner in one of the last two columns, and give 0 in the other");
      } else if (row.count("delivery") == 0) {
        partner(rows, row, "delivery", "pickup");
      } else {
        double load = DialARide.pairedLoad(row, partner(rows, row, "pickup", "delivery"), "demand");
        String pickup = Integer.toString(row.count("id"));
        String delivery = Integer.toString(row.count("delivery"));
        row.blame(() -> problem.request(pickup, delivery, r -> r.load(load)));
      }
    }
    return problem.build();
  }

  /** The row that a stop names as its other end, and which must name it in turn. */
  private static Row partner(List<Row> rows, Row row, String role, String other) {
    int id = row.count(other);
    String fault = role + " " + row.count("id") + " has no " + other + ", since ";
    if (id >= rows.size()) {
      throw row.error(
          other,
          fault + "there is no stop " + id,
          "correct it, and check that the file is not cut off");
    }
    if (rows.get(id).count(role) != row.count("id")) {
      throw row.error(
          other, fault + "stop " + id + " does not name it", "make the two rows name each other");
    }
    return rows.get(id);
  }

  /** Numbers the stops anew, from 1 in their order. */
  @Override
  public String write(Problem problem, boolean euclidean, String name) {
    Capability file = new Capability("a Li and Lim file");
    file.allowOnly(problem, Feature.REQUESTS, Feature.FEWEST_VEHICLES);
    file.requireExactPlane(problem, euclidean);
    file.require(Feature.FEWEST_VEHICLES.isIn(problem), "any objective but fewest vehicles");
    file.require(
        problem.customers().size() == 2 * problem.requests().size(),
        "a customer outside a request");
    Map<String, Integer> numbers = new HashMap<>();
    problem.customers().forEach(customer -> numbers.put(customer.id(), numbers.size() + 1));
    VehicleType type = problem.vehicleTypes().get(0);
    Depot depot = type.start();
    StringBuilder text = new StringBuilder();
    Row.append(text, type.count().orElse(problem.requests().size()), type.capacity(), 1);
    Row.append(text, 0, depot.x(), depot.y(), 0, depot.ready(), file.due(depot), 0, 0, 0);
    for (Customer stop : problem.customers()) {
      Request request = problem.requestOf(stop).orElseThrow();
      boolean pickup = request.pickup().equals(stop);
      int partner = numbers.getOrDefault((pickup ? request.delivery() : request.pickup()).id(), 0);
      Row.append(
          text,
          numbers.getOrDefault(stop.id(), 0),
          stop.x(),
          stop.y(),
          pickup ? request.load(0) : -request.load(0),
          stop.ready(),
          file.due(stop),
          stop.service(),
          pickup ? 0 : partner,
          pickup ? partner : 0);
    }
    return text.toString();
  }
}
