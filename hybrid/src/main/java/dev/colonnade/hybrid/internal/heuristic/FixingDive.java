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
import dev.colonnade.network.internal.pricing.Duals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds solutions of any network with the master alone. A dive fixes the LP's strongest paths,
 * takes them out of the network, and prices what is left. Later dives keep most of the best
 * solution, and free only the paths that the LP would rather mix with each other.
 */
public final class FixingDive {
  /** Besides the strongest path, a step fixes all from this value on. */
  private static final double STRONG = 0.7;

  /** How often a step is tried, and how many dead ends a descent may meet. */
  private static final int TRIES = 2;

  private static final int DIVE_RETREATS = 8;
  private static final int NEIGHBOURHOOD_RETREATS = 3;

  private static final int ROUNDS = 12;
  private static final int FIRST_ROUNDS = 40;

  /** A dive prices on while its LP needs artificial columns, with dearer ones, so many times. */
  private static final int RAISES = 2;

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

  /** The paths fixed at the last dead end, which stand in for a solution until there is one. */
  private List<Path> deepest = List.of();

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
    residual.keepMargins(point.paths());
    // The LP has to settle within the margins before anything is fixed.
    Step top =
        start.network().weighsArcs()
            ? price(residual, start, start.state().columns(), ROUNDS)
            : new Step(residual, start, start.state().columns(), point);
    context.ledger().count("divePlans", top != null && descend(top, DIVE_RETREATS) ? 1 : 0);
  }

  /** Searches neighbourhoods of the best solution, for as long as their share of work lasts. */
  private void improve(Node guide, Point point) {
    while (!context.stop().requested()
        && (double) spent * (1 + failures / PATIENCE)
            < (double) (context.ledger().work() - spent)) {
      List<Path> best = context.incumbent().solution().orElse(deepest);
      if (best.size() < 2 || guide.bound() >= context.incumbent().cutoff()) {
        return;
      }
      long before = context.ledger().work();
      Residual residual = new Residual(context.network());
      kept(best, point).forEach(residual::fix);
      if (context.incumbent().solution().isEmpty() || random.nextBoolean()) {
        residual.keepMargins(best);
      }
      List<Path> columns = new ArrayList<>(best);
      columns.addAll(guide.state().columns());
      Step top = price(residual, guide, columns, FIRST_ROUNDS);
      boolean better = top != null && descend(top, NEIGHBOURHOOD_RETREATS);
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
    Arrays.fill(free, true);
    best.forEach(path -> IntStream.of(path.tasks().toArray()).forEach(task -> free[task] = false));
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

  /**
   * Fixes and prices in turn; returns whether that ended in a new best solution. From a dead end it
   * goes back a step and fixes another path, one at a time.
   */
  private boolean descend(Step top, int retreats) {
    Deque<Step> steps = new ArrayDeque<>(List.of(top));
    Set<Path> failed = new HashSet<>();
    int left = retreats;
    while (!steps.isEmpty() && left >= 0 && !context.stop().requested()) {
      Step step = steps.element();
      Residual residual = step.residual.copy();
      if (step.tries++ == TRIES || !fixStrongest(step, residual, failed)) {
        steps.pop();
        continue;
      }
      if (context.incumbent().offer(residual.fixed())) {
        return true;
      }
      Step next = price(residual, step.node, step.columns, ROUNDS);
      if (next == null) {
        left--;
        deepest = step.residual.fixed();
      } else {
        steps.push(next);
      }
    }
    return false;
  }

  /** The solved LP of what is left; null if that promises no better solution. */
  private @Nullable Step price(Residual residual, Node above, List<Path> columns, int rounds) {
    Network rest = residual.network();
    Node node =
        new Node(rest, above.relaxation(), MasterState.of(columns), Double.NEGATIVE_INFINITY);
    Duals duals = above.duals();
    if (duals != null) {
      node.setDuals(duals);
    }
    master.load(rest, node.state().keep(node::admits));
    double allowed = context.incumbent().cutoff() - Path.totalCost(residual.fixed());
    for (int raises = 0; raises <= RAISES; raises++) {
      if (generation.estimate(node, rounds).end() != Convergence.End.ESTIMATED) {
        return null;
      }
      if (!master.isArtificial()) {
        return master.objective() < allowed
            ? new Step(residual, node, master.state().columns(), master.point())
            : null;
      }
      master.freeDuals(PENALTY_GROWTH);
    }
    return residual.dropMargins() ? price(residual, above, master.state().columns(), rounds) : null;
  }

  /** The first try of a step fixes all strong paths; a later one, a single path not tried yet. */
  private boolean fixStrongest(Step step, Residual residual, Set<Path> tried) {
    Point point = step.point;
    int before = residual.fixed().size();
    List<Integer> order =
        IntStream.range(0, point.values().length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -point.values()[i]))
            .toList();
    boolean fractional = false;
    for (int i : order) {
      Path path = point.paths().get(i);
      // Paths at 1 leave the LP as it is, so a step goes on to the first that is not.
      for (double value = point.values()[i]; value > Master.ZERO; value--) {
        boolean whole = value > 1 - Master.ZERO;
        boolean wanted =
            whole || (!fractional && !tried.contains(path)) || (step.tries == 1 && value >= STRONG);
        if (wanted
            && residual.takes(path)
            && context.network().graph(path.commodity()).isLegal(path)) {
          residual.fix(path);
          if (!whole && !fractional) {
            tried.add(path);
            fractional = true;
          }
        }
      }
    }
    return residual.fixed().size() > before;
  }

  /** Some fixed paths, and the solved LP of the rest. */
  private static final class Step {
    final Residual residual;
    final Node node;
    final List<Path> columns;
    final Point point;
    int tries;

    Step(Residual residual, Node node, List<Path> columns, Point point) {
      this.residual = residual;
      this.node = node;
      this.columns = columns;
      this.point = point;
    }
  }
}
