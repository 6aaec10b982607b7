package dev.colonnade.instances;

import dev.colonnade.instances.internal.Decimals;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The solution files of CVRPLIB, which number the customers by position from 1. */
final class PlanSol {
  private static final String NO_TYPES = "a .sol file cannot tell several vehicle types apart";

  private PlanSol() {}

  static Plan read(Source source, Problem problem) {
    if (problem.vehicleTypes().size() > 1) {
      throw source.lines().get(0).error("", NO_TYPES, "give the plan as JSON");
    }
    Plan.Builder plan = Plan.builder();
    double cost = Double.NaN;
    boolean begun = false;
    for (Line line : source.lines()) {
      if (line.word().equalsIgnoreCase("Route")) {
        plan.route(problem.vehicleTypes().get(0).id(), stops(line, problem.customers()));
        begun = true;
      } else if (line.word().equalsIgnoreCase("Cost")) {
        if (!Double.isNaN(cost)) {
          throw line.error("Cost", "the file states a second cost", "keep one plan in a file");
        }
        cost = line.decimal("Cost", line.value().text());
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

  private static List<String> stops(Line line, List<Customer> customers) {
    int colon = line.text().indexOf(':');
    if (colon < 0) {
      throw line.error("Route", "the line has no colon", "write it as in Route #1: 5 3 7");
    }
    List<String> ids = new ArrayList<>();
    for (String token : line.from(colon + 1).fields()) {
      int position = line.whole("Route", token);
      if (position < 1 || position > customers.size()) {
        throw line.error(
            "Route",
            "there is no customer number " + position + " among " + customers.size(),
            position < 1
                ? "number the customers from 1, and leave out the depot"
                : "check that the plan is for this problem and this number of customers");
      }
      ids.add(customers.get(position - 1).id());
    }
    return ids;
  }

  static String write(Problem problem, Plan plan) {
    if (problem.vehicleTypes().size() > 1) {
      throw new InputException("", NO_TYPES, "write the plan as .json");
    }
    Map<String, Integer> positions = new HashMap<>();
    for (Customer customer : problem.customers()) {
      positions.put(customer.id(), positions.size() + 1);
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < plan.routes().size(); i++) {
      text.append("Route #").append(i + 1).append(':');
      for (Plan.Stop stop : plan.routes().get(i).stops()) {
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
    return text.append("Cost ").append(Decimals.exact(cost)).append('\n').toString();
  }
}
