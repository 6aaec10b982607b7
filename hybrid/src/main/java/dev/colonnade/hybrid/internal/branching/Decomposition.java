package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Looks for legal paths that add up to whole flows on some arcs of one commodity. The search is
 * depth first over one arc after another, on a stack of its own since flows can be large.
 */
final class Decomposition {
  private static final long MOST_STEPS = 5_000_000;

  private final int commodity;
  private final Graph graph;

  /** By arc of the graph, the flow that no path has taken yet. */
  private final int[] left;

  /** The arcs taken, path after path, and the levels of the resources after each. */
  private final int[] taken;

  private final long[][] levels;
  private final long[] atSource;
  private int size;
  private long steps;

  /** How the search ended. */
  enum End {
    FOUND,
    IMPOSSIBLE,
    GIVEN_UP
  }

  /** The graph must have the arcs, and be the one by which solutions are judged. */
  Decomposition(int commodity, Graph graph, Map<Flows.Arc, Integer> flows) {
    this.commodity = commodity;
    this.graph = graph;
    left = new int[graph.arcCount()];
    flows.forEach((arc, flow) -> left[graph.arc(arc.tail(), arc.head())] = flow);
    taken = new int[Arrays.stream(left).sum()];
    levels = new long[taken.length][graph.resourceCount()];
    atSource = new long[graph.resourceCount()];
    Arrays.setAll(atSource, resource -> graph.lower(resource, Graph.SOURCE));
  }

  End search(Stop stop) {
    int arc = 0;
    while (size < taken.length || graph.head(taken[size - 1]) != graph.sink()) {
      if (++steps > MOST_STEPS || stop.requested()) {
        return End.GIVEN_UP;
      }
      int end = graph.firstOut(vertex() + 1);
      while (arc < end && !take(arc)) {
        // The order of the paths is free, so the next one starts on the first arc that is left.
        arc = vertex() == Graph.SOURCE && left[arc] > 0 ? end : arc + 1;
      }
      if (arc < end) {
        arc = graph.firstOut(vertex());
      } else if (size == 0) {
        return End.IMPOSSIBLE;
      } else {
        left[taken[--size]]++;
        arc = vertex() == Graph.SOURCE ? graph.arcCount() : taken[size] + 1;
      }
    }
    return End.FOUND;
  }

  private int vertex() {
    return size == 0 || graph.head(taken[size - 1]) == graph.sink()
        ? Graph.SOURCE
        : graph.head(taken[size - 1]);
  }

  private boolean take(int arc) {
    if (left[arc] == 0) {
      return false;
    }
    long[] before = graph.tail(arc) == Graph.SOURCE ? atSource : levels[size - 1];
    for (int resource = 0; resource < before.length; resource++) {
      levels[size][resource] = graph.extend(resource, arc, before[resource]);
      if (levels[size][resource] > Graph.MAX_LEVEL) {
        return false;
      }
    }
    taken[size] = arc;
    if (graph.head(arc) == graph.sink() && !graph.isLegal(pathEndingAt(size))) {
      return false;
    }
    left[arc]--;
    size++;
    return true;
  }

  private Path pathEndingAt(int last) {
    int first = last;
    while (graph.tail(taken[first]) != Graph.SOURCE) {
      first--;
    }
    int[] vertices = new int[last - first + 2];
    for (int i = first; i <= last; i++) {
      vertices[i - first + 1] = graph.head(taken[i]);
    }
    steps += vertices.length;
    return new Path(commodity, graph, vertices);
  }

  /** The paths, once they are found. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (graph.head(taken[i]) == graph.sink()) {
        paths.add(pathEndingAt(i));
      }
    }
    return paths;
  }
}
