package dev.colonnade.dp.path;

import dev.colonnade.dp.path.internal.Digraph;
import dev.colonnade.dp.path.internal.Model;
import dev.colonnade.dp.path.internal.Resource;
import dev.colonnade.dp.path.internal.Scale;
import dev.colonnade.dp.path.internal.Trace;
import dev.colonnade.dp.path.internal.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleToLongFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A problem in the engine's integers, and the way back. It keeps nothing of the draft. */
final class Encoding<V> {
  final Model model;
  final List<String> resources;
  final List<Arc<V>> arcs;

  private final Scale[] scales;
  private final Scale costScale;
  private final @Nullable Extension<V> costFunction;
  private final int size;

  Encoding(Draft<V> draft) {
    resources = List.copyOf(draft.resources);
    arcs = List.copyOf(draft.arcs);
    size = draft.vertices.size();
    costFunction = draft.cost;
    int[] tail = new int[arcs.size()];
    int[] head = new int[arcs.size()];
    double[] costs = new double[arcs.size()];
    for (Arc<V> arc : arcs) {
      if (arc.useCount() != resources.size()) {
        throw new IllegalArgumentException(
            arc + " has " + arc.useCount() + " uses; give one for each of " + resources);
      }
      tail[arc.index()] = draft.number(arc.from());
      head[arc.index()] = draft.number(arc.to());
      costs[arc.index()] = arc.cost();
    }
    draft.windows.forEach(window -> PathProblem.indexOf(window.resource(), resources));
    draft.extensions.keySet().forEach(name -> PathProblem.indexOf(name, resources));
    costScale = scale("the costs", costs, costFunction != null);
    scales = new Scale[resources.size()];
    List<Resource> encoded = new ArrayList<>();
    for (int r = 0; r < scales.length; r++) {
      encoded.add(resource(draft, r));
    }
    model =
        new Model(
            new Digraph(size, draft.number(draft.source), draft.number(draft.sink), tail, head),
            Arrays.stream(costs).mapToLong(costScale::cost).toArray(),
            costFunction == null ? null : transfer(costFunction, costScale::cost),
            encoded,
            draft.structure());
  }

  private Scale scale(String what, double[] numbers, boolean computed) {
    return Scale.of(numbers, computed, size)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    what + " span more than 15 digits; round them, or use a larger unit"));
  }

  private Resource resource(Draft<V> draft, int r) {
    String name = resources.get(r);
    double[] lower = new double[size];
    double[] upper = new double[size];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (Draft.Window<V> window : draft.windows) {
      if (window.resource().equals(name)) {
        V vertex = window.vertex();
        int first = vertex == null ? 0 : draft.number(vertex);
        for (int v = first; v < (vertex == null ? size : first + 1); v++) {
          lower[v] = Math.max(lower[v], window.lower());
          upper[v] = Math.min(upper[v], window.upper());
        }
      }
    }
    boolean waits = !draft.withoutWaiting.contains(name);
    Extension<V> extension = draft.extensions.get(name);
    double[] uses = arcs.stream().mapToDouble(arc -> arc.use(r)).toArray();
    // Only numbers that can become values set the scale; other limits are rounded inwards.
    DoubleStream reached = Arrays.stream(lower).filter(limit -> waits && Double.isFinite(limit));
    double[] numbers = DoubleStream.concat(Arrays.stream(uses), reached).toArray();
    Scale scale = scale("the numbers of the resource " + name, numbers, extension != null);
    scales[r] = scale;
    return new Resource(
        name,
        Arrays.stream(uses).mapToLong(scale::nearest).toArray(),
        Arrays.stream(lower).mapToLong(waits ? scale::nearest : scale::atLeast).toArray(),
        Arrays.stream(upper).mapToLong(scale::atMost).toArray(),
        waits,
        extension == null ? null : transfer(extension, scale::nearest));
  }

  private Transfer transfer(Extension<V> extension, DoubleToLongFunction units) {
    int[] reads = reads(extension);
    return new Transfer(
        reads,
        extension.monotone,
        (arc, values) -> units.applyAsLong(apply(extension, reads, arc, values)));
  }

  private int[] reads(Extension<V> extension) {
    return extension.reads.stream()
        .mapToInt(name -> PathProblem.indexOf(name, resources))
        .toArray();
  }

  private double apply(Extension<V> extension, int[] reads, int arc, long[] values) {
    double[] inputs = new double[reads.length];
    for (int i = 0; i < reads.length; i++) {
      inputs[i] = scales[reads[i]].number(values[reads[i]]);
    }
    double result = extension.function.applyAsDouble(arcs.get(arc), inputs);
    if (Double.isNaN(result) || result == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException(
          "an extension function gave " + result + " on " + arcs.get(arc));
    }
    return result;
  }

  List<Arc<V>> arcs(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(arcs::get).toList();
  }

  ResourcePath<V> path(Trace trace) {
    double[][] values = new double[scales.length][trace.values().length];
    for (int r = 0; r < scales.length; r++) {
      for (int i = 0; i < values[r].length; i++) {
        values[r][i] = scales[r].number(trace.values()[i][r]);
      }
    }
    return new ResourcePath<>(arcs(trace.arcs()), cost(trace), resources, values);
  }

  /** Costs that were rounded for the search are summed afresh. */
  private double cost(Trace trace) {
    if (costScale.exact()) {
      return costScale.number(trace.cost());
    }
    double cost = 0;
    for (int i = 0; i < trace.arcs().length; i++) {
      int arc = trace.arcs()[i];
      cost +=
          costFunction == null
              ? arcs.get(arc).cost()
              : apply(costFunction, reads(costFunction), arc, trace.values()[i]);
    }
    return cost;
  }

  /** Rounding has added up to a unit for each arc, which is taken off again. */
  OptionalDouble bound(long units) {
    return Math.abs(units) == Scale.NONE
        ? OptionalDouble.empty()
        : OptionalDouble.of(costScale.number(costScale.exact() ? units : units - size));
  }
}
