package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.Optional;

/**
 * What the whole-problem model holds: round trips from each type's depot, one window for each
 * customer, one dimension of demand, and the least distance.
 */
final class Scope {
  private Scope() {}

  /** Throws an {@link InputException} that names the first feature beyond that. */
  static void require(Problem problem) {
    refuse(
        problem.objective() != Objective.COST, "the objective of fewest vehicles", "the problem");
    refuse(problem.dimensions() > 1, "loads in several dimensions", "the problem");
    refuse(!problem.requests().isEmpty(), "the requests", "the problem");
    for (VehicleType type : problem.vehicleTypes()) {
      refuse(type.fixedCost() > 0, "the fixed cost", type);
      refuse(type.costPerDistance() != 1, "the cost per distance", type);
      refuse(type.costPerTime() > 0, "the cost per time", type);
      refuse(!type.end().equals(Optional.of(type.start())), "the end of the routes", type);
      refuse(type.earliestDeparture() > type.start().ready(), "the shift", type);
      refuse(type.latestReturn() < type.start().due(), "the shift", type);
      refuse(Double.isFinite(type.maxDuration()), "the longest duration", type);
      refuse(type.hasOwnRoads(), "the matrices", type);
    }
    for (Customer customer : problem.customers()) {
      refuse(customer.windows().size() > 1, "the several windows", customer);
      refuse(customer.softWindow().isPresent(), "the soft window", customer);
      refuse(customer.penalty().isPresent(), "the penalty", customer);
      refuse(customer.isBackhaul(), "the backhaul", customer);
      refuse(customer.collects(), "the collection", customer);
      refuse(!customer.skills().isEmpty(), "the skills", customer);
    }
  }

  private static void refuse(boolean present, String feature, Object owner) {
    if (present) {
      throw new InputException(
          "problem",
          "the whole-problem model cannot hold " + feature + " of " + owner,
          "solve by branch, cut and price");
    }
  }
}
