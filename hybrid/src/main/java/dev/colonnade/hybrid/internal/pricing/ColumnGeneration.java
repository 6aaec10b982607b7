package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.Smoothing;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a node's LP relaxation by pricing columns into a master that holds the node. */
public final class ColumnGeneration {
  /** A phase-one bound above this proves infeasibility; it is far above the duals' rounding. */
  private static final double INFEASIBLE = 1e-7;

  private static final double PENALTY_GROWTH = 4;
  private static final int SIFTED_COLUMNS = 100;

  /** An LP that still needs artificials after this many raises is put to phase one. */
  private static final int RAISES_BEFORE_PHASE_ONE = 2;

  private static final int MAX_RAISES = 24;
  private static final long EARLY_BOUND_WORK = 3_000_000_000L;

  private final Context context;
  private final Master master;
  private final Strategy strategy;
  private final Runnable onRound;
  private final Escalation pricerStages;
  private final Escalation inspectionStages = new Escalation(1);
  private long masterWork;
  private long nextEarlyBound = EARLY_BOUND_WORK;

  /** Whether any run has been solved, after which exact rounds come by themselves. */
  private boolean boundIsExact;

  /** The callback runs after each round; it may improve the incumbent. */
  public ColumnGeneration(Context context, Master master, Strategy strategy, Runnable onRound) {
    this.context = context;
    this.master = master;
    this.strategy = strategy;
    this.onRound = onRound;
    pricerStages = new Escalation(strategy.stageCount());
  }

  /** For duals that start near their optimum: heuristic stages are skipped while that is cheap. */
  public void hasten() {
    pricerStages.hasten();
  }

  /**
   * Prices exactly, raising the node's bound.
   *
   * @param workLimit for each exact round
   * @param boxed whether to keep the duals in a {@link DualBox} that starts around the node's
   */
  public Convergence solve(Node node, long workLimit, boolean boxed) {
    for (int raises = 0; raises < MAX_RAISES; raises++) {
      Run run = new Run(node, true, false, workLimit);
      if (boxed && raises == 0) {
        run.openBox();
      }
      Convergence result = run.toEnd(Integer.MAX_VALUE);
      master.freeDuals(1);
      boundIsExact |= result.end() == Convergence.End.SOLVED;
      if (result.end() != Convergence.End.SOLVED || !master.isArtificial()) {
        return result;
      }
      master.freeDuals(PENALTY_GROWTH);
      if (raises == (context.incumbent().solution().isEmpty() ? 0 : RAISES_BEFORE_PHASE_ONE)) {
        master.setPhaseOne(true);
        Convergence feasibility = new Run(node, true, true, workLimit).toEnd(Integer.MAX_VALUE);
        master.setPhaseOne(false);
        if (feasibility.end() != Convergence.End.SOLVED) {
          return feasibility;
        }
      }
    }
    throw new IllegalStateException("the master is neither feasible nor provably infeasible");
  }

  /** Prices with the heuristic stages alone, for at most some rounds. */
  public Convergence estimate(Node node, int rounds) {
    return new Run(node, false, false, Long.MAX_VALUE).toEnd(rounds);
  }

  private boolean solveMaster() {
    boolean solved =
        context.ledger().timed(Ledger.Phase.MASTER, () -> master.solve(context.stop()));
    context.ledger().addWork(master.work() - masterWork);
    context.ledger().count("lpSolves", 1);
    pricerStages.recordLp(master.work() - masterWork);
    masterWork = master.work();
    return solved;
  }

  /** One pass from a first LP solve to an end. */
  private final class Run {
    private final Node node;
    private final Strategy stages;
    private final boolean exactRun;
    private final boolean phaseOne;
    private final long workLimit;
    private final Escalation escalation;
    private final Smoothing smoothing;
    private @Nullable DualBox box;
    private int maxPaths;

    /** Near the end, exact pricing of smoothed duals would mostly be wasted. */
    private boolean thin;

