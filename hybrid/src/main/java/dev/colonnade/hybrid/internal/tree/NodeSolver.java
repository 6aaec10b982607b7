package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.hybrid.internal.branching.FleetSize;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.pricing.ColumnGeneration;
import dev.colonnade.hybrid.internal.pricing.Convergence;
import dev.colonnade.hybrid.internal.pricing.PricingRound;
import dev.colonnade.hybrid.internal.pricing.Solutions;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.IntegerMaster;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Raises a node's bound by pricing, reduction and cuts, until it closes or that stops paying. */
final class NodeSolver {
  /** A round of cuts that closes less of the gap than this is a weak one. */
  private static final double WEAK_ROUND = 0.05;

  private static final int WEAK_ROUNDS = 2;

  /** Flow cuts and ng growth go first, for as long as a round closes this much of the gap. */
  private static final double STRONG_ROUND = 0.08;

  /** Without a solution, the gap is taken to be this share of the LP's value. */
  private static final double PRESUMED_GAP = 0.03;

  /** Cutting stops once an exact round takes this fraction of the work that rolls cuts back. */
  private static final int SOFT_LIMIT = 4;

  /**
   * Beyond this share of the bound, a gap is put down to parts of dear vehicles before cuts are
   * tried.
   */
  private static final double FLEET_GAP = 0.012;

  private static final int MIP_NODES = 2000;

  private final Context context;
  private final Master master;
  private final ColumnGeneration generation;
  private final Cutting cutting;
  private final Reduction reduction;
  private final Primal primal;

  /** How the work at a node ended. */
  enum End {
    CLOSED,
    /** The master holds the node's solved LP. */
    FRACTIONAL,
    /** A limit struck, or exact pricing does not fit in memory. */
    GIVEN_UP
  }

  NodeSolver(
      Context context,
      Master master,
      ColumnGeneration generation,
      List<Labeling> labelers,
      Primal primal,
      LpEngines engines) {
    this.context = context;
    this.master = master;
    this.generation = generation;
    this.primal = primal;
    cutting = new Cutting(context, master);
    reduction =
        new Reduction(
            context,
            master,
            labelers,
            pool -> primal.submit(new PoolSearch(context, engines, pool, primal.goodRoutes())));
  }

  End solve(Node node) {
    master.load(node.network(), node.state());
    Rounds rounds = new Rounds(node);
    End end;
    do {
      end = rounds.next();
    } while (end == null);
    return end;
  }

  /** The state of the loop at one node. */
  private final class Rounds {
    private final Node node;
    private double lastValue = Double.NEGATIVE_INFINITY;
    private int weakRounds;
    private int counterRounds;
    private boolean frozen;
    private boolean lostColumns = true;

    /** Where to go back to if the last round makes pricing explode. */
    private @Nullable MasterState safeState;

    private Relaxation safeRelaxation;

    Rounds(Node node) {
      this.node = node;
      safeRelaxation = node.relaxation();
    }

    @Nullable End next() {
      Convergence result =
          generation.solve(
              node,
              safeState == null ? Long.MAX_VALUE : context.tuning().pricingWork(),
              lostColumns || !node.isEnumerated());
      lostColumns = false;

      PricingRound proof = result.proof();
      if (proof == null) {
        return switch (result.end()) {
          case CLOSED -> End.CLOSED;
          case TOO_HARD -> rollBack() ? null : End.GIVEN_UP;
          default -> End.GIVEN_UP;
        };
      }
      safeState = null;
      Point point = master.point();
      if (isSolution(point)) {
        return closeAtSolution();
      }
      primal.guide(point);
      if (node.bound() >= context.incumbent().cutoff()) {
        return End.CLOSED;
      }
      if (!node.isEnumerated()
          && context.incumbent().cutoff() - node.bound() > FLEET_GAP * Math.abs(node.bound())
          && FleetSize.isUnsettled(context.network(), point)) {
        return End.FRACTIONAL;
      }
      boolean wasEnumerated = node.isEnumerated();
      if (reduction.apply(node, proof)) {
        lostColumns = true;
        if (node.isEnumerated() && !wasEnumerated) {
          frozen = false;
          weakRounds = 0;
        }
        return null;
      }

      if (!context.ledger().timed(Ledger.Phase.MASTER, () -> master.solve(context.stop()))) {
        return End.GIVEN_UP;
      }
      if (isSolution(master.point())) {
        return closeAtSolution();
      }
      if (context
          .ledger()
          .timed(Ledger.Phase.SEPARATION, () -> tighten(master.point(), proof.work()))) {
        return null;
      }
      return closesAsMip() ? End.CLOSED : End.FRACTIONAL;
    }

