package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.ReducedCosts;

/** What it takes and costs to join a feasible route at each position and follow it to the sink. */
final class Suffixes {
  private final RouteModel model;
  private final ReducedCosts costs;
  private final Graph graph;
  private final int resourceCount;

  /** By position, then resource: the highest level from which the rest stays feasible. */
  private final long[] latest;

  private final double[] rest;

  /** By item; 0 for those off the route. */
  private final int[] positions;

  private int[] vertices = {};

  Suffixes(RouteModel model, ReducedCosts costs) {
    this.model = model;
    this.costs = costs;
    graph = costs.graph();
    resourceCount = graph.resourceCount();
    latest = new long[graph.vertexCount() * resourceCount];
    rest = new double[graph.vertexCount()];
    positions = new int[graph.vertexCount()];
  }

  void load(Route route) {
    for (int vertex : vertices) {
      positions[model.items().ofVertex(vertex)] = 0;
    }
    vertices = route.vertices();
    int last = vertices.length - 1;
    for (int resource = 0; resource < resourceCount; resource++) {
      latest[last * resourceCount + resource] = graph.upper(resource, graph.sink());
    }
    for (int position = last; position > 0; position--) {
      int tail = vertices[position - 1];
      int arc = model.table().from(tail)[vertices[position]];
      positions[model.items().ofVertex(vertices[position])] = position;
      rest[position] = route.cost() - route.prefixCosts()[position - 1] - costs.arc(arc);
      for (int resource = 0; resource < resourceCount; resource++) {
        int index = position * resourceCount + resource;
        long limit = resource == Graph.MAIN ? graph.latest(arc) : graph.upper(resource, tail);
        latest[index - resourceCount] = Math.min(limit, latest[index] - graph.use(resource, arc));
      }
    }
    model.work().add(2L * Work.CHECK * last);
  }

  /** The position at which the route uses the vertex's item, or 0. */
  int position(int vertex) {
    return positions[model.items().ofVertex(vertex)];
  }

  /**
   * The reduced cost after the arc into a position. It takes the counters to charge what they did
   * on the route, so after another prefix it is an estimate.
   */
  double rest(int position) {
    return rest[position];
  }

  /** Whether an arc into the position, taken at the levels given, leaves the rest feasible. */
  boolean admit(int position, int arc, long[] levels) {
    for (int resource = 0; resource < resourceCount; resource++) {
      long level = graph.extend(resource, arc, levels[resource]);
      if (level > latest[position * resourceCount + resource]) {
        return false;
      }
    }
    return true;
  }

  /** The first position from the one given whose limits the levels have not passed already. */
  int firstOpen(int from, long[] levels) {
    int position = from;
    for (int resource = 0; resource < resourceCount; resource++) {
      while (position < vertices.length - 1
          && latest[position * resourceCount + resource] < levels[resource]) {
        position++;
      }
    }
    return position;
  }
}
