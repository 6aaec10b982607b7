package dev.colonnade.dp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabelerTest {
  private static final int CASES = 1500;
  private static final long MEMORY = 1 << 26;
  private static final Workers WORKERS = new Workers(1);
  private static final Enumeration.Limits NO_LIMITS =
      new Enumeration.Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

  private static PricingRequest request(Random random, boolean elementary) {
    return request(random, elementary, false);
  }

  private static PricingRequest request(Random random, boolean elementary, boolean opaque) {
    int tasks = 1 + random.nextInt(8);
    Network network = RandomNetworks.network(random, tasks);
    Relaxation relaxation =
        elementary
            ? Relaxation.elementary(tasks)
            : Relaxation.nearest(network, 1 + random.nextInt(4));
    Rules rules = random.nextBoolean() ? Rules.NONE : RandomNetworks.rules(random, tasks, opaque);
    ReducedCosts costs =
        new ReducedCosts(0, network.graph(0).with(rules), RandomNetworks.duals(random, tasks));
    return new PricingRequest(costs, relaxation, List.of(), 5, Long.MAX_VALUE);
  }

  private static Labeler labeler(PricingRequest request) {
    return new Labeler(request.costs().graph().vertexCount(), WORKERS, MEMORY);
  }

  private static void assertColumns(PricingRequest request, Priced priced) {
    assertThat(priced.paths()).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(request.maxPaths());
    for (Path path : priced.paths()) {
      assertThat(request.relaxation().admits(request.costs().graph(), path)).isTrue();
      assertThat(request.costs().duals().reducedCost(path)).isNegative();
    }
  }

  @Test
  void elementaryLabelingFindsTheLeastReducedCostAtAnyMidpoint() {
    for (int seed = 0; seed < CASES; seed++) {
      PricingRequest request = request(new Random(seed), true);
      double least = AllPaths.leastReducedCost(request.costs());
      Pricer pricer = labeler(request).stage(Stage.EXACT);
      for (int round = 0; round < 4; round++) {
        Priced priced = pricer.price(request, Stop.NEVER);
        assertThat(priced.lowerBound()).as("seed %d", seed).isCloseTo(least, within(1e-6));
        assertThat(priced.paths().isEmpty()).isEqualTo(least >= Pricer.NEGATIVE);
        assertColumns(request, priced);
      }
    }
  }

  @Test
  void ngLabelingBoundsFromBelowWithAPathThatMeetsTheBound() {
    for (int seed = 0; seed < CASES; seed++) {
      PricingRequest request = request(new Random(seed), false);
      Priced priced = labeler(request).stage(Stage.EXACT).price(request, Stop.NEVER);
      assertThat(priced.isExact()).isTrue();
      assertThat(priced.lowerBound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(AllPaths.leastReducedCost(request.costs()));
      assertColumns(request, priced);
      double first =
          priced.paths().isEmpty() ? 0 : request.costs().duals().reducedCost(priced.paths().get(0));
      assertThat(first).as("seed %d", seed).isCloseTo(priced.lowerBound(), within(2e-6));
    }
  }

  @Test
  void heuristicStagesFindColumnsAndProveNothing() {
    int found = 0;
    for (int seed = 0; seed < CASES; seed++) {
      PricingRequest request = request(new Random(seed), false);
      Priced priced =
          labeler(request)
              .stage(seed % 2 == 0 ? Stage.GREEDY : Stage.BEAM)
              .price(request, Stop.NEVER);
      assertThat(priced.isExact()).isFalse();
      assertColumns(request, priced);
      found += priced.paths().size();
    }
    assertThat(found).isGreaterThan(CASES);
  }

  @Test
  void aSearchCutShortProvesNothing() {
    Random random = new Random(1);
    ReducedCosts costs =
        new ReducedCosts(0, RandomNetworks.graph(random, 8), RandomNetworks.duals(random, 8));
    PricingRequest whole =
        new PricingRequest(costs, Relaxation.elementary(8), List.of(), 5, Long.MAX_VALUE);
    PricingRequest brief = new PricingRequest(costs, whole.relaxation(), List.of(), 5, 10);
    Labeler cramped = new Labeler(costs.graph().vertexCount(), WORKERS, 100);
    assertThat(labeler(whole).stage(Stage.EXACT).price(whole, () -> true).isExact()).isFalse();
    assertThat(labeler(brief).stage(Stage.EXACT).price(brief, Stop.NEVER).isExact()).isFalse();
    assertThat(cramped.stage(Stage.EXACT).price(whole, Stop.NEVER).isExact()).isFalse();
    assertThat(cramped.within(whole, 1, Stop.NEVER)).isEmpty();
  }

  @Test
  void memoryOfMoreThanOneWordStaysElementary() {
    // Only the last tasks have arcs, so that their bits fall in the second word.
    int tasks = 70;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      GraphBuilder builder = Graph.builder(9, List.of(new Resource("time", false)));
      for (int vertex = 0; vertex < 9; vertex++) {
        builder
            .window(0, vertex, 0, 40)
            .task(vertex, vertex % 8 == 0 ? Graph.NO_TASK : 60 + vertex);
        for (int head = 1; head < 9 && vertex < 8; head++) {
          if (head != vertex && head - vertex < 8) {
            builder.arc(vertex, head, random.nextInt(20), 1 + random.nextInt(9));
          }
        }
      }
      ReducedCosts costs =
          new ReducedCosts(0, builder.build(), RandomNetworks.duals(random, tasks));
      PricingRequest request =
          new PricingRequest(costs, Relaxation.elementary(tasks), List.of(), 5, Long.MAX_VALUE);
      assertThat(labeler(request).stage(Stage.EXACT).price(request, Stop.NEVER).lowerBound())
          .isCloseTo(AllPaths.leastReducedCost(costs), within(1e-6));
    }
  }

  @Test
  void fixingAndCompletionBoundsKeepEveryPathWithinTheGap() {
    int removed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      PricingRequest request = request(random, seed % 3 == 0);
      Graph graph = request.costs().graph();
      double gap = AllPaths.leastReducedCost(request.costs()) + 30 * random.nextDouble();
      Labeler labeler = labeler(request);
      if (seed % 2 == 0) {
        labeler.stage(Stage.EXACT).price(request, Stop.NEVER);
      }
      Completion completion = labeler.within(request, gap, Stop.NEVER).orElseThrow();
      Graph fixed = completion.fixArcs().orElseThrow();
      removed += graph.arcCount() - fixed.arcCount();
      for (Path path : AllPaths.elementary(0, graph)) {
        double cost = request.costs().duals().reducedCost(path);
        if (cost < gap) {
          assertThat(fixed.admits(path)).as("seed %d, %s", seed, path).isTrue();
          assertBounds(request.costs(), completion.bounds(), path, cost);
        }
      }
    }
    assertThat(removed).isGreaterThan(CASES);
  }

  private static void assertBounds(
      ReducedCosts costs, CompletionBounds bounds, Path path, double total) {
    Graph graph = costs.graph();
    BitSet used = new BitSet();
    long level = graph.lower(Graph.MAIN, Graph.SOURCE);
    double prefix = 0;
    for (int i = 1; i < path.length() - 1; i++) {
      int arc = graph.arc(path.vertex(i - 1), path.vertex(i));
      level = graph.extend(Graph.MAIN, arc, level);
      prefix += costs.arc(arc);
      assertThat(prefix + bounds.toSink(path.vertex(i), level, used::get)).isLessThan(total + 1e-7);
      used.set(path.task(i));
    }
  }

  @Test
  void enumerationListsTheCheapestPathOverEachTaskSetWithinTheGap() {
    int listed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      PricingRequest request = request(random, seed % 3 == 0, seed % 2 == 0);
      Duals duals = request.costs().duals();
      Graph graph = request.costs().graph();
      double gap = AllPaths.leastReducedCost(request.costs()) + 40 * random.nextDouble();
      InnerFlow edge = new InnerFlow(TaskSet.of(0, 1));
      Completion completion = labeler(request).within(request, gap, Stop.NEVER).orElseThrow();
      RouteList routes =
          completion.enumerate(graph, List.of(edge), 1, NO_LIMITS).routes().orElseThrow();
      List<Path> found = IntStream.range(0, routes.size()).mapToObj(routes::path).toList();
      double[] inspected = routes.reducedCosts(request.costs(), Double.POSITIVE_INFINITY, WORKERS);
      for (int i = 0; i < found.size(); i++) {
        assertThat(graph.isLegal(found.get(i))).isTrue();
        assertThat(inspected[i])
            .isCloseTo(duals.reducedCost(found.get(i)), within(1e-8))
            .isLessThan(gap + 1e-6);
      }
      // A task set matters only if all its cheapest paths are within the gap.
      Map<List<Object>, List<Path>> alike =
          AllPaths.elementary(0, graph).stream()
              .collect(Collectors.groupingBy(p -> List.of(p.tasks(), edge.count(p))));
      for (List<Path> paths : alike.values()) {
        double least = paths.stream().mapToDouble(Path::cost).min().orElseThrow();
        List<Path> cheapest = paths.stream().filter(path -> path.cost() == least).toList();
        if (cheapest.stream().allMatch(path -> duals.reducedCost(path) < gap)) {
          assertThat(found).as("seed %d", seed).containsAnyElementsOf(cheapest);
          listed++;
        }
      }
    }
    assertThat(listed).isGreaterThan(CASES);
  }
}
