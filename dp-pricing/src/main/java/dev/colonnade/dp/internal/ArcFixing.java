package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Restriction;
import dev.colonnade.network.internal.Workers;
import java.util.Optional;

/**
 * Narrows each arc to the levels at which a path within the gap can take it, and removes it if
 * there are none (after Irnich et al. 2010; Sadykov, Uchoa and Pessoa 2021).
 *
 * <p>Each part of such a path is dominated by a stored label that is no later and also completes
 * within the gap. So the path arrives no earlier than the earliest such label, in either direction.
 */
final class ArcFixing {
  private static final long NEVER = Long.MAX_VALUE;

  private final Sweep sweep;
  private final Sweep opposite;
  private final Round round;
  private final double gap;
  private final Label probe;

  /** By arc: the least level after crossing it. */
  private final long[] arrival;

  private ArcFixing(Sweep sweep, Sweep opposite, Round round, double gap) {
    this.sweep = sweep;
    this.opposite = opposite;
    this.round = round;
    this.gap = gap;
    probe = new Label(round.shape());
    arrival = new long[sweep.direction.arc.length];
  }

  /** The narrowed graph, given both complete sweeps; nothing if stopped. */
  static Optional<Graph> narrow(
      Sweep forward, Sweep backward, Round round, double gap, Workers workers) {
    ArcFixing early = new ArcFixing(forward, backward, round, gap);
    ArcFixing late = new ArcFixing(backward, forward, round, gap);
    workers.both(early::run, late::run);
    if (round.stop().requested()) {
      return Optional.empty();
    }
    Graph graph = forward.direction.graph;
    Restriction restriction = graph.restrict();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (early.arrival[arc] == NEVER || late.arrival[arc] == NEVER) {
        restriction.remove(arc);
      } else {
        // An arrival may include waiting at the head, and so lie more than the arc beyond its end.
        long latest = -late.arrival[arc];
        restriction.narrowArc(
            arc, Math.min(latest, early.arrival[arc] - graph.use(Graph.MAIN, arc)), latest);
      }
    }
    return Optional.of(restriction.build());
  }

  private void run() {
    Direction direction = sweep.direction;
    for (int vertex = 0; vertex < sweep.buckets.length; vertex++) {
      for (int step = direction.first[vertex]; step < direction.first[vertex + 1]; step++) {
        if (step % 16 == 0 && round.stop().requested()) {
          return;
        }
        arrival[direction.arc[step]] = earliestArrival(step, vertex);
      }
    }
  }

  private long earliestArrival(int step, int vertex) {
    Direction direction = sweep.direction;
    Buckets source = sweep.buckets[direction.from[step]];
    Buckets others = opposite.buckets[vertex];
    Labels labels = source.labels;
    double arcCost = round.arcCosts()[direction.arc[step]];
    long earliest = NEVER;
    for (int b = 0; b < source.count && source.floor[b] <= direction.limit[step]; b++) {
      long soonest = direction.arrival(step, source.floor[b]);
      if (soonest >= earliest) {
        break;
      }
      double cap = gap - arcCost - others.bound(soonest);
      for (int i = source.start[b]; i < source.start[b + 1] && labels.cost[i] < cap; i++) {
        if (labels.level[i] <= direction.limit[step]
            && direction.arrival(step, labels.level[i]) < earliest
            && direction.cross(round.shape(), labels, i, step, vertex, arcCost, probe)
            && others.join(round.shape(), vertex, probe, gap, true) < gap) {
          earliest = probe.level;
        }
      }
    }
    return earliest;
  }
}
