package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.hybrid.internal.pricing.ColumnGeneration;
import dev.colonnade.hybrid.internal.pricing.Convergence;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds solutions of any network with the master alone. A dive fixes the LP's strongest paths,
 * takes them out of the network, and prices what is left. Later dives keep most of the best
 * solution, and free only the paths that the LP would rather mix with each other.
 */
public final class FixingDive {
  /** Besides the strongest path, a step fixes all from this value on. */
  private static final double STRONG = 0.7;

  private static final int ROUNDS = 12;
  private static final int FIRST_ROUNDS = 40;

  /** A dive prices on while its LP needs artificial columns, with dearer ones, so many times. */
  private static final int RAISES = 3;

  private static final double PENALTY_GROWTH = 8;

  /** The share of the tasks that a neighbourhood frees lies between these. */
  private static final double LEAST_FREED = 0.15;

  private static final double MOST_FREED = 0.5;

  /** Neighbourhoods get as much work as the rest of the search, less as ever more of them fail. */
  private static final double PATIENCE = 20;

  private final Context context;
  private final Master master;
  private final ColumnGeneration generation;
  private final SplittableRandom random;
  private long spent;
  private int failures;

  public FixingDive(Context context, Master master, ColumnGeneration generation) {
    this.context = context;
    this.master = master;
    this.generation = generation;
    random = new SplittableRandom(context.settings().seed());
  }

  /**
   * Works from a node's saved state and LP point, and leaves the master in any state.
   *
   * @param afresh whether to dive from the point itself before any neighbourhood
   * @return whether it found a better solution
   */
  public boolean search(Node node, Point point, boolean afresh) {
    double before = context.incumbent().cost();
    if (afresh) {
      dive(node, point);
    }
    improve(node, point);
    return context.incumbent().cost() < before;
  }

  private void dive(Node start, Point point) {
    context.ledger().count("dives", 1);
    Residual residual = new Residual(start.network());
    if (fixStrongest(residual, point)) {
      context
          .ledger()
          .count("divePlans", descend(start, residual, start.state().columns(), ROUNDS) ? 1 : 0);
    }
  }

  /** Searches neighbourhoods of the best solution, for as long as their share of work lasts. */
  private void improve(Node guide, Point point) {
    while (context.incumbent().solution().isPresent()
        && !context.stop().requested()
        && (double) spent * (1 + failures / PATIENCE)
            < (double) (context.ledger().work() - spent)) {
      List<Path> best = context.incumbent().solution().orElseThrow();
      if (best.size() < 2 || guide.bound() >= context.incumbent().cutoff()) {
        return;
      }
      long before = context.ledger().work();
      Residual residual = new Residual(context.network());
      kept(best, point).forEach(residual::fix);
      List<Path> columns = new ArrayList<>(best);
      columns.addAll(guide.state().columns());
      boolean better = descend(guide, residual, columns, FIRST_ROUNDS);
      failures = better ? 0 : failures + 1;
      spent += context.ledger().work() - before + 1;
      context.ledger().count("neighbourhoods", 1);
      context.ledger().count("neighbourhoodPlans", better ? 1 : 0);
    }
  }

  /** Frees paths one by one, each drawn by how much LP flow joins it to those that are free. */
  private List<Path> kept(List<Path> best, Point point) {
    List<Path> kept = new ArrayList<>(best);
    boolean[] free = new boolean[context.network().taskCount()];
    double wanted = best.size() * random.nextDouble(LEAST_FREED, MOST_FREED);
    for (int freed = 0; freed < Math.max(2, wanted); freed++) {
      double[] pull = new double[free.length];
      for (int i = 0; i < point.values().length; i++) {
        int[] tasks = point.paths().get(i).tasks().toArray();
        double share =
            point.values()[i] * (double) IntStream.of(tasks).filter(t -> free[t]).count();
        IntStream.of(tasks).forEach(task -> pull[task] += share);
      }
      int next = 0;
      double strongest = -1;
      for (int i = 0; i < kept.size(); i++) {
        double sum = IntStream.of(kept.get(i).tasks().toArray()).mapToDouble(t -> pull[t]).sum();
        double score = (sum + Master.ZERO) * random.nextDouble();
        if (score > strongest) {
          strongest = score;
          next = i;
        }
      }
      IntStream.of(kept.remove(next).tasks().toArray()).forEach(task -> free[task] = true);
    }
    return kept;
  }

  /** Prices and fixes in turn; returns whether that ended in a new best solution. */
  private boolean descend(Node start, Residual residual, List<Path> columns, int firstRounds) {
    MasterState state = MasterState.of(columns);
    Node last = start;
    for (int rounds = firstRounds; ; rounds = ROUNDS) {
      if (context.incumbent().offer(residual.fixed())) {
        return true;
      }
      Network rest = residual.network();
      Node node = new Node(rest, start.relaxation(), state, Double.NEGATIVE_INFINITY);
      if (last.duals() != null) {
        node.setDuals(last.duals());
      }
      master.load(rest, state.keep(node::admits));
      if (!solve(node, rounds)
          || Path.totalCost(residual.fixed()) + master.objective() >= context.incumbent().cutoff()
          || !fixStrongest(residual, master.point())) {
        return false;
      }
      state = master.state();
      last = node;
    }
  }

  private boolean solve(Node node, int rounds) {
    for (int raises = 0; raises <= RAISES; raises++) {
      if (generation.estimate(node, rounds).end() != Convergence.End.ESTIMATED) {
        return false;
      }
      if (!master.isArtificial()) {
        return true;
      }
      master.freeDuals(PENALTY_GROWTH);
    }
    return false;
  }

  private boolean fixStrongest(Residual residual, Point point) {
    int before = residual.fixed().size();
    List<Integer> order =
        IntStream.range(0, point.values().length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -point.values()[i]))
            .toList();
    boolean fractional = false;
    for (int i : order) {
      Path path = point.paths().get(i);
      double value = point.values()[i];
      // Paths at 1 leave the LP as it is, so a step goes on to the first that is not.
      while ((value >= STRONG || (!fractional && value > Master.ZERO))
          && residual.takes(path)
          && context.network().graph(path.commodity()).isLegal(path)) {
        residual.fix(path);
        fractional |= value < 1 - Master.ZERO;
        value = value < 2 - Master.ZERO ? 0 : value - 1;
      }
    }
    return residual.fixed().size() > before;
  }
}
