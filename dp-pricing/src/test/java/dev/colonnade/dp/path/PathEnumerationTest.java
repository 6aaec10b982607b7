package dev.colonnade.dp.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.dp.path.PathSolver.Method;
import dev.colonnade.dp.path.RandomCase.Feature;
import dev.colonnade.dp.path.RandomCase.Walk;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every variant, method and goal against plain enumeration. */
class PathEnumerationTest {
  private static final int CASES = Integer.getInteger("colonnade.paths", 20);

  @ParameterizedTest
  @EnumSource
  void eachVariantAgreesWithEnumeration(Feature feature) {
    int feasible = 0;
    for (int seed = 0; seed < CASES; seed++) {
      feasible += compare(seed, EnumSet.of(feature)) ? 1 : 0;
    }
    assertThat(feasible).isPositive();
  }

  @Test
  void mixedVariantsAgreeWithEnumeration() {
    int feasible = 0;
    for (int seed = 0; seed < 15 * CASES; seed++) {
      feasible += compare(seed, mix(seed)) ? 1 : 0;
    }
    assertThat(feasible).isBetween(3 * CASES, 14 * CASES);
  }

  @Test
  void aProblemIsUnboundedExactlyWhenItsStateGraphSaysSo() {
    Set<PathStatus> seen = EnumSet.noneOf(PathStatus.class);
    for (int seed = 0; seed < 10 * CASES; seed++) {
      Set<Feature> features = mix(seed);
      features.removeAll(EnumSet.range(Feature.NEGATIVE_USES, Feature.COST_FUNCTION));
      RandomCase sample = new RandomCase(seed, features, true);
      double least = sample.leastCost();
      for (Method method : Method.values()) {
        PathSolver solver = PathSolver.builder().method(method).labelLimit(1_000_000).build();
        for (PathResult<Integer> result :
            List.of(
                solver.best(sample.problem),
                solver.best(sample.problem, 3),
                solver.pareto(sample.problem, List.of("a", "b")))) {
          checkEndless(sample, result, least, seed + " " + features + " " + method);
          seen.add(result.status());
        }
      }
    }
    assertThat(seen).hasSize(3);
  }

  private static void checkEndless(
      RandomCase sample, PathResult<Integer> result, double least, String name) {
    List<Walk> walks = checked(sample, result, name);
    if (least == Double.NEGATIVE_INFINITY) {
      assertThat(result.status()).as(name).isEqualTo(PathStatus.UNBOUNDED);
      List<Integer> cycle = result.cycle().stream().map(Arc::index).toList();
      assertThat(result.cycle().stream().mapToDouble(Arc::cost).sum()).isNegative();
      assertThat(result.cycle().get(0).from()).isEqualTo(result.cycle().get(cycle.size() - 1).to());
      assertThat(repeatable(sample, walks.get(0).arcs(), cycle)).as(name).isTrue();
    } else if (least == Double.POSITIVE_INFINITY) {
      assertThat(result.status()).as(name).isEqualTo(PathStatus.INFEASIBLE);
    } else {
      assertThat(result.status()).as(name).isEqualTo(PathStatus.OPTIMAL);
      assertThat(walks.get(0).cost()).as(name).isEqualTo((int) least);
    }
  }

  /** Whether the path stays feasible with six more turns of the cycle at one of its places. */
  private static boolean repeatable(RandomCase sample, List<Integer> path, List<Integer> cycle) {
    for (int at = 0; at <= path.size(); at++) {
      List<Integer> longer = new ArrayList<>(path);
      for (int turn = 0; turn < 6; turn++) {
        longer.addAll(at, cycle);
      }
      if (sample.follow(longer) != null) {
        return true;
      }
    }
    return false;
  }

  private static Set<Feature> mix(int seed) {
    Random random = new Random(~seed * 0x2545F4914F6CDD1DL);
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> random.nextInt(4) > 0);
    return features;
  }

  private static boolean compare(int seed, Set<Feature> features) {
    RandomCase sample = new RandomCase(seed, features, false);
    List<Walk> all = sample.all();
    List<Integer> costs = all.stream().map(Walk::cost).sorted().toList();
    List<String> criteria = seed % 2 == 0 ? List.of("a", "b") : List.of("b");
    Set<List<Integer>> front = new HashSet<>();
    all.forEach(walk -> front.add(point(walk, criteria)));
    List<List<Integer>> points = List.copyOf(front);
    front.removeIf(p -> points.stream().anyMatch(q -> improves(q, p)));
    for (Method method : Method.values()) {
      String name = seed + " " + features + " " + method;
      PathSolver solver = PathSolver.builder().method(method).build();
      for (int count : new int[] {1, 2 + seed % 7}) {
        PathResult<Integer> result = solver.best(sample.problem, count);
        assertThat(result.status())
            .as(name)
            .isEqualTo(all.isEmpty() ? PathStatus.INFEASIBLE : PathStatus.OPTIMAL);
        assertThat(checked(sample, result, name).stream().map(Walk::cost).toList())
            .as(name)
            .isEqualTo(costs.subList(0, Math.min(count, costs.size())));
      }
      List<Walk> pareto = checked(sample, solver.pareto(sample.problem, criteria), name);
      assertThat(pareto.stream().map(walk -> point(walk, criteria)).toList())
          .as(name)
          .containsExactlyInAnyOrderElementsOf(front);
      PathResult<Integer> cut =
          PathSolver.builder().method(method).labelLimit(1 + seed % 9).build().best(sample.problem);
      checked(sample, cut, name);
      if (!all.isEmpty()) {
        assertThat(cut.status()).as(name).isNotEqualTo(PathStatus.INFEASIBLE);
        assertThat(cut.lowerBound().orElse(-1e9))
            .as(name)
            .isLessThan(costs.get(0) / sample.unit + 1e-9);
      }
    }
    return !all.isEmpty();
  }

  private static List<Integer> point(Walk walk, List<String> criteria) {
    return List.of(walk.cost(), criteria.contains("a") ? walk.a() : 0, walk.b());
  }

  private static boolean improves(List<Integer> q, List<Integer> p) {
    return q.get(0) <= p.get(0) && q.get(1) <= p.get(1) && q.get(2) <= p.get(2) && !q.equals(p);
  }

  /** The result's paths, which must be feasible, distinct and rightly described. */
  private static List<Walk> checked(RandomCase sample, PathResult<Integer> result, String name) {
    List<Walk> walks = new ArrayList<>();
    for (ResourcePath<Integer> path : result.paths()) {
      List<Integer> arcs = path.arcs().stream().map(Arc::index).toList();
      Walk told =
          new Walk(
              path.vertices(),
              arcs,
              sample.whole(path.cost()),
              sample.whole(path.value("a")),
              sample.whole(path.value("b")));
      assertThat(told).as(name).isEqualTo(sample.follow(arcs));
      walks.add(told);
    }
    assertThat(walks).as(name).doesNotHaveDuplicates();
    return walks;
  }
}
