package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.AutomatonLayout;
import dev.colonnade.dp.internal.CounterLayout;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;

/**
 * The duals of one round, laid on the arcs of the whole graph, of which the round's is a
 * restriction.
 */
final class Prices {
  final ReducedCosts costs;
  final Relaxation relaxation;
  final CounterLayout counters;
  final AutomatonLayout automata;

  /** By arc of the whole graph: its number in the round's graph, or {@link Graph#NO_ARC}. */
  final int[] roundArc;

  /** By arc of the whole graph; infinite if the round lacks it. */
  final double[] arcs;

  /** The factor on the costs of timetables; 0 leaves them out. */
  final double timeWeight;

  private final Graph whole;

  Prices(Graph whole, PricingRequest request, boolean withTimetables) {
    this.whole = whole;
    costs = request.costs();
    relaxation = request.relaxation();
    Graph graph = costs.graph();
    counters = new CounterLayout(graph, costs.counters());
    automata = new AutomatonLayout(graph);
    timeWeight = withTimetables && whole.coupling().isPriced() ? costs.duals().costWeight() : 0;
    roundArc = new int[whole.arcCount()];
    arcs = new double[roundArc.length];
    for (int arc = 0, own = 0; arc < arcs.length; arc++) {
      boolean present =
          own < graph.arcCount()
              && graph.tail(own) == whole.tail(arc)
              && graph.head(own) == whole.head(arc);
      arcs[arc] = present ? costs.arc(own) : Double.POSITIVE_INFINITY;
      roundArc[arc] = present ? own++ : Graph.NO_ARC;
    }
  }

  /** The costs by arc, infinite for an arc to a new job unless it is among its tail's cheapest. */
  double[] cheapest(int perVertex) {
    Coupling coupling = whole.coupling();
    double[] kept = arcs.clone();
    double[] ranks = new double[whole.vertexCount()];
    for (int vertex = 1; vertex < whole.sink(); vertex++) {
      int first = whole.firstOut(vertex);
      int count = whole.firstOut(vertex + 1) - first;
      for (int i = 0; i < count; i++) {
        int task = whole.task(whole.head(first + i));
        ranks[i] =
            task == Graph.NO_TASK || coupling.isDelivery(task) ? Double.NaN : arcs[first + i];
      }
      double[] sorted = Arrays.copyOf(ranks, count);
      Arrays.sort(sorted);
      for (int i = 0; i < count && count > perVertex; i++) {
        kept[first + i] = ranks[i] > sorted[perVertex] ? Double.POSITIVE_INFINITY : kept[first + i];
      }
    }
    return kept;
  }

  double pickupDual(int request) {
    return costs.duals().tasks()[whole.coupling().requests().get(request).pickup()];
  }

  double deliveryDual(int request) {
    return costs.duals().tasks()[whole.coupling().requests().get(request).delivery()];
  }
}
