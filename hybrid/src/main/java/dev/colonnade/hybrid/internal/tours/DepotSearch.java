package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TripProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes plans from chains of trips by two flows in turn, each of which is exact for its part: one
 * gives the chains their depots, and the other chains each depot's trips anew.
 */
final class DepotSearch {
  private final TripProblem problem;
  private final FleetFlow.Prices prices;
  private final Standing standing;

  DepotSearch(TripProblem problem, FleetFlow.Prices prices, Standing standing) {
    this.problem = problem;
    this.prices = prices;
    this.standing = standing;
  }

  /** Offers the standing plans for as long as they get cheaper. */
  void improve(List<int[]> first) {
    List<int[]> chains = first;
    double cost = Double.POSITIVE_INFINITY;
    for (int[] homes = assign(chains); homes != null; homes = assign(chains)) {
      double reached = standing.offer(plan(chains, homes)).cost();
      if (reached >= cost || problem.depotCount() == 1) {
        return;
      }
      cost = reached;
      int[] homeOfTrip = new int[problem.size()];
      for (int chain = 0; chain < homes.length; chain++) {
        for (int trip : chains.get(chain)) {
          homeOfTrip[trip] = homes[chain];
        }
      }
      chains = chain(homeOfTrip).orElse(chains);
    }
  }

  /** The cheapest chains for a depot of each trip, if each depot can run its trips. */
  Optional<List<int[]>> chain(int[] homes) {
    List<int[]> chains = new ArrayList<>();
    for (int each = 0; each < problem.depotCount(); each++) {
      int depot = each;
      int[] trips =
          IntStream.range(problem.depotCount(), homes.length)
              .filter(trip -> homes[trip] == depot)
              .toArray();
      FleetFlow flow = new FleetFlow(problem, new int[] {depot}, problem::vehicles, trips, prices);
      if (!flow.solve(standing)) {
        return Optional.empty();
      }
      chains.addAll(flow.chains());
    }
    return Optional.of(chains);
  }

  /** The cheapest depots for the chains, if there is room for all. */
  private int @Nullable [] assign(List<int[]> chains) {
    int count = chains.size();
    int end = count + problem.depotCount();
    MinCostFlow flow = new MinCostFlow(end + 1);
    flow.demand(end, count);
    for (int depot = 0; depot < problem.depotCount(); depot++) {
      flow.arc(count + depot, end, problem.vehicles(depot), 0);
      for (int chain = 0; chain < count; chain++) {
        int first = chains.get(chain)[0];
        int last = chains.get(chain)[chains.get(chain).length - 1];
        if (Double.isFinite(problem.cost(depot, first) + problem.cost(last, depot))) {
          flow.arc(chain, count + depot, 1, prices.of(depot, first) + prices.of(last, depot));
        }
      }
    }
    for (int chain = 0; chain < count; chain++) {
      if (!flow.send(chain)) {
        return null;
      }
    }
    return IntStream.range(0, count).map(chain -> flow.successor(chain) - count).toArray();
  }

  private Plan plan(List<int[]> chains, int[] homes) {
    Plan.Builder plan = Plan.builder();
    for (int chain = 0; chain < homes.length; chain++) {
      plan.route(
          problem.id(homes[chain]),
          Arrays.stream(chains.get(chain)).mapToObj(problem::id).toList());
    }
    return plan.build();
  }
}
