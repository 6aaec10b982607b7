package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An immutable list of feasible elementary paths of one commodity, priced by inspection. */
public final class RouteList {
  /** Shorter lists are not worth a second thread. */
  private static final int PARALLEL_SIZE = 2000;

  private final int commodity;
  private final Graph graph;

  /**
   * Route r takes the arcs from {@code start[r]} up to {@code start[r + 1]}; sublists share both.
   */
  private final int[] arcs;

  private final int[] start;
  private final int[] members;

  /** By route: the cost of its timetable; empty where timetables are free. */
  private final double[] timetables;

  private RouteList(
      int commodity, Graph graph, int[] arcs, int[] start, double[] timetables, int[] members) {
    this.timetables = timetables;
    this.commodity = commodity;
    this.graph = graph;
    this.arcs = arcs;
    this.start = start;
    this.members = members;
  }

  /** The list of the paths given, which the graph admits. */
  public static RouteList of(int commodity, Graph graph, List<Path> paths) {
    Builder builder = new Builder(commodity, graph);
    for (Path path : paths) {
      builder.add(
          IntStream.range(1, path.length())
              .map(i -> graph.arc(path.vertex(i - 1), path.vertex(i)))
              .toArray());
    }
    return builder.build();
  }

  /** The graph on which the reduced costs for this list must be laid. */
  public Graph graph() {
    return graph;
  }

  public int size() {
    return members.length;
  }

  /** The memory that this list keeps alive, shared with its sublists. */
  public long bytes() {
    return Integer.BYTES * ((long) arcs.length + start.length);
  }

  public Path path(int index) {
    return new Path(commodity, graph, vertices(index));
  }

  private int[] vertices(int index) {
    return vertices(graph, arcs, start, members[index]);
  }

  private static int[] vertices(Graph graph, int[] arcs, int[] start, int route) {
    int[] vertices = new int[start[route + 1] - start[route] + 1];
    for (int i = 1; i < vertices.length; i++) {
      vertices[i] = graph.head(arcs[start[route] + i - 1]);
    }
    return vertices;
  }

  /** The routes whose index passes the test. */
  public RouteList keep(IntPredicate test) {
    int[] kept = IntStream.range(0, members.length).filter(test).map(i -> members[i]).toArray();
    if (kept.length >= start.length / 4) {
      return new RouteList(commodity, graph, arcs, start, timetables, kept);
    }
    Builder compact = new Builder(commodity, graph);
    for (int route : kept) {
      compact.add(Arrays.copyOfRange(arcs, start[route], start[route + 1]));
    }
    return compact.build();
  }

  /** The routes' reduced costs; one that reaches the cap may be given as any value from there. */
  public double[] reducedCosts(ReducedCosts costs, double cap, Workers workers) {
    if (costs.graph() != graph) {
      throw new IllegalArgumentException("the reduced costs belong to another graph");
    }
    CounterLayout counters = new CounterLayout(graph, costs.counters());
    double[] result = new double[members.length];
    int half = members.length / 2;
    if (members.length < PARALLEL_SIZE) {
      inspect(costs, counters, cap, 0, members.length, result);
    } else {
      workers.both(
          () -> inspect(costs, counters, cap, 0, half, result),
          () -> inspect(costs, counters, cap, half, members.length, result));
    }
    return result;
  }

  private void inspect(
      ReducedCosts costs, CounterLayout counters, double cap, int from, int to, double[] result) {
    for (int index = from; index < to; index++) {
      int first = start[members[index]];
      int end = start[members[index] + 1];
      double cost =
          timetables.length == 0 ? 0 : costs.duals().costWeight() * timetables[members[index]];
      for (int i = first; i < end; i++) {
        cost += costs.arc(arcs[i]);
      }
      // The dearest counters stand in the first words, so most routes reach the cap early.
      for (int word = 0; word < counters.words && cost < cap; word++) {
        cost += counters.charge(graph, word, arcs, first, end - 1);
      }
      result[index] = cost;
    }
  }

  /** Exact pricing over this list. */
  public Priced price(PricingRequest request, Workers workers) {
    double[] reduced = reducedCosts(request.costs(), 0, workers);
    int wanted = Labeler.CHOICE * request.maxPaths();
    double[] negative = Arrays.stream(reduced).filter(cost -> cost < 0).sorted().toArray();
    double cap =
        Math.min(Math.nextDown(Pricer.NEGATIVE), negative.length > wanted ? negative[wanted] : 0);
    List<int[]> best =
        IntStream.range(0, reduced.length)
            .filter(i -> reduced[i] <= cap)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> reduced[i]))
            .limit(wanted)
            .map(this::vertices)
            .toList();
    List<Path> paths =
        Variety.choose(best, request.maxPaths(), graph.vertexCount()).stream()
            .map(request.costs()::path)
            .toList();
    long work = (long) Work.LABEL * members.length + (long) Work.EXTENSION * graph.arcCount();
    return new Priced(paths, negative.length == 0 ? 0 : negative[0], work);
  }

  /** Collects routes as their arcs. */
  public static final class Builder {
    private final int commodity;
    private final Graph graph;
    private int[] arcs = new int[16];
    private int[] start = new int[16];
    private int size;

    public Builder(int commodity, Graph graph) {
      this.commodity = commodity;
      this.graph = graph;
    }

    public void add(int[] route) {
      int end = start[size] + route.length;
      if (end > arcs.length) {
        arcs = Arrays.copyOf(arcs, end + end / 2);
      }
      if (size + 2 > start.length) {
        start = Arrays.copyOf(start, 2 * start.length);
      }
      System.arraycopy(route, 0, arcs, start[size], route.length);
      start[++size] = end;
    }

    public int size() {
      return size;
    }

    long bytes() {
      return 2L * Integer.BYTES * (arcs.length + start.length);
    }

    public RouteList build() {
      return new RouteList(
          commodity,
          graph,
          Arrays.copyOf(arcs, start[size]),
          Arrays.copyOf(start, size + 1),
          IntStream.range(0, graph.coupling().isPriced() ? size : 0)
              .mapToDouble(this::timetableCost)
              .toArray(),
          IntStream.range(0, size).toArray());
    }

    private double timetableCost(int route) {
      return graph.coupling().cost(graph, vertices(graph, arcs, start, route));
    }
  }
}