    private boolean isSolution(Point point) {
      Optional<List<Path>> solution = Solutions.of(point).filter(context.network()::isSolution);
      solution.ifPresent(context.incumbent()::offer);
      return solution.isPresent();
    }

    /** No column is negative, so the LP's value is the node's optimum, and a solution has it. */
    private End closeAtSolution() {
      return context.incumbent().isCloseTo(node.bound()) ? End.CLOSED : End.GIVEN_UP;
    }

    /**
     * Undoes the last round, or failing that every cut that labels carry; false if none is left.
     */
    private boolean rollBack() {
      if (safeState != null) {
        node.setRelaxation(safeRelaxation);
        master.load(node.network(), safeState);
      } else if (master.cuts().stream().anyMatch(cut -> cut.tally() instanceof Counter)) {
        master.changeCuts(c -> master.cuts().get(c).tally() instanceof Counter, List.of());
      } else {
        return false;
      }
      context.ledger().count("rollBacks", 1);
      safeState = null;
      frozen = true;
      return true;
    }

    /**
     * Cuts close longer lists sooner than a MIP solver does, so this only saves a last small tree.
     */
    private boolean closesAsMip() {
      if (!node.isEnumerated() || node.routeCount() > context.tuning().mipRoutes()) {
        return false;
      }

      List<Path> paths =
          node.routes().orElseThrow().stream()
              .flatMap(list -> IntStream.range(0, list.size()).mapToObj(list::path))
              .toList();
      IntegerMaster.Choice choice =
          context
              .ledger()
              .timed(
                  Ledger.Phase.MIP,
                  () ->
                      IntegerMaster.choose(
                          node.network(),
                          paths,
                          context.incumbent().cutoff(),
                          MIP_NODES,
                          context.stop()));
      context.ledger().count("finalMips", 1);
      choice.solution().ifPresent(context.incumbent()::offer);
      return choice.proven() && choice.solution().map(context.network()::isSolution).orElse(true);
    }

    /** Tightens the relaxation or adds cuts; false if it is time to branch. */
    private boolean tighten(Point point, long pricingWork) {
      double value = master.objective();
      double gap =
          Math.min(context.incumbent().cutoff() - lastValue, PRESUMED_GAP * Math.abs(value));
      double gain = (value - lastValue) / Math.max(gap, Master.ZERO);
      lastValue = value;
      if (counterRounds > 0 && gain < WEAK_ROUND) {
        weakRounds++;
      }
      Relaxation before = node.relaxation();
      if (!point.paths().stream()
          .allMatch(path -> node.network().graph(path.commodity()).admits(path))) {
        node.setRelaxation(before.withLazyResources());
        if (node.relaxation() != before) {
          context.ledger().count("lazyResources", 1);
          lostColumns = true;
          master.keep(node::admits);
          return true;
        }
      }
      if (context.extension().cut(node, master)) {
        return true;
      }
      if (frozen
          || weakRounds >= WEAK_ROUNDS
          || (!node.isEnumerated()
              && counterRounds > 0
              && pricingWork > context.tuning().pricingWork() / SOFT_LIMIT)) {
        return false;
      }
      MasterState state = master.state();
      Relaxation grown = before.withoutCycles(point.paths(), context.tuning().maxNgSize());
      List<Cut> cuts = new ArrayList<>(cutting.flowCuts(point));
      boolean cheapRound =
          (grown != before || !cuts.isEmpty())
              && counterRounds == 0
              && node.depth() == 0
              && gain >= STRONG_ROUND;
      if (!cheapRound) {
        cuts.addAll(
            cutting.counterCuts(node, point, counterRounds++ < 1 && node.depth() == 0 ? 3 : 5));
      }
      boolean changed = cutting.add(cuts);
      if (grown != before) {
        context.ledger().count("ngGrowths", 1);
        lostColumns = true;
        node.setRelaxation(grown);
        master.keep(path -> path.isElementary() || node.admits(path));
      }
      safeState = node.isEnumerated() ? null : state;
      safeRelaxation = before;
      return changed || grown != before;
    }
  }
}
