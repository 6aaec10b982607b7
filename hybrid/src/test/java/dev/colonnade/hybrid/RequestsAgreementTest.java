package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.Rule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Requests in numbers that brute force cannot reach. */
class RequestsAgreementTest {
  private static final int PROBLEMS = Integer.getInteger("colonnade.requests", 16);

  /** The seeds from here on soon need every step. */
  private static final int FIRST_SEED = 54;

  /** Of 10 to 20 requests; odd seeds limit the rides, and each other feature has its turn. */
  private static Problem problem(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder().rounding(Rounding.values()[seed % 3]);
    builder.objective(seed % 6 == 2 ? Objective.VEHICLES_THEN_COST : Objective.COST);
    builder.depot("hub", d -> d.at(20, 20).window(0, 330));
    builder.vehicles("van", v -> v.capacity(8).fixedCost(seed % 4 == 3 ? 10_000 : 0).depot("hub"));
    if (seed % 5 == 4) {
      builder.vehicles("car", v -> v.count(2).capacity(5).costPerDistance(0.8).depot("hub"));
    }
    // Without service, rounded distances break the triangle inequality.
    double service = seed % 7 < 2 ? 0 : 3;
    for (int i = 0, requests = 10 + seed % 11; i < requests; i++) {
      int ready = 30 + random.nextInt(35);
      int width = 25 + random.nextInt(25);
      for (String id : List.of("p" + i, "d" + i)) {
        int from = id.startsWith("p") ? ready : ready + 35;
        builder.customer(
            id,
            c -> {
              c.at(random.nextInt(41), random.nextInt(41)).service(service);
              c.window(from, from + width);
              if (seed % 8 == 5) {
                c.window(from + width + 25, from + width + 35);
              }
            });
      }
      boolean optional = seed % 5 == 1 && i % 2 == 0;
      builder.request(
          "p" + i,
          "d" + i,
          r -> {
            r.load(2 + random.nextInt(3)).maxRide(seed % 2 == 1 ? 57 : Double.POSITIVE_INFINITY);
            if (optional) {
              r.optional(20 + random.nextInt(30));
            }
          });
    }
    return builder.build();
  }

  @Test
  void everyStepKeepsTheOptimumOfPlainBranchAndPrice() {
    Map<String, Integer> used = new HashMap<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + PROBLEMS; seed++) {
      compare(seed, used);
    }
    assertThat(List.of("rank1", "two-path", "arcsFixed", "enumerations", "branchingProbes"))
        .allSatisfy(step -> assertThat(used.getOrDefault(step, 0)).as(step).isPositive());
  }

  private static void compare(int seed, Map<String, Integer> used) {
    Problem problem = problem(seed);
    Trial plain = new Trial();
    plain.cuts = Set.of();
    plain.tuning = Trial.PLAIN;
    // Under any rule, only labels with the same open requests are compared.
    Outcome reference = plain.solve(problem.withRules(List.of(Rule.maxStops(1000))));
    assertThat(reference.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);

    List<Lp> engines = Trial.engines();
    for (int run : new int[] {0, 2, 3 + seed % 2}) {
      Trial trial = new Trial();
      trial.tuning = Trial.FORCING.get(run);
      trial.lp = engines.get((seed + run) % engines.size());
      // A plan that is nearly the best makes fixing sharp, and hides none of its errors.
      trial.initial = run == 0 ? null : plain.plans.get(Math.max(0, plain.plans.size() - 2));
      Trial.tally(trial.assertFinds(problem, OptionalDouble.of(reference.objective()), seed), used);
    }
  }

  /** Roads lead along the line, and from each pickup straight to its delivery. */
  @Test
  void carriesMoreRequestsAtOnceThanAWordHasBits() {
    int requests = 70;
    List<String> ids = IntStream.rangeClosed(0, 2 * requests).mapToObj(i -> "c" + i).toList();
    Problem.Builder builder = Problem.builder().depot("c0", d -> {});
    builder.vehicles("bus", v -> v.capacity(requests).depot("c0"));
    double[][] roads = new double[ids.size()][ids.size()];
    for (int i = 0; i < roads.length; i++) {
      Arrays.fill(roads[i], Problem.NO_ROAD);
      roads[i][i] = 0;
      roads[i][(i + 1) % roads.length] = 1;
    }
    ids.subList(1, ids.size()).forEach(id -> builder.customer(id, c -> {}));
    for (int i = 1; i <= requests; i++) {
      roads[0][i] = 1;
      roads[i][requests + i] = 1;
      roads[requests + i][0] = 1;
      builder.request(ids.get(i), ids.get(requests + i), r -> r.load(1).maxRide(requests));
    }
    Problem problem = builder.distances(ids, roads).build();

    new Trial().assertFinds(problem, OptionalDouble.of(2 * requests + 1), 0);
  }
}
