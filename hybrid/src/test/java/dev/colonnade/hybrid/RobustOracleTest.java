package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.RobustSubject;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.translation.Counterpart;
import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.RobustChecker;
import dev.colonnade.instances.Simulation;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Margins;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Compares the robust checker, the network and the solver with all routes in all extreme cases. */
class RobustOracleTest {
  private static final int CASES = Integer.getInteger("colonnade.robustCases", 50);
  private static final int ROUTES = Integer.getInteger("colonnade.robustRoutes", 1000);
  private static final int FIRST = Integer.getInteger("colonnade.robustSeed", 0);
  private static final double ROUTE_COST = 1e6;
  private static final Tuning TREE_ALONE = new Tuning(2, 16, true, 0, 0, Long.MAX_VALUE, 4, 0);

  @Test
  void everyRouteAndEveryOptimumAgreeWithBruteForce() {
    int dearer = 0;
    int infeasible = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      UncertainCase given = UncertainCase.of(seed);
      Routes routes = new Routes(given, "seed " + seed + ", " + given.uncertainty());
      double optimum = routes.optimum(routes.robust);
      dearer += Double.isFinite(optimum) && optimum > routes.optimum(routes.plain) + 1e-6 ? 1 : 0;
      infeasible += Double.isFinite(optimum) ? 0 : 1;
      Solver solver =
          Solver.builder()
              .threads(1)
              .heuristics(seed % 8 == 0)
              .pricing(seed % 7 == 0 ? Pricing.CP : seed % 3 == 0 ? Pricing.HYBRID : Pricing.DP)
              .build();
      Tuning tuning = seed % 2 == 0 ? Tuning.DEFAULT : TREE_ALONE;
      Outcome outcome =
          RobustSubject.solve(
              solver.settings(), tuning, given.problem(), given.uncertainty(), null);
      assertOptimum(given, routes.name, optimum, outcome);
    }
    assertThat(dearer).isGreaterThan(CASES / 5);
    assertThat(infeasible).isBetween(CASES / 20, CASES / 2);
  }

  @Test
  void longerRoutesAtTheEdgeAreJudgedAsByBruteForce() {
    int robust = 0;
    int fragile = 0;
    for (int seed = 0; seed < ROUTES; seed++) {
      UncertainCase given = UncertainCase.aroundOneRoute(seed);
      Problem problem = given.problem();
      List<Customer> stops = problem.customers();
      Plan plan = Plan.builder().route("van", stops.stream().map(Customer::id).toList()).build();
      if (Checker.check(problem, plan).feasible()) {
        boolean survives =
            new ExtremeScenarios(given, problem.vehicleTypes().get(0), stops).areAllSurvived();
        assertThat(RobustChecker.check(problem, plan, given.uncertainty()).feasible())
            .as("the checker, seed %d", seed)
            .isEqualTo(survives);
        Network network = network(given);
        assertThat(isLegal(problem, network, 0, stops))
            .as("the network, seed %d", seed)
            .isEqualTo(survives);
        robust += survives ? 1 : 0;
        fragile += survives ? 0 : 1;
      }
    }
    assertThat(Math.min(robust, fragile)).isGreaterThan(ROUTES / 5);
  }

  private static Network network(UncertainCase given) {
    Counterpart counterpart = new Counterpart(given.problem(), given.uncertainty());
    return counterpart.complete(Translation.of(counterpart.problem()).network());
  }

  private static boolean isLegal(Problem problem, Network network, int type, List<Customer> stops) {
    Graph graph = network.graph(type);
    int[] vertices = new int[stops.size() + 2];
    for (int i = 1; i < vertices.length; i++) {
      vertices[i] =
          i > stops.size() ? graph.sink() : problem.customers().indexOf(stops.get(i - 1)) + 1;
      if (graph.arc(vertices[i - 1], vertices[i]) == Graph.NO_ARC) {
        return false;
      }
    }
    return graph.isLegal(network.path(type, vertices));
  }

  private static void assertOptimum(
      UncertainCase given, String name, double best, Outcome outcome) {
    if (!Double.isFinite(best)) {
      assertThat(outcome.status()).as(name).isEqualTo(Status.INFEASIBLE);
      assertThat(outcome.reasons()).as(name).isNotEmpty();
      return;
    }
    assertThat(outcome.status()).as(name).isEqualTo(Status.OPTIMAL);
    Plan plan = outcome.plan();
    double value = plan.cost() + routeCost(given.problem()) * plan.routes().size();
    assertThat(value).as(name).isCloseTo(best, within(1e-4));
    assertThat(RobustChecker.check(given.problem(), plan, given.uncertainty()))
        .as(name)
        .hasToString("feasible");
    assertThat(Simulation.run(given.problem(), plan, given.uncertainty(), 10, 1).failures())
        .as(name)
        .isZero();
  }

  private static double routeCost(Problem problem) {
    return problem.objective() == Objective.COST ? 0 : ROUTE_COST;
  }

  /** By vehicle type and set of customers, the cheapest route. */
  private static final class Routes {
    final String name;
    final double[][] plain;
    final double[][] robust;
    private final UncertainCase given;
    private final Problem problem;
    private final Problem lenient;
    private final Problem costed;
    private final Network network;

    Routes(UncertainCase given, String name) {
      this.given = given;
      this.name = name;
      problem = given.problem();
      lenient = allOptional(problem);
      Uncertainty uncertainty = given.uncertainty();
      costed =
          uncertainty.hasFixedTimetable()
              ? Margins.forFixedTimetable(problem, uncertainty)
              : problem;
      network = network(given);
      plain = new double[problem.vehicleTypes().size()][1 << problem.customers().size()];
      robust = new double[plain.length][plain[0].length];
      for (int type = 0; type < plain.length; type++) {
        Arrays.fill(plain[type], Double.POSITIVE_INFINITY);
        Arrays.fill(robust[type], Double.POSITIVE_INFINITY);
        grow(type, new ArrayList<>(), 0, 0);
      }
    }

    private static Problem allOptional(Problem problem) {
      Problem.Builder builder = problem.toBuilder();
      problem.requests().forEach(r -> builder.changeRequest(r.pickup().id(), d -> d.optional(0)));
      problem.customers().stream()
          .filter(customer -> problem.requestOf(customer).isEmpty())
          .forEach(customer -> builder.changeCustomer(customer.id(), d -> d.optional(0)));
      return builder.build();
    }

    private void grow(int type, List<Customer> stops, int set, int open) {
      if (open == 0 && set != 0) {
        judge(type, stops, set);
      }
      for (int i = 0; i < problem.customers().size(); i++) {
        Customer next = problem.customers().get(i);
        Request request = problem.requestOf(next).orElse(null);
        int change = request == null ? 0 : request.pickup() == next ? 1 : -1;
        if ((set >> i & 1) == 0
            && (change >= 0 || stops.contains(request.pickup()))
            && stops.stream().allMatch(stop -> stop.ready() <= next.due())) {
          stops.add(next);
          grow(type, stops, set | 1 << i, open + change);
          stops.remove(stops.size() - 1);
        }
      }
    }

    private void judge(int k, List<Customer> stops, int set) {
      VehicleType type = problem.vehicleTypes().get(k);
      Plan plan =
          Plan.builder().route(type.id(), stops.stream().map(Customer::id).toList()).build();
      Optional<Plan.Route> nominal = Checker.schedule(problem, plan.routes().get(0));
      if (nominal.isEmpty()
          || (!problem.rules().isEmpty() && !Checker.check(lenient, plan).feasible())) {
        return;
      }
      plain[k][set] = Math.min(plain[k][set], nominal.get().cost());
      boolean survives = new ExtremeScenarios(given, type, stops).areAllSurvived();
      assertThat(RobustChecker.check(lenient, plan, given.uncertainty()).feasible())
          .as("the checker on %s, %s", plan, name)
          .isEqualTo(survives);
      assertThat(isLegal(problem, network, k, stops))
          .as("the network on %s, %s", plan, name)
          .isEqualTo(survives);
      if (survives) {
        double cost = Checker.schedule(costed, plan.routes().get(0)).orElseThrow().cost();
        robust[k][set] = Math.min(robust[k][set], cost);
      }
    }

    double optimum(double[][] routes) {
      double[] best = new double[routes[0].length];
      Arrays.setAll(best, this::penalties);
      for (int type = 0; type < routes.length; type++) {
        for (int van = 0; van < problem.vehicleTypes().get(type).count().orElseThrow(); van++) {
          for (int set = best.length - 1; set > 0; set--) {
            for (int part = set; part > 0; part = (part - 1) & set) {
              best[set] =
                  Math.min(best[set], best[set ^ part] + routes[type][part] + routeCost(problem));
            }
          }
        }
      }
      return best[best.length - 1];
    }

    private double penalties(int set) {
      double sum = 0;
      for (int i = 0; i < problem.customers().size(); i++) {
        Customer customer = problem.customers().get(i);
        if ((set >> i & 1) != 0) {
          sum +=
              problem
                  .requestOf(customer)
                  .map(request -> request.penalty().orElse(Double.POSITIVE_INFINITY) / 2)
                  .orElse(customer.penalty().orElse(Double.POSITIVE_INFINITY));
        }
      }
      return sum;
    }
  }
}
