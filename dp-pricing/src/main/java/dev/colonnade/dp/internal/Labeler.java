package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Prices the paths of graphs with one number of vertices by labeling: forward up to a midpoint of
 * the main resource and backward down to it, on two threads, then joined (Righini and Salani 2006).
 */
public final class Labeler implements Labeling {
  /** The midpoint moves by up to this share of the main resource, towards equal work. */
  private static final double MIDPOINT_STEP = 0.03;

  /** Covers the rounding allowed in each dominance test along a path. */
  private static final double BOUND_SLACK = 1e-8;

  /** Joins are gathered this many times over, so that varied ones can be chosen. */
  public static final int CHOICE = 8;

  /** On a smaller graph, handing work to another thread takes longer than doing it. */
  private static final int PARALLEL_ARCS = 200;

  /** Loading and compiling the Vector API pays only once a round takes this much work. */
  private static final long VECTOR_WORK = 150_000_000;

  private final Workers workers;
  private final long byteLimit;
  private final Arena forwardArena;
  private final Arena backwardArena;
  private @Nullable Layouts layouts;
  private @Nullable Sweeps latest;
  private Scan scan = Scan.SCALAR;
  private LabelCounts counts = LabelCounts.NONE;
  private boolean forwardOnly;
  private double exactMidpoint = 0.5;
  private double heuristicMidpoint = 0.5;

  /** Both directions of one round. Past the midpoint they hold only labels within the gap. */
  private static final class Sweeps {
    final ReducedCosts costs;
    final Layouts layouts;
    final Round round;
    final Sweep forward;
    final Sweep backward;
    boolean atMidpoint;

    Sweeps(
        ReducedCosts costs, Layouts layouts, Round round, Arena forwardArena, Arena backwardArena) {
      this.costs = costs;
      this.layouts = layouts;
      this.round = round;
      forward = new Sweep(layouts.forward, layouts.forwardDeadlines, forwardArena, round);
      backward = new Sweep(layouts.backward, layouts.backwardDeadlines, backwardArena, round);
    }

    long work() {
      return forward.work() + backward.work() + 4L * Work.ARC * layouts.graph.arcCount();
    }
  }

  /** A labeler whose labels never take much more than the bytes given. */
  public Labeler(int vertexCount, Workers workers, long byteLimit) {
    this.workers = workers;
    this.byteLimit = byteLimit;
    forwardArena = new Arena(vertexCount);
    backwardArena = new Arena(vertexCount);
  }

  /** From now on, prices with the midpoint at the sink. */
  public void goForwardOnly() {
    forwardOnly = true;
  }

  @Override
  public LabelCounts counts() {
    return counts;
  }

  @Override
  public Pricer stage(Stage stage) {
    return (request, stop) -> price(request, stage, stop);
  }

  private Priced price(PricingRequest request, Stage stage, Stop stop) {
    double share = stage.isExact() ? exactMidpoint : heuristicMidpoint;
    Sweeps sweeps = begin(request, stage, stop);
    long midpoint = sweeps.layouts.level(forwardOnly ? 1 : share);
    sweeps.atMidpoint = advance(sweeps, midpoint + 1, -midpoint);
    counts = counts.plus(sweeps.forward.counts()).plus(sweeps.backward.counts());
    if (scan == Scan.SCALAR && sweeps.work() > VECTOR_WORK) {
      scan = Scan.fastest();
    }
    double lean = Math.log((sweeps.backward.work() + 1.0) / (sweeps.forward.work() + 1.0));
    share =
        Math.min(0.9, Math.max(0.1, share + MIDPOINT_STEP * Math.max(-1, Math.min(1, lean / 2))));
    if (stage.isExact()) {
      exactMidpoint = share;
    } else {
      heuristicMidpoint = share;
    }
    if (stop.requested()) {
      return Priced.heuristic(List.of(), sweeps.work());
    }
    Joiner even =
        new Joiner(
            sweeps.forward, sweeps.backward, sweeps.round, midpoint, CHOICE * request.maxPaths());
    Joiner odd =
        new Joiner(
            sweeps.forward, sweeps.backward, sweeps.round, midpoint, CHOICE * request.maxPaths());
    both(sweeps.round, () -> even.run(0), () -> odd.run(1));
    List<Joiner.Join> joins = new ArrayList<>(even.joins());
    joins.addAll(odd.joins());
    joins.sort(Joiner.BY_COST);
    List<int[]> negative = new ArrayList<>();
    for (Joiner.Join join : joins) {
      if (join.cost() < Pricer.NEGATIVE && negative.size() < CHOICE * request.maxPaths()) {
        negative.add(even.vertices(join));
      }
    }
    List<Path> paths = new ArrayList<>();
    for (int[] vertices :
        Variety.choose(negative, request.maxPaths(), request.costs().graph().vertexCount())) {
      paths.add(request.costs().path(vertices));
    }
    long work = sweeps.work() + even.work() + odd.work();
    if (stage.isExact() && sweeps.atMidpoint && even.isFinished() && odd.isFinished()) {
      return new Priced(paths, (joins.isEmpty() ? 0 : joins.get(0).cost()) - BOUND_SLACK, work);
    }
    return Priced.heuristic(paths, work);
  }

