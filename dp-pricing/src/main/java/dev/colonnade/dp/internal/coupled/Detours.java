package dev.colonnade.dp.internal.coupled;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.Optional;

/**
 * What lets a forward label dominate one with more open requests. It follows the other's way to the
 * sink and leaves out their deliveries, so it pays for each at most the greatest amount by which a
 * shortcut is dearer than its detour. Duals of cuts enter that amount (Ropke and Cordeau 2009). It
 * is infinite for a delivery whose shortcut has been taken from the graph, or takes more of a
 * resource.
 */
final class Detours {
  private final Graph whole;

  /** Triples that legal paths may hold: the arcs in and out of a delivery, and their shortcut. */
  private int[] triples = new int[48];

  private int size;

  /** By request. */
  private final boolean[] rigid;

  /** Nothing if the graph allows no such dominance, or has too many triples. */
  static Optional<Detours> of(Graph whole, long byteLimit) {
    Coupling coupling = whole.coupling();
    long triples = 0;
    for (int vertex = 0; vertex < whole.vertexCount(); vertex++) {
      if (coupling.isDelivery(whole.task(vertex))) {
        triples +=
            (long) (whole.firstIn(vertex + 1) - whole.firstIn(vertex))
                * (whole.firstOut(vertex + 1) - whole.firstOut(vertex));
      }
    }
    boolean fits = 6L * Integer.BYTES * triples < byteLimit;
    return coupling.isDetachable() && !coupling.isPriced() && triples > 0 && fits
        ? Optional.of(new Detours(whole))
        : Optional.empty();
  }

  private Detours(Graph whole) {
    this.whole = whole;
    Coupling coupling = whole.coupling();
    rigid = new boolean[coupling.requests().size()];
    int[] direct = new int[whole.vertexCount()];
    for (int tail = 1; tail < whole.sink(); tail++) {
      Arrays.fill(direct, Graph.NO_ARC);
      for (int arc = whole.firstOut(tail); arc < whole.firstOut(tail + 1); arc++) {
        direct[whole.head(arc)] = arc;
      }
      for (int in = whole.firstOut(tail); in < whole.firstOut(tail + 1); in++) {
        int task = whole.task(whole.head(in));
        if (coupling.isDelivery(task)
            && coupling.request(task) != coupling.request(whole.task(tail))) {
          addTriples(in, direct, coupling.request(task));
        }
      }
    }
  }

  private void addTriples(int in, int[] direct, int request) {
    int delivery = whole.head(in);
    long arrival = whole.extend(Graph.MAIN, in, whole.lower(Graph.MAIN, whole.tail(in)));
    for (int out = whole.firstOut(delivery); out < whole.firstOut(delivery + 1); out++) {
      int shortcut = direct[whole.head(out)];
      // The graph is detachable, so no legal path takes a detour that has no shortcut.
      if (shortcut != Graph.NO_ARC && arrival <= whole.latest(out)) {
        for (int resource = 0; resource < whole.resourceCount(); resource++) {
          rigid[request] |=
              whole.use(resource, shortcut) > whole.use(resource, in) + whole.use(resource, out);
        }
        if (size + 3 > triples.length) {
          triples = Arrays.copyOf(triples, 2 * size);
        }
        triples[size++] = in;
        triples[size++] = out;
        triples[size++] = shortcut;
      }
    }
  }

  long work() {
    return 2L * size;
  }

  /** By request: the most that leaving out its delivery can add to the reduced cost. */
  double[] prices(Prices prices) {
    double[] most = new double[rigid.length];
    boolean automata = prices.automata.words > 0;
    // Any finite price serves a delivery that no path can leave out.
    Arrays.setAll(
        most,
        r ->
            rigid[r] || automata
                ? Double.POSITIVE_INFINITY
                : -Math.abs(prices.deliveryDual(r)) - Math.abs(prices.pickupDual(r)));
    int[] own = prices.roundArc;
    for (int i = 0; i < size; i += 3) {
      int in = triples[i];
      int out = triples[i + 1];
      int shortcut = triples[i + 2];
      if (own[in] != Graph.NO_ARC && own[out] != Graph.NO_ARC) {
        double extra = prices.arcs[shortcut] - prices.arcs[in] - prices.arcs[out];
        if (own[shortcut] != Graph.NO_ARC) {
          extra += prices.counters.shortcutPrice(whole.tail(in), own[shortcut], own[in], own[out]);
        }
        int request = whole.coupling().request(whole.task(whole.head(in)));
        most[request] = Math.max(most[request], extra);
      }
    }
    return most;
  }
}
