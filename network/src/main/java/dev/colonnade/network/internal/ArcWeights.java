package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A tally of whole numbers, of either sign, on arcs and on the paths of a commodity as such. Arcs
 * go by their ends, so the weights hold for every restriction of a graph. Its dual folds into the
 * arc costs.
 */
public final class ArcWeights implements Tally {
  private static final int VERTEX_BITS = 24;

  private final int[] perPath;

  /** Sorted; see {@link #key}. */
  private final long[] keys;

  private final int[] weights;

  private ArcWeights(int[] perPath, long[] keys, int[] weights) {
    this.perPath = perPath;
    this.keys = keys;
    this.weights = weights;
  }

  public static Builder builder(int commodityCount) {
    return new Builder(commodityCount);
  }

  private static long key(int commodity, int tail, int head) {
    return ((long) commodity << VERTEX_BITS | tail) << VERTEX_BITS | head;
  }

  /** Whether two paths of one commodity may count differently. */
  public boolean weighsArcs() {
    return keys.length > 0;
  }

  @Override
  public int count(Path path) {
    int sum = perPath[path.commodity()];
    for (int i = 1; i < path.length() && keys.length > 0; i++) {
      int at = Arrays.binarySearch(keys, key(path.commodity(), path.vertex(i - 1), path.vertex(i)));
      sum = Math.addExact(sum, at < 0 ? 0 : weights[at]);
    }
    return sum;
  }

  /** Adds a price for each unit of weight to the costs, which are by arc of a commodity's graph. */
  public void fold(int commodity, Graph graph, double price, double[] costs) {
    for (int arc = 0; arc < graph.firstOut(Graph.SOURCE + 1); arc++) {
      costs[arc] += price * perPath[commodity];
    }
    int mask = (1 << VERTEX_BITS) - 1;
    // No arc leads from the source to itself, so the search gives an insertion point.
    int first = -1 - Arrays.binarySearch(keys, key(commodity, Graph.SOURCE, Graph.SOURCE));
    for (int at = first; at < keys.length && keys[at] >> (2 * VERTEX_BITS) == commodity; at++) {
      int arc = graph.arc((int) (keys[at] >> VERTEX_BITS) & mask, (int) keys[at] & mask);
      if (arc != Graph.NO_ARC) {
        costs[arc] += price * weights[at];
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArcWeights that
        && Arrays.equals(keys, that.keys)
        && Arrays.equals(weights, that.weights)
        && Arrays.equals(perPath, that.perPath);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(keys) + Arrays.hashCode(perPath);
  }

  /** Collects weights; those given for one place add up. */
  public static final class Builder {
    private final int[] perPath;
    private final Map<Long, Integer> arcs = new TreeMap<>();

    private Builder(int commodityCount) {
      perPath = new int[commodityCount];
    }

    public Builder path(int commodity, int weight) {
      perPath[commodity] += weight;
      return this;
    }

    public Builder arc(int commodity, int tail, int head, int weight) {
      if (Math.max(tail, head) >> VERTEX_BITS != 0) {
        throw new IllegalArgumentException("too many vertices for a linking row");
      }
      if (weight != 0) {
        arcs.merge(key(commodity, tail, head), weight, Integer::sum);
      }
      return this;
    }

    public ArcWeights build() {
      return new ArcWeights(
          perPath.clone(),
          arcs.keySet().stream().mapToLong(key -> key).toArray(),
          arcs.values().stream().mapToInt(weight -> weight).toArray());
    }
  }
}
