package dev.colonnade.dp.internal.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Enumeration;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomCouplings;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Restriction;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoupledLabelerTest {
  private static final int CASES = Integer.getInteger("colonnade.graphs", 1200);
  private static final double TOLERANCE = 1e-6;
  private static final Enumeration.Limits NO_LIMITS =
      new Enumeration.Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

  /** A round on a graph that may have lost arcs and gained automata since the labeler was made. */
  private record Case(Labeling labeler, PricingRequest request, List<Path> paths, double gap) {
    static Case of(int seed) {
      Random random = new Random(seed);
      int tasks = 2 + random.nextInt(5);
      Graph whole = RandomCouplings.graph(random, tasks);
      Restriction restriction = whole.restrict();
      for (int left = whole.arcCount() == 0 ? 0 : random.nextInt(3); left > 0; left--) {
        restriction.remove(random.nextInt(whole.arcCount()));
      }
      Graph graph = restriction.build();
      graph =
          random.nextInt(5) == 0 ? graph.with(RandomNetworks.rules(random, tasks, false)) : graph;
      Network network = new Network(tasks, List.of(new Commodity(graph, 0, tasks)), 0);
      Relaxation relaxation =
          random.nextBoolean()
              ? Relaxation.elementary(tasks)
              : Relaxation.nearest(network, 1 + random.nextInt(3));
      ReducedCosts costs = new ReducedCosts(0, graph, RandomNetworks.duals(random, tasks));
      return new Case(
          new CoupledLabeler(whole, 1L << 28),
          new PricingRequest(costs, relaxation, List.of(), 5, Long.MAX_VALUE),
          AllPaths.elementary(0, graph),
          20 * random.nextDouble());
    }

    Graph graph() {
      return request.costs().graph();
    }

    double reducedCost(Path path) {
      return request.costs().duals().reducedCost(path);
    }

    List<Path> withinGap() {
      return paths.stream().filter(path -> reducedCost(path) < gap).toList();
    }

    Completion completion() {
      return labeler.within(request, gap, Stop.NEVER).orElseThrow();
    }
  }

  @Test
  void everyStageGivesNegativeColumnsAndTheExactOneBoundsAllPaths() {
    int negative = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Case given = Case.of(seed);
      double least = given.paths.stream().mapToDouble(given::reducedCost).reduce(0, Math::min);
      for (Stage stage : List.of(Stage.GREEDY, Stage.BEAM, Stage.EXACT)) {
        Priced priced = given.labeler.stage(stage).price(given.request, Stop.NEVER);
        assertThat(priced.isExact()).isEqualTo(stage.isExact());
        assertThat(priced.lowerBound()).as("seed %d", seed).isLessThan(least + TOLERANCE);
        assertThat(priced.paths())
            .as("seed %d", seed)
            .allMatch(path -> given.request.relaxation().admits(given.graph(), path))
            .allMatch(path -> given.reducedCost(path) < 0);
        if (stage.isExact()) {
          double best = priced.paths().isEmpty() ? 0 : given.reducedCost(priced.paths().get(0));
          Coupling coupling = given.graph().coupling();
          if (priced.paths().isEmpty() || !coupling.isPriced() || !coupling.isLimited()) {
            assertThat(priced.lowerBound())
                .as("seed %d", seed)
                .isCloseTo(best, within(10 * TOLERANCE));
          }
          negative += least < 0 ? 1 : 0;
        }
      }
    }
    assertThat(negative).isGreaterThan(CASES / 4);
  }

  @Test
  void fixingKeepsEveryPathWithinTheGapAndEnumerationOneAsCheapForEach() {
    int removed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Case given = Case.of(seed);
      Completion completion = given.completion();
      Graph fixed = completion.fixArcs().orElseThrow();
      removed += given.graph().arcCount() - fixed.arcCount();
      RouteList list = completion.enumerate(fixed, List.of(), 1, NO_LIMITS).routes().orElseThrow();
      List<Path> listed = IntStream.range(0, list.size()).mapToObj(list::path).toList();
      double[] costs =
          list.reducedCosts(
              new ReducedCosts(0, fixed, given.request.costs().duals()),
              Double.MAX_VALUE,
              new Workers(1));
      for (int i = 0; i < costs.length; i++) {
        assertThat(fixed.isLegal(listed.get(i))).as("seed %d", seed).isTrue();
        assertThat(costs[i])
            .as("seed %d", seed)
            .isCloseTo(given.reducedCost(listed.get(i)), within(TOLERANCE));
      }
      for (Path path : given.withinGap()) {
        assertThat(fixed.admits(path)).as("seed %d", seed).isTrue();
        // A twin that is as cheap but outside the gap shows that no good solution holds the path.
        Predicate<Path> twin =
            other -> other.tasks().equals(path.tasks()) && other.cost() <= path.cost() + TOLERANCE;
        assertThat(
                listed.stream().anyMatch(twin)
                    || given.paths.stream()
                        .filter(twin)
                        .anyMatch(other -> given.reducedCost(other) >= given.gap))
            .as("seed %d", seed)
            .isTrue();
      }
    }
    assertThat(removed).isGreaterThan(CASES);
  }

  @Test
  void completionBoundsNeverCutOffPathsWithinTheGap() {
    for (int seed = 0; seed < CASES; seed++) {
      Case given = Case.of(seed);
      CompletionBounds bounds = given.completion().bounds();
      Graph graph = given.graph();
      for (Path path : given.withinGap()) {
        double prefix = 0;
        long level = graph.lower(Graph.MAIN, Graph.SOURCE);
        BitSet visited = new BitSet();
        for (int i = 1; i < path.length() - 1; i++) {
          int arc = graph.arc(path.vertex(i - 1), path.vertex(i));
          prefix += given.request.costs().arc(arc);
          level = graph.extend(Graph.MAIN, arc, level);
          double tight = bounds.afterPrefix(path.vertex(i), level, visited::get);
          assertThat(bounds.toSink(path.vertex(i), level, visited::get)).isLessThanOrEqualTo(tight);
          assertThat(prefix + tight)
              .as("seed %d", seed)
              .isLessThan(given.reducedCost(path) + TOLERANCE);
          visited.set(path.task(i));
        }
      }
    }
  }
}
