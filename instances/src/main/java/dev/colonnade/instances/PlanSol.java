package dev.colonnade.instances;

import dev.colonnade.instances.internal.Decimals;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.VehicleNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The solution files of CVRPLIB, which number the customers by position. Where there are several
 * vehicle types, route k is that of vehicle k.
 */
final class PlanSol {
  private static final double THOUSANDTHS = 1000;
  private static final int MOST_LINES = 100_000;

  private PlanSol() {}

  /** Depots that are the nodes 1, 2 and so on take the numbers from 0. */
  private static int firstNumber(Problem problem) {
    List<Depot> depots = problem.depots();
    for (int i = 0; i < depots.size(); i++) {
      if (!depots.get(i).id().equals(Integer.toString(i + 1))) {
        return 1;
      }
    }
    return depots.size();
  }

  static Plan read(Source source, Problem problem) {
    Plan.Builder plan = Plan.builder();
    VehicleNumbers vehicles =
        problem.vehicleTypes().size() > 1 ? new VehicleNumbers(problem) : null;
    double cost = Double.NaN;
    boolean begun = false;
    for (Line line : source.lines()) {
      if (line.word().equalsIgnoreCase("Route")) {
        List<String> stops = stops(line, problem.customers(), firstNumber(problem));
        if (vehicles == null) {
          plan.route(problem.vehicleTypes().get(0).id(), stops);
        } else if (!stops.isEmpty()) {
          plan.route(type(line, vehicles), stops);
        }
        begun = true;
      } else if (line.word().equalsIgnoreCase("Cost")) {
        if (!Double.isNaN(cost)) {
          throw line.error("Cost", "the file states a second cost", "keep one plan in a file");
        }
        cost = line.decimal("Cost", line.value().text());
        if (problem.rounding() == Rounding.ROUND3 && !line.text().contains(".")) {
          cost /= THOUSANDTHS;
        }
        begun = true;
      } else if (begun && line.word().isEmpty() && !line.text().startsWith("#")) {
        throw line.error(
            "Route",
            Line.quote(line.text()) + " belongs to no route",
            "write each route on one line, as in Route #1: 5 3 7");
      }
    }
    if (!begun) {
      throw source
          .lines()
          .get(0)
          .error("", "the file holds no plan", "give JSON, or lines such as Route #1: 5 3 7");
    }
    return new Plan(plan.build().routes(), List.of(), cost);
  }

  private static String type(Line line, VehicleNumbers vehicles) {
    String label = line.text().substring(line.word().length(), line.text().indexOf(':'));
    int number = line.whole("Route", label.replace('#', ' ').trim());
    return vehicles
        .typeOf(number)
        .orElseThrow(
            () ->
                line.error(
                    "Route",
                    "there is no vehicle number " + number,
                    "give each route the number of its vehicle, or give the plan as JSON"));
  }

  private static List<String> stops(Line line, List<Customer> customers, int first) {
    int colon = line.text().indexOf(':');
    if (colon < 0) {
      throw line.error("Route", "the line has no colon", "write it as in Route #1: 5 3 7");
    }
    List<String> ids = new ArrayList<>();
    for (String token : line.from(colon + 1).fields()) {
      int position = line.whole("Route", token);
      if (position < first || position - first >= customers.size()) {
        throw line.error(
            "Route",
            "there is no customer number " + position + " among " + customers.size(),
            position < first
                ? "number the customers from " + first + ", and leave out the depot"
                : "check that the plan is for this problem and this number of customers");
      }
      ids.add(customers.get(position - first).id());
    }
    return ids;
  }

  static String write(Problem problem, Plan plan) {
    Map<String, Integer> positions = new HashMap<>();
    for (Customer customer : problem.customers()) {
      positions.put(customer.id(), positions.size() + firstNumber(problem));
    }
    StringBuilder text = new StringBuilder();
    long written = 0;
    for (Map.Entry<Long, Plan.Route> route : numbered(problem, plan).entrySet()) {
      // Other programs count the lines, so the vehicles that stay at home get one too.
      while (++written < route.getKey() && route.getKey() <= MOST_LINES) {
        text.append("Route #").append(written).append(":\n");
      }
      text.append("Route #").append(route.getKey()).append(':');
      for (Plan.Stop stop : route.getValue().stops()) {
        Integer position = positions.get(stop.id());
        if (position == null) {
          throw new InputException(
              "id", stop.id() + " is no customer", "give the problem that the plan is for");
        }
        text.append(' ').append(position);
      }
      text.append('\n');
    }
    double cost =
        Double.isNaN(plan.cost()) ? Checker.check(problem, plan).plan().cost() : plan.cost();
    String figure = Decimals.exact(cost);
    boolean ambiguous = problem.rounding() == Rounding.ROUND3 && !figure.contains(".");
    return text.append("Cost ").append(figure).append(ambiguous ? ".0\n" : "\n").toString();
  }

  private static Map<Long, Plan.Route> numbered(Problem problem, Plan plan) {
    VehicleNumbers vehicles =
        problem.vehicleTypes().size() > 1 ? new VehicleNumbers(problem) : null;
    Map<Long, Plan.Route> routes = new TreeMap<>();
    Map<String, Integer> used = new HashMap<>();
    for (Plan.Route route : plan.routes()) {
      int index = used.merge(route.vehicle(), 1, Integer::sum) - 1;
      long number =
          vehicles == null ? routes.size() + 1 : vehicles.numberOf(route.vehicle(), index);
      if (number == 0) {
        throw new InputException(
            "vehicle",
            "the fleet has no vehicle left of the type " + route.vehicle(),
            "write the plan as .json");
      }
      routes.put(number, route);
    }
    return routes;
  }
}
