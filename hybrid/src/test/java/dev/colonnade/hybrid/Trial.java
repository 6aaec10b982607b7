package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.Snapshot;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.lp.LpEngines;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** One solve with chosen settings and thresholds, which records the plans and bounds on the way. */
final class Trial {
  static final Set<CutFamily> ALL_CUTS = EnumSet.allOf(CutFamily.class);

  /** Branch and price over ng-routes, with nothing else. */
  static final Tuning PLAIN = new Tuning(8, 8, false, 0, 0, Long.MAX_VALUE, 4, 0);

  /** Thresholds that between them force each optional step on small problems. */
  static final List<Tuning> FORCING =
      List.of(
          Tuning.DEFAULT,
          new Tuning(2, 2, false, 0, 0, Long.MAX_VALUE, 1, 0),
          new Tuning(2, 4, true, 0, 0, Long.MAX_VALUE, 8, 0),
          new Tuning(2, 2, true, 100_000, 0, Long.MAX_VALUE, 4, 0),
          new Tuning(1, 3, true, 100_000, 100_000, Long.MAX_VALUE, 4, 0),
          new Tuning(3, 3, true, 20, 0, Long.MAX_VALUE, 2, 0),
          new Tuning(2, 3, true, 0, 0, 1, 1, 0));

  Pricing pricing = Pricing.DP;
  Lp lp = Lp.AUTO;
  Set<CutFamily> cuts = ALL_CUTS;
  Tuning tuning = Tuning.DEFAULT;
  boolean heuristics;
  int threads = 1;
  long nodeLimit = Long.MAX_VALUE;
  Plan initial;

  final List<Plan> plans = new ArrayList<>();
  double highestBound = Double.NEGATIVE_INFINITY;

  /** How many seeds to try: as a property says, else the full number in CI and fewer elsewhere. */
  static int count(String property, int quick, int full) {
    return Integer.getInteger(
        property, Boolean.parseBoolean(System.getenv("COLONNADE_REQUIRE_ALL")) ? full : quick);
  }

  /** The engines that can be had here; all three where the environment requires that. */
  static List<Lp> engines() {
    List<Lp> engines = new ArrayList<>(List.of(Lp.HIGHS));
    if (LpEngines.embedded().name().equals("clp")) {
      engines.add(Lp.CLP);
    }
    if (LpEngines.configuredCplex().isPresent()) {
      engines.add(Lp.CPLEX);
    }
    if (Boolean.parseBoolean(System.getenv("COLONNADE_REQUIRE_ALL"))) {
      assertThat(engines).hasSize(3);
    }
    return engines;
  }

  Outcome solve(Problem problem) {
    Settings settings =
        new Settings(
            null,
            0,
            nodeLimit,
            threads,
            0,
            pricing,
            lp,
            cuts,
            heuristics,
            this::record,
            () -> false);
    return SolveRun.solve(settings, tuning, problem, initial);
  }

  private void record(Snapshot snapshot) {
    highestBound = Math.max(highestBound, snapshot.lowerBound());
    if (snapshot.plan() != null
        && (plans.isEmpty() || plans.get(plans.size() - 1) != snapshot.plan())) {
      plans.add(snapshot.plan());
    }
  }

  /** Solves, and asserts that the claim and every bound on the way agree with the optimum. */
  Outcome assertFinds(Problem problem, OptionalDouble optimum, long seed) {
    String what =
        "seed " + seed + ": " + List.of(pricing, lp, cuts, tuning, heuristics, initial != null);
    Outcome outcome;
    try {
      outcome = solve(problem);
    } catch (RuntimeException e) {
      throw new AssertionError(what, e);
    }
    assertThat(outcome.status())
        .as(what)
        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    if (optimum.isPresent()) {
      double tolerance = 1e-6 + 2e-8 * optimum.getAsDouble();
      assertThat(outcome.objective()).as(what).isCloseTo(optimum.getAsDouble(), within(tolerance));
      assertThat(highestBound).as(what).isLessThanOrEqualTo(optimum.getAsDouble() + tolerance);
      assertThat(Checker.check(problem, outcome.plan()).violations()).as(what).isEmpty();
    } else {
      assertThat(outcome.reasons()).as(what).isNotEmpty();
    }
    return outcome;
  }

  /** Adds 1 for each step, cut family and column source that the solve used. */
  static void tally(Outcome outcome, Map<String, Integer> used) {
    for (Map<String, Long> counts : List.of(outcome.steps(), outcome.cuts(), outcome.columns())) {
      counts.forEach((name, count) -> used.merge(name, count > 0 ? 1 : 0, Integer::sum));
    }
  }
}
