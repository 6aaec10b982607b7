package dev.colonnade.instances;

import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.RuleStops;
import dev.colonnade.instances.internal.formats.Limits;
import dev.colonnade.instances.internal.formats.Line;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the parts of a problem must agree on, which no part can tell by itself. */
final class Consistency {
  private Consistency() {}

  static void requireKnownStops(List<Rule> rules, List<Customer> customers) {
    Set<String> ids = Problem.ids(customers);
    for (Rule rule : rules) {
      for (String stop : RuleStops.of(rule)) {
        if (!ids.contains(stop)) {
          throw new InputException(
              "stops",
              "the rule " + rule.name() + " names " + Line.quote(stop) + ", which is no customer",
              Names.suggest("customer", stop, ids));
        }
      }
    }
  }

  static void requireKnownSkills(List<VehicleType> fleet, List<Customer> customers) {
    Set<String> offered = new LinkedHashSet<>();
    for (VehicleType type : fleet) {
      offered.addAll(type.skills());
    }
    for (Customer customer : customers) {
      for (String skill : customer.skills()) {
        if (!offered.contains(skill)) {
          throw new InputException(
              "skills",
              customer + " needs the skill " + Line.quote(skill) + ", which no vehicle type has",
              offered.isEmpty()
                  ? "give it to a vehicle type"
                  : Names.suggest("skill", skill, offered));
        }
      }
    }
  }

  /** The number of dimensions, each of which a stated capacity must cover. */
  static int dimensions(List<VehicleType> fleet, List<Customer> customers, List<Request> requests) {
    int dimensions = 1;
    for (VehicleType type : fleet) {
      dimensions = Math.max(dimensions, type.dimensions());
    }
    for (Customer customer : customers) {
      dimensions = Math.max(dimensions, customer.dimensions());
    }
    for (Request request : requests) {
      dimensions = Math.max(dimensions, request.dimensions());
    }
    if (dimensions > Limits.MOST_DIMENSIONS) {
      throw new InputException(
          "", "loads have " + dimensions + " dimensions", "give at most " + Limits.MOST_DIMENSIONS);
    }
    for (VehicleType type : fleet) {
      if (type.dimensions() > 0 && type.dimensions() < dimensions) {
        throw new InputException(
            "capacity",
            type + " has a capacity in " + type.dimensions() + " of " + dimensions + " dimensions",
            "give one for each dimension");
      }
    }
    return dimensions;
  }
}
