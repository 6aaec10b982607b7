package dev.colonnade.hybrid.internal.classic;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.tree.FirstGuess;
import dev.colonnade.hybrid.internal.variants.Combinations;
import dev.colonnade.instances.Problem;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound of Kolen, Rinnooy Kan and Trienekens (1987), depth first. A node has fixed
 * routes, a partial route, and customers that may not come next. Its bound is the cheapest set of
 * walks that carries the remaining load, under penalties that a few subgradient steps adjust.
 *
 * <p>Any positive weights give a valid bound, since the graph's own resources decide what is
 * feasible. They are the demands, rounded to a coarser unit where those are many or not whole.
 */
public final class Kolen implements Baseline {
  private static final int ROOT_STEPS = 60;
  private static final int NODE_STEPS = 4;
  private static final double STEP_DECAY = 0.93;

  /** The mean weight is at most this. */
  private static final int MEAN_WEIGHT = 20;

  /** Without a solution, steps aim this share above the bound. */
  private static final double PRESUMED_GAP = 0.05;

  private final Context context;
  private final Graph graph;
  private final int vehicles;

  /** By vertex. */
  private final int[] weights;

  private final boolean[] served;
  private final List<Path> fixed = new ArrayList<>();
  private DoublePredicate onNode = bound -> true;
  private double proven = Double.NEGATIVE_INFINITY;

  /** The best of a node's relaxations. */
  private record Bound(double value, RouteSets.Choice choice, double[] prizes) {}

  /** Refuses a problem whose network is not of one kind of vehicle and one vertex a customer. */
  public Kolen(Context context, Problem problem) {
    this.context = context;
    Network network = context.network();
    refuse(network.commodities().size() != 1, "several vehicle types or optional customers");
    graph = network.graph(0);
    refuse(graph.sink() != network.taskCount() + 1, "several windows for a customer");
    refuse(
        !graph.coupling().isEmpty(),
        "requests, or with limits or costs on cargo and timetables that are no windows");
    vehicles = network.commodities().get(0).maxVehicles();
    double[] demands =
        problem.customers().stream().mapToDouble(customer -> customer.demand(0)).toArray();
    double mean = Arrays.stream(demands).average().orElse(0);
    boolean fine = mean <= MEAN_WEIGHT && Arrays.stream(demands).allMatch(d -> d == Math.rint(d));
    double unit = fine ? 1 : mean / MEAN_WEIGHT;
    weights = new int[graph.vertexCount()];
    for (int task = 0; task < demands.length; task++) {
      weights[task + 1] = (int) Math.max(1, Math.round(demands[task] / unit));
    }
    served = new boolean[weights.length];
    double cells =
        2.0
            * (vehicles < demands.length ? vehicles + 1 : 1)
            * demands.length
            * Arrays.stream(weights).sum();
    refuse(
        Double.BYTES * cells > (double) context.memory(), "so many customers in this much memory");
  }

  private static void refuse(boolean clash, String what) {
    Combinations.refuse(clash, "method kolen", what, "leave the method out");
  }

  @Override
  public boolean branches() {
    return true;
  }

  @Override
  public void search(DoublePredicate listener, Runnable onProof) {
    onNode = listener;
    double[] prizes = new double[weights.length];
    double[] guess =
        FirstGuess.of(context.network(), context.incumbent().solution().orElse(List.of())).duals();
    System.arraycopy(guess, 0, prizes, 1, guess.length);
    if (explore(source(), new BitSet(), prizes)) {
      onProof.run();
    }
  }

  private LoadRoutes.Walk source() {
    long[] levels = new long[graph.resourceCount()];
    Arrays.setAll(levels, r -> graph.lower(r, Graph.SOURCE));
    return new LoadRoutes.Walk(null, Graph.SOURCE, levels, 0);
  }

  /**
   * Searches all that goes on from the partial route; false if stopped.
   *
   * @param noStart the customers with which no further route starts
   */
  private boolean explore(LoadRoutes.Walk partial, BitSet noStart, double[] inherited) {
    boolean starting = partial.vertex() == Graph.SOURCE;
    if (starting && left().length == 0) {
      context.incumbent().offer(fixed);
      return true;
    }
    BitSet barred = starting ? (BitSet) noStart.clone() : new BitSet();
    BitSet starts = starting ? barred : noStart;
    double[] prizes = inherited;
    while (true) {
      Bound bound = bound(partial, barred, starts, prizes);
      if (context.stop().requested()) {
        return false;
      }
      double value = bound == null ? Double.POSITIVE_INFINITY : bound.value;
      // The top node's children that are left behind hold nothing better than the incumbent.
      proven = starting && fixed.isEmpty() ? Math.max(proven, value) : proven;
      if (!onNode.test(proven)) {
        return false;
      }
      if (bound == null || value >= context.incumbent().cutoff()) {
        return true;
      }
      prizes = bound.prizes;
      int next = next(starting, bound.choice);
      if (!visit(partial, next, starts, prizes)) {
        return false;
      }
      barred.set(next);
    }
  }

