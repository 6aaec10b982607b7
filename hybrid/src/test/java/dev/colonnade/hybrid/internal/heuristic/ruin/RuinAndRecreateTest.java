package dev.colonnade.hybrid.internal.heuristic.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RuinAndRecreateTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void reportsOnlyEverBetterSolutionsAndMostlyEndsAtTheOptimum() {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Network network = RandomNetworks.network(random, 1 + random.nextInt(7));
      if (seed % 4 == 0) {
        network = withLeastFleet(network, random);
      }
      double last = NONE;
      for (List<Path> solution : run(new RuinAndRecreate(network, seed), 500_000)) {
        assertThat(network.isSolution(solution)).as("seed %d", seed).isTrue();
        assertThat(Path.totalCost(solution)).isLessThan(last);
        last = Path.totalCost(solution);
      }
      double optimum = optimum(network);
      assertThat(last).isGreaterThanOrEqualTo(optimum);
      feasible += optimum < NONE ? 1 : 0;
      optimal += optimum < NONE && last == optimum ? 1 : 0;
    }
    assertThat(feasible).isGreaterThan(200);
    assertThat(optimal).isGreaterThan(feasible * 95 / 100);
  }

  @Test
  void sameSeedGivesSameSolutionsAndRoutes() {
    Network network = fullVehicles(8);
    RuinAndRecreate one = new RuinAndRecreate(network, 7);
    RuinAndRecreate other = new RuinAndRecreate(network, 7);
    assertThat(run(one, 60_000_000)).isNotEmpty().isEqualTo(run(other, 60_000_000));
    assertThat(one.eliteRoutes(500)).isEqualTo(other.eliteRoutes(500));
  }

  @Test
  void packsAFleetWithNoRoomToSpare() {
    Network network = fullVehicles(30);
    assertThat(run(new RuinAndRecreate(network, 1), 200_000_000))
        .isNotEmpty()
        .allMatch(network::isSolution);
  }

  @Test
  void stopEndsAnEndlessEpisodeAndKeepsItsSolution() {
    Network network = fullVehicles(3);
    List<List<Path>> found = new ArrayList<>();
    int[] looks = {0};
    new RuinAndRecreate(network, 1).run(Long.MAX_VALUE, () -> ++looks[0] > 50, found::add);
    assertThat(found).isNotEmpty();
    assertThat(looks[0]).isLessThan(55);
  }

  @Test
  void nothingRunsAfterAStop() {
    List<List<Path>> found = new ArrayList<>();
    new RuinAndRecreate(fullVehicles(3), 1).run(Long.MAX_VALUE, () -> true, found::add);
    assertThat(found).isEmpty();
  }

  @Test
  void noTasksGiveTheEmptySolutionOnce() {
    RuinAndRecreate search = new RuinAndRecreate(RandomNetworks.network(new Random(1), 0), 1);
    assertThat(run(search, 1000)).containsExactly(List.of());
    assertThat(run(search, 1000)).isEmpty();
  }

  @Test
  void findsARouteOfWhichNoPartIsARoute() {
    Network network = chain(5);
    assertThat(run(new RuinAndRecreate(network, 1), 100_000))
        .containsExactly(List.of(network.path(0, 0, 1, 2, 3, 4, 5, 6)));
  }

  @Test
  void anOfferedOptimumIsNotReportedAgain() {
    Network network = chain(3);
    List<Path> solution = List.of(network.path(0, 0, 1, 2, 3, 4));
    RuinAndRecreate search = new RuinAndRecreate(network, 1);
    search.offer(solution);
    assertThat(search.eliteRoutes(10)).isEqualTo(solution);
    assertThat(run(search, 100_000)).isEmpty();
  }

  @Test
  void anOfferThatIsNoSolutionIsIgnored() {
    RuinAndRecreate search = new RuinAndRecreate(chain(3), 1);
    search.offer(List.of());
    assertThat(run(search, 100_000)).hasSize(1);
  }

  @Test
  void startKeepsTheEarlierOfOverlappingRoutes() {
    Network network = fullVehicles(8);
    List<List<Path>> found = run(new RuinAndRecreate(network, 1), 20_000_000);
    List<Path> good = found.get(found.size() - 1);
    List<Path> routes = new ArrayList<>(good);
    routes.addAll(found.get(0));
    RuinAndRecreate search = new RuinAndRecreate(network, 2);
    search.startFrom(routes);
    assertThat(run(search, 0)).containsExactly(good);
  }

  @Test
  void startRepairsWalksThatRepeatTasksAndBreakWindows() {
    int solved = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Network network = RandomNetworks.network(random, 9);
      List<Path> walks = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        addWalk(network, random, walks);
      }
      RuinAndRecreate search = new RuinAndRecreate(network, seed);
      search.startFrom(walks);
      List<List<Path>> found = run(search, 200_000);
      assertThat(found).allMatch(network::isSolution);
      assertThat(search.eliteRoutes(100))
          .allMatch(path -> path.isElementary() && network.graph(path.commodity()).admits(path));
      solved += found.isEmpty() ? 0 : 1;
    }
    assertThat(solved).isGreaterThan(90);
  }

  @Test
  void eliteRoutesAreDistinctAndBeginWithTheBestSolution() {
    Network network = fullVehicles(8);
    RuinAndRecreate search = new RuinAndRecreate(network, 1);
    List<List<Path>> found = run(search, 60_000_000);
    List<Path> best = found.get(found.size() - 1);
    assertThat(search.eliteRoutes(1000))
        .hasSizeGreaterThan(best.size())
        .doesNotHaveDuplicates()
        .allMatch(network.graph(0)::admits);
    assertThat(network.isSolution(search.eliteRoutes(best.size()))).isTrue();
    assertThat(Path.totalCost(search.eliteRoutes(best.size()))).isEqualTo(Path.totalCost(best));
  }

  static List<List<Path>> run(RuinAndRecreate search, long work) {
    List<List<Path>> found = new ArrayList<>();
    search.run(work, Stop.NEVER, found::add);
    return found;
  }

  private static Network withLeastFleet(Network network, Random random) {
    List<Commodity> commodities = new ArrayList<>();
    for (Commodity commodity : network.commodities()) {
      int most = commodity.maxVehicles();
      commodities.add(new Commodity(commodity.graph(), random.nextInt(most + 1), most));
    }
    return network.with(commodities);
  }

  private static void addWalk(Network network, Random random, List<Path> walks) {
    int commodity = random.nextInt(network.commodities().size());
    Graph graph = network.graph(commodity);
    int[] vertices = new int[20];
    for (int i = 1; i < vertices.length; i++) {
      int first = graph.firstOut(vertices[i - 1]);
      int degree = graph.firstOut(vertices[i - 1] + 1) - first;
      if (degree == 0) {
        return;
      }
      vertices[i] = graph.head(first + random.nextInt(degree));
      if (vertices[i] == graph.sink()) {
        walks.add(network.path(commodity, Arrays.copyOf(vertices, i + 1)));
        return;
      }
    }
  }

  /** The only route visits all tasks in order. */
  private static Network chain(int taskCount) {
    GraphBuilder builder = Graph.builder(taskCount + 2, List.of(new Resource("time", false)));
    for (int vertex = 1; vertex <= taskCount + 1; vertex++) {
      builder.window(0, vertex, 0, 100).arc(vertex - 1, vertex, 1, 1);
      builder.task(vertex, vertex <= taskCount ? vertex - 1 : Graph.NO_TASK);
    }
    return new Network(taskCount, List.of(new Commodity(builder.build(), 0, 2)), 1);
  }

  /** Customers in the plane whose demands, four to a vehicle, fill the fleet exactly. */
  static Network fullVehicles(int vehicles) {
    Random random = new Random(vehicles);
    List<Integer> demands = new ArrayList<>();
    for (int i = 0; i < 2 * vehicles; i++) {
      int demand = 1 + random.nextInt(9);
      demands.addAll(List.of(demand, 10 - demand));
    }
    Collections.shuffle(demands, random);
    int sink = demands.size() + 1;
    int[] x = random.ints(sink, 0, 1000).toArray();
    int[] y = random.ints(sink, 0, 1000).toArray();
    GraphBuilder builder = Graph.builder(sink + 1, List.of(new Resource("load", false)));
    for (int head = 1; head <= sink; head++) {
      builder.window(0, head, 0, 20).task(head, head < sink ? head - 1 : Graph.NO_TASK);
      for (int tail = head == sink ? 1 : 0; tail < sink; tail++) {
        if (tail != head) {
          double cost = Math.rint(Math.hypot(x[tail] - x[head % sink], y[tail] - y[head % sink]));
          builder.arc(tail, head, cost, head < sink ? demands.get(head - 1) : 0);
        }
      }
    }
    return new Network(sink - 1, List.of(new Commodity(builder.build(), 0, vehicles)), 1);
  }

  /** By dynamic programming over the sets of tasks, one vehicle after the other. */
  static double optimum(Network network) {
    double[] least = new double[1 << network.taskCount()];
    Arrays.fill(least, 1, least.length, NONE);
    for (int k = 0; k < network.commodities().size(); k++) {
      Commodity commodity = network.commodities().get(k);
      double[] route = new double[least.length];
      Arrays.fill(route, NONE);
      for (Path path : AllPaths.elementary(k, commodity.graph())) {
        int set = Arrays.stream(path.tasks().toArray()).map(task -> 1 << task).sum();
        route[set] = Math.min(route[set], commodity.graph().isLegal(path) ? path.cost() : NONE);
      }
      for (int vehicle = 0; vehicle < commodity.maxVehicles(); vehicle++) {
        for (int set = least.length - 1; set >= 0; set--) {
          double cost = vehicle < commodity.minVehicles() ? NONE : least[set];
          for (int part = set; part > 0; part = (part - 1) & set) {
            cost = Math.min(cost, route[part] + least[set ^ part]);
          }
          least[set] = cost;
        }
      }
    }
    return least[least.length - 1];
  }
}
