package example;

import dev.colonnade.hybrid.plugin.CutPlugin;
import dev.colonnade.hybrid.plugin.LegCut;
import dev.colonnade.hybrid.plugin.LegSum;
import dev.colonnade.hybrid.plugin.LpSolution;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Enough vehicles enter the customers of any two overlapping routes to bring their demand. */
public final class CapacityCuts implements CutPlugin {
  @Override
  public String name() {
    return "capacity";
  }

  @Override
  public List<LegCut> separate(LpSolution solution) {
    Problem problem = solution.problem();
    List<LegCut> cuts = new ArrayList<>();
    // The cuts hold only where every demand must be brought from a depot.
    if (!problem.requests().isEmpty()
        || problem.customers().stream().anyMatch(c -> c.penalty().isPresent() || c.isBackhaul())) {
      return cuts;
    }
    List<LpSolution.Route> routes = solution.routes();
    for (int i = 0; i < routes.size(); i++) {
      for (int j = 0; j <= i; j++) {
        BitSet set = customers(routes.get(i));
        if (set.intersects(customers(routes.get(j)))) {
          set.or(customers(routes.get(j)));
          cuts.add(cut(problem, set));
        }
      }
    }
    return cuts;
  }

  private static BitSet customers(LpSolution.Route route) {
    BitSet set = new BitSet();
    route.customers().forEach(set::set);
    return set;
  }

  private static LegCut cut(Problem problem, BitSet set) {
    List<Customer> customers = problem.customers();
    LegSum.Builder entering = LegSum.builder();
    for (int from = LegSum.DEPOT; from < customers.size(); from++) {
      if (from == LegSum.DEPOT || !set.get(from)) {
        for (int to : set.stream().toArray()) {
          entering.add(from, to, 1);
        }
      }
    }
    double demand = set.stream().mapToDouble(i -> customers.get(i).demand()).sum();
    double capacity =
        problem.vehicleTypes().stream().mapToDouble(VehicleType::capacity).max().orElseThrow();
    return entering.build().atLeast(Math.max(1, (int) Math.ceil(demand / capacity - 1e-6)));
  }
}