    private Point point = new Point(List.of(), new double[0]);

    Run(Node node, boolean exact, boolean phaseOne, long workLimit) {
      this.node = node;
      exactRun = exact;
      this.phaseOne = phaseOne;
      this.workLimit = workLimit;
      stages =
          node.routes()
              .<Strategy>map(routes -> new Inspection(routes, context.workers()))
              .orElse(strategy);
      escalation = node.isEnumerated() ? inspectionStages : pricerStages;
      escalation.begin(Math.max(0, stages.stageCount() - (exact ? 1 : 2)));
      smoothing = new Smoothing(master, phaseOne ? null : node.duals());
    }

    void openBox() {
      Duals centre = node.duals();
      box = centre == null ? null : new DualBox(master, centre);
    }

    Convergence toEnd(int rounds) {
      if (!solveMaster()) {
        return new Convergence(Convergence.End.STOPPED);
      }
      for (int round = 0; round < rounds; round++) {
        long workBefore = context.ledger().work();
        double valueBefore = master.objective();
        int stageBefore = escalation.stage();
        Convergence result = addColumns();
        if (result != null) {
          return result;
        }
        if (!solveMaster()) {
          return new Convergence(Convergence.End.STOPPED);
        }
        stages.observe(
            stageBefore, context.ledger().work() - workBefore, valueBefore - master.objective());
        if (closesByEarlyBound()) {
          return new Convergence(Convergence.End.CLOSED);
        }
        onRound.run();
      }
      return new Convergence(Convergence.End.ESTIMATED);
    }

    /**
     * Prices until a column enters the master or another pricer has its turn; else it is the end.
     */
    private @Nullable Convergence addColumns() {
      point = master.point();
      if (!phaseOne) {
        Solutions.of(point).ifPresent(context.incumbent()::offer);
      }
      Duals lpDuals = smoothing.unsmoothed();
      for (int mispricings = 0; ; mispricings++) {
        int stage = escalation.stage();
        boolean exact = escalation.isExact();
        boolean byCp = stages.retries(stage);
        Duals duals =
            smoothing.next(exact && (thin || mispricings > 0) ? Integer.MAX_VALUE : mispricings);
        long limit = escalation.limit(workLimit);
        PricingRound round =
            context.ledger().timed(Ledger.Phase.PRICING, () -> price(duals, stage, limit));
        if (exact && !round.isExact() && escalation.relents()) {
          return null;
        }
        Convergence end = endAfter(round, exact);
        if (end != null) {
          return end;
        }
        smoothing.observe(
            duals,
            round.paths(),
            Math.max(1, Arrays.stream(point.values()).sum()),
            mispricings == 0);
        int added = enter(round, lpDuals);
        if (byCp || changesMaster(round, added, lpDuals)) {
          return null;
        }
        if (smoothing.isSmoothed()) {
          continue;
        }
        if (escalation.isLast()) {
          return converged(round, duals, exact);
        }
        if (master.sift(SIFTED_COLUMNS) > 0) {
          return null;
        }
        escalation.advance();
        smoothing.forgetValue();
        mispricings = -1;
      }
    }

    /** The end of the run, if the round has closed the node or met a limit. */
    private @Nullable Convergence endAfter(PricingRound round, boolean exact) {
      if (closes(round)) {
        return new Convergence(Convergence.End.CLOSED);
      }
      if (context.stop().requested()) {
        return new Convergence(Convergence.End.STOPPED);
      }
      boolean tooHard =
          exact && !round.isExact() && (round.paths().isEmpty() || round.work() > workLimit / 2);
      return tooHard ? new Convergence(Convergence.End.TOO_HARD) : null;
    }

