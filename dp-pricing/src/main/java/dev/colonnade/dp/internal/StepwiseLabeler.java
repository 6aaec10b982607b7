package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices the walks of a graph without coupling that a {@link StepwiseRule} can follow. The rule's
 * states go forward only, so in the exact stage backward labels that ignore the rule prune them.
 */
public final class StepwiseLabeler {
  /** Backward labels are kept for the paths below this reduced cost. */
  private static final double BOUNDED_GAP = 1e-7;

  /** On a smaller graph, handing work to another thread takes longer than doing it. */
  private static final int PARALLEL_ARCS = 200;

  private final StepwiseRule rule;
  private final Workers workers;
  private final long byteLimit;
  private @Nullable Layouts layouts;

  /** A labeler whose labels never take much more than the bytes given, and only during a call. */
  public StepwiseLabeler(StepwiseRule rule, Workers workers, long byteLimit) {
    this.rule = rule;
    this.workers = workers;
    this.byteLimit = byteLimit;
  }

  public Pricer stage(Stage stage) {
    return (request, stop) -> price(request, stage, stop);
  }

  private Priced price(PricingRequest request, Stage stage, Stop stop) {
    Graph graph = request.costs().graph();
    if (layouts == null || layouts.graph != graph || layouts.relaxation != request.relaxation()) {
      layouts = new Layouts(graph, request.relaxation());
    }
    Layouts laid = layouts;
    CounterLayout counters = new CounterLayout(graph, request.costs().counters());
    Round round =
        new Round(
            new Shape(graph, request.relaxation(), laid.ng, laid.automata, counters),
            stage,
            Scan.SCALAR,
            laid.arcCosts(request.costs(), stage.arcsPerVertex()),
            laid.sliceWidth,
            laid.inOrder,
            request.workLimit() / 2,
            byteLimit / 3,
            stop);
    if (!stage.isExact()) {
      return new StepwiseSearch(request, laid, round, null).run(rule, 0);
    }
    int vertices = graph.vertexCount();
    Sweep forward = new Sweep(laid.forward, laid.forwardDeadlines, new Arena(vertices), round);
    Sweep backward = new Sweep(laid.backward, laid.backwardDeadlines, new Arena(vertices), round);
    boolean bounded = toMidpoint(forward, backward, laid);
    if (bounded) {
      backward.pruneAgainst(forward, BOUNDED_GAP, round.workLimit());
      bounded = backward.advance(Long.MAX_VALUE);
    }
    long work = forward.work() + backward.work();
    return bounded
        ? new StepwiseSearch(request, laid, round, backward).run(rule, work)
        : Priced.heuristic(List.of(), work);
  }

  private boolean toMidpoint(Sweep forward, Sweep backward, Layouts laid) {
    long midpoint = laid.level(0.5);
    if (laid.graph.arcCount() < PARALLEL_ARCS) {
      return forward.advance(midpoint + 1) && backward.advance(-midpoint);
    }
    boolean[] done = new boolean[2];
    workers.both(
        () -> done[0] = forward.advance(midpoint + 1), () -> done[1] = backward.advance(-midpoint));
    return done[0] && done[1];
  }
}
