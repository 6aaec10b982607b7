package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves a small problem with any features by combining {@link AllRoutes}. */
public final class AllPlans {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Problem problem;

  /** By the number of routes, then the set of customers that they serve: the least cost. */
  private final double[][] covered;

  /** The best plan's figures. */
  public record Optimum(double cost, int routes) {}

  /** Coded rules are not supported. */
  public AllPlans(Problem problem) {
    this.problem = problem;
    int customers = problem.customers().size();
    covered = new double[customers + 1][1 << customers];
    Arrays.stream(covered).forEach(row -> Arrays.fill(row, NONE));
    covered[0][0] = 0;
    for (VehicleType type : problem.vehicleTypes()) {
      double[] routes = AllRoutes.cheapest(problem, type);
      for (int used = 0; used < Math.min(customers, type.count().orElse(customers)); used++) {
        addVehicle(routes);
      }
    }
  }

  /** Downwards, so that each entry is built from those that lack this vehicle. */
  private void addVehicle(double[] routes) {
    int all = routes.length - 1;
    for (int count = covered.length - 1; count > 0; count--) {
      for (int rest = 0; rest <= all; rest++) {
        double cost = covered[count - 1][rest];
        int free = cost == NONE ? 0 : all ^ rest;
        for (int route = free; route > 0; route = (route - 1) & free) {
          covered[count][rest | route] =
              Math.min(covered[count][rest | route], cost + routes[route]);
        }
      }
    }
  }

  /** Empty if there is no plan. */
  public Optional<Optimum> optimum() {
    Optimum best = null;
    for (int count = 0; count < covered.length; count++) {
      if (best != null && problem.objective() == Objective.VEHICLES_THEN_COST) {
        break;
      }
      for (int set = 0; set < covered[count].length; set++) {
        double cost = covered[count][set] == NONE ? NONE : covered[count][set] + penalties(set);
        if (cost < (best == null ? NONE : best.cost)) {
          best = new Optimum(cost, count);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether some routes serve these customers, and any or none of the others. */
  public boolean canServe(List<Customer> served) {
    int wanted = served.stream().mapToInt(each -> 1 << problem.customers().indexOf(each)).sum();
    return Arrays.stream(covered)
        .anyMatch(
            row ->
                IntStream.range(0, row.length)
                    .anyMatch(set -> (set & wanted) == wanted && row[set] < NONE));
  }

  private double penalties(int served) {
    double sum = 0;
    for (int i = 0; i < problem.customers().size(); i++) {
      Customer customer = problem.customers().get(i);
      Request request = problem.requestOf(customer).orElse(null);
      if ((served >> i & 1) == 0 && (request == null || request.pickup() == customer)) {
        sum += (request == null ? customer.penalty() : request.penalty()).orElse(NONE);
      }
    }
    return sum;
  }
}