    /**
     * Adds a round's paths if one of them is negative under the LP's own duals; returns how many.
     */
    private int enter(PricingRound round, Duals lpDuals) {
      boolean useful =
          round.paths().stream().anyMatch(path -> lpDuals.reducedCost(path, 0) < Pricer.NEGATIVE);
      int added = useful ? master.add(round.paths()) : 0;
      context.ledger().countColumns(round.source(), added);
      return added;
    }

    /**
     * Lets the box and the stages react to a round; returns whether the LP must be solved again.
     */
    private boolean changesMaster(PricingRound round, int added, Duals lpDuals) {
      escalation.recordPricing(round.work());
      thin = Escalation.isThin(round.paths().size(), maxPaths);
      boolean exhausted = added == 0 || round.paths().size() < DualBox.EXHAUSTED * maxPaths;
      if (box != null && (added > 0 || !smoothing.isSmoothed()) && box.moves(lpDuals, exhausted)) {
        smoothing.forgetCentre();
        return true;
      }
      if (added > 0) {
        int stage = escalation.stage();
        escalation.adapt(round.paths().size(), maxPaths);
        if (escalation.stage() > stage) {
          smoothing.forgetValue();
        }
      }
      return added > 0;
    }

    /** The last stage has found nothing under the LP's own duals. */
    private Convergence converged(PricingRound round, Duals duals, boolean exact) {
      if (!phaseOne) {
        node.setDuals(duals);
      }
      return round.isExact()
          ? new Convergence(Convergence.End.SOLVED, round)
          : new Convergence(exact ? Convergence.End.TOO_HARD : Convergence.End.ESTIMATED);
    }

    private boolean closes(PricingRound round) {
      if (phaseOne) {
        node.raiseBound(
            round.bound() > INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
      } else {
        node.raiseBound(round.bound());
      }
      return node.bound() >= context.incumbent().cutoff();
    }

    /** On a large problem the exact stage may never come, so now and then it runs for the bound. */
    private boolean closesByEarlyBound() {
      long work = context.ledger().work();
      if (phaseOne || !exactRun || work < nextEarlyBound || boundIsExact) {
        return false;
      }
      nextEarlyBound = work + Math.max(EARLY_BOUND_WORK, work / 2);
      Duals duals = smoothing.next(0);
      return closes(
          context
              .ledger()
              .timed(Ledger.Phase.PRICING, () -> price(duals, stages.stageCount() - 1, work / 4)));
    }

    private PricingRound price(Duals duals, int stage, long limit) {
      boolean exact = stage == stages.stageCount() - 1;
      List<PricingRequest> requests = new ArrayList<>();
      List<Path> paths = new ArrayList<>();
      double bound = smoothing.dualValue();
      long work = 0;
      String source = "";
      for (int k = 0; k < node.network().commodities().size(); k++) {
        int commodity = k;
        Strategy.Turn turn = stages.turn(stage, k);
        maxPaths = turn.maxPaths();
        Graph graph =
            node.routes()
                .map(routes -> routes.get(commodity).graph())
                .orElse(node.network().graph(k));
        List<Path> support =
            point.paths().stream().filter(path -> path.commodity() == commodity).toList();
        PricingRequest request =
            new PricingRequest(
                new ReducedCosts(k, graph, duals),
                stages.relaxation(node.relaxation()),
                support,
                turn.maxPaths(),
                Math.min(limit, turn.workLimit()));
        Priced priced = turn.pricer().price(request, context.stop());
        requests.add(request);
        paths.addAll(priced.paths());
        bound +=
            priced.isExact()
                ? node.network().commodities().get(k).maxVehicles() * priced.lowerBound()
                : Double.NEGATIVE_INFINITY;
        work += priced.work();
        source = stages.source(turn);
      }
      if (requests.size() > 1) {
        paths.sort(Comparator.comparingDouble(duals::reducedCost));
      }
      context.ledger().addWork(work);
      context.ledger().count(exact ? "exactPricings" : "heuristicPricings", 1);

      return new PricingRound(requests, source, paths, bound, work);
    }
  }
}