  Layouts layouts(PricingRequest request) {
    Graph graph = request.costs().graph();
    if (layouts == null || layouts.graph != graph || layouts.relaxation != request.relaxation()) {
      layouts = new Layouts(graph, request.relaxation());
    }
    return layouts;
  }

  Round round(PricingRequest request, Stage stage, Stop stop) {
    ReducedCosts costs = request.costs();
    Layouts laid = layouts(request);
    Shape shape =
        new Shape(
            laid.graph,
            request.relaxation(),
            laid.ng,
            laid.automata,
            new CounterLayout(laid.graph, costs.counters()));
    return new Round(
        shape,
        stage,
        scan,
        laid.arcCosts(costs, stage.arcsPerVertex()),
        laid.sliceWidth,
        laid.inOrder,
        request.workLimit() / 2,
        byteLimit / 2,
        stop);
  }

  private Sweeps begin(PricingRequest request, Stage stage, Stop stop) {
    Round round = round(request, stage, stop);
    latest = new Sweeps(request.costs(), layouts(request), round, forwardArena, backwardArena);
    return latest;
  }

  private void both(Round round, Runnable first, Runnable second) {
    if (round.arcCosts().length < PARALLEL_ARCS) {
      first.run();
      second.run();
    } else {
      workers.both(first, second);
    }
  }

  private boolean advance(Sweeps sweeps, long forwardTarget, long backwardTarget) {
    boolean[] done = new boolean[2];
    both(
        sweeps.round,
        () -> done[0] = sweeps.forward.advance(forwardTarget),
        () -> done[1] = sweeps.backward.advance(backwardTarget));
    return done[0] && done[1];
  }

  /** Both directions up to the midpoint: those of the last exact round, if it had these costs. */
  private Sweeps toMidpoint(PricingRequest request, Stop stop) {
    Sweeps sweeps = latest;
    if (sweeps == null
        || !sweeps.atMidpoint
        || sweeps.costs != request.costs()
        || sweeps.layouts.relaxation != request.relaxation()
        || !sweeps.round.stage().isExact()) {
      sweeps = begin(request, Stage.EXACT, stop);
      long midpoint = sweeps.layouts.level(exactMidpoint);
      sweeps.atMidpoint = advance(sweeps, midpoint + 1, -midpoint);
    }
    return sweeps;
  }

  /** Backward labels, null if a limit struck, and the work beyond that of an earlier round. */
  record Backward(Round round, @Nullable Sweep labels, long work) {}

  /** The backward direction all the way, for the paths below a gap. */
  Backward backward(PricingRequest request, double gap, long workLimit, Stop stop) {
    Sweeps earlier = latest;
    long counted = earlier == null ? 0 : earlier.work();
    Sweeps sweeps = toMidpoint(request, stop);
    boolean finished = sweeps.atMidpoint;
    if (finished) {
      sweeps.atMidpoint = false;
      sweeps.backward.pruneAgainst(sweeps.forward, gap, workLimit);
      finished = sweeps.backward.advance(Long.MAX_VALUE);
    }
    long work = sweeps.work() - (sweeps == earlier ? counted : 0);
    return new Backward(sweeps.round, finished ? sweeps.backward : null, work);
  }

  /** Both directions all the way. */
  private Optional<Sweeps> complete(PricingRequest request, double gap, Stop stop) {
    Sweeps sweeps = toMidpoint(request, stop);
    if (!sweeps.atMidpoint) {
      return Optional.empty();
    }
    sweeps.atMidpoint = false;
    sweeps.forward.pruneAgainst(sweeps.backward, gap, request.workLimit() / 2);
    sweeps.backward.pruneAgainst(sweeps.forward, gap, request.workLimit() / 2);
    return advance(sweeps, Long.MAX_VALUE, Long.MAX_VALUE) ? Optional.of(sweeps) : Optional.empty();
  }

  @Override
  public Optional<Completion> within(PricingRequest request, double gap, Stop stop) {
    double safeGap = gap + BOUND_SLACK;
    return complete(request, safeGap, stop)
        .map(s -> new BucketCompletion(s.costs, s.forward, s.backward, s.round, safeGap, workers));
  }

  @Override
  public void release() {
    latest = null;
    forwardArena.release();
    backwardArena.release();
  }
}