  private int next(boolean starting, RouteSets.Choice choice) {
    if (!starting) {
      return choice.extension().isEmpty() ? graph.sink() : choice.extension().get(0);
    }
    List<Integer> firsts = choice.routes().stream().map(route -> route.get(0)).toList();
    return Collections.max(
        firsts,
        Comparator.comparingInt((Integer vertex) -> Collections.frequency(firsts, vertex))
            .thenComparingInt(vertex -> weights[vertex]));
  }

  private boolean visit(LoadRoutes.Walk partial, int next, BitSet noStart, double[] prizes) {
    boolean ended;
    if (next == graph.sink()) {
      Path route = path(partial, List.of());
      fixed.add(route);
      ended = !graph.isLegal(route) || explore(source(), noStart, prizes);
      fixed.remove(fixed.size() - 1);
    } else {
      int arc = graph.arc(partial.vertex(), next);
      long[] levels = requireNonNull(LoadRoutes.extend(graph, partial.levels(), arc));
      served[next] = true;
      ended =
          explore(
              new LoadRoutes.Walk(partial, next, levels, partial.cost() + graph.cost(arc)),
              noStart,
              prizes);
      served[next] = false;
    }
    return ended;
  }

  private Path path(LoadRoutes.Walk partial, List<Integer> rest) {
    List<Integer> vertices = new ArrayList<>(rest);
    for (LoadRoutes.Walk at = partial; at != null; at = at.before()) {
      vertices.add(0, at.vertex());
    }
    vertices.add(graph.sink());
    return context.network().path(0, vertices.stream().mapToInt(Integer::intValue).toArray());
  }

  private int[] left() {
    return IntStream.range(1, graph.sink()).filter(vertex -> !served[vertex]).toArray();
  }

  /** Null if the node has no solution, or if stopped. */
  private @Nullable Bound bound(
      LoadRoutes.Walk partial, BitSet barred, BitSet noStart, double[] first) {
    int[] left = left();
    Bound best = null;
    double[] prizes = first;
    double pace = 1;
    for (int steps = proven == Double.NEGATIVE_INFINITY ? ROOT_STEPS : NODE_STEPS;
        steps > 0;
        steps--) {
      RouteSets.Choice choice = relax(partial, barred, noStart, prizes).orElse(null);
      if (choice == null) {
        return null;
      }
      double value = Path.totalCost(fixed) + choice.cost();
      int[] missing = new int[weights.length];
      for (int vertex : left) {
        value += prizes[vertex];
        missing[vertex] = 1;
      }
      choice.extension().forEach(vertex -> missing[vertex]--);
      choice.routes().forEach(route -> route.forEach(vertex -> missing[vertex]--));
      best = best == null || value > best.value ? new Bound(value, choice, prizes) : best;
      int norm = Arrays.stream(missing).map(count -> count * count).sum();
      if (norm == 0) {
        offer(partial, choice);
      }
      if (norm == 0 || value >= context.incumbent().cutoff()) {
        break;
      }
      double cost = context.incumbent().cost();
      double length =
          pace
              * (Double.isFinite(cost) ? cost - value : PRESUMED_GAP * (1 + Math.abs(value)))
              / norm;
      prizes = prizes.clone();
      for (int vertex : left) {
        prizes[vertex] += length * missing[vertex];
      }
      pace *= STEP_DECAY;
    }
    return best;
  }

  private Optional<RouteSets.Choice> relax(
      LoadRoutes.Walk partial, BitSet barred, BitSet noStart, double[] prizes) {
    int[] left = left();
    int total = Arrays.stream(left).map(vertex -> weights[vertex]).sum();
    int spare = vehicles - fixed.size();
    LoadRoutes fresh = new LoadRoutes(graph, weights, prizes, served, total);
    LoadRoutes extensions = null;
    int[] lasts = left;
    boolean ended = fresh.search(source(), noStart, context.stop());
    if (partial.vertex() != Graph.SOURCE) {
      extensions = new LoadRoutes(graph, weights, prizes, served, total);
      ended &=
          extensions.search(
              new LoadRoutes.Walk(null, partial.vertex(), partial.levels(), partial.cost()),
              barred,
              context.stop());
      lasts = IntStream.concat(Arrays.stream(left), IntStream.of(partial.vertex())).toArray();
      spare--;
    }
    context.ledger().count("relaxations", 1);
    // Without a count, each last customer may have a route of its own.
    return ended
        ? new RouteSets(fresh, extensions, lasts, spare >= left.length ? lasts.length : spare)
            .choose(total, context.stop())
        : Optional.empty();
  }

  private void offer(LoadRoutes.Walk partial, RouteSets.Choice choice) {
    List<Path> solution = new ArrayList<>(fixed);
    if (partial.vertex() != Graph.SOURCE) {
      solution.add(path(partial, choice.extension()));
    }
    choice.routes().forEach(route -> solution.add(path(source(), route)));
    context.incumbent().offer(solution);
  }
}
