package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves a route by whole requests, which no short detour can add or drop. A step takes one
 * request out, or puts one in at any two places, or does both. Moves are ranked by their arcs'
 * reduced costs and tried on the model in that order.
 */
final class RequestDescent {
  /** After this many moves that the model refuses, a route is left as it is. */
  private static final int MOST_TRIES = 40;

  private static final double MIN_GAIN = 1e-7;

  private final RouteModel model;
  private final ReducedCosts costs;
  private final Graph graph;
  private final Coupling coupling;
  private final Work work;
  private final BestRoutes passed;
  private final List<Move> moves = new ArrayList<>();

  /** Another walk, and how much its arcs cost more. */
  private record Move(int[] walk, double change) implements Comparable<Move> {
    @Override
    public int compareTo(Move other) {
      return Double.compare(change, other.change);
    }
  }

  /** Routes met on the way are offered to {@code passed}. */
  RequestDescent(RouteModel model, ReducedCosts costs, BestRoutes passed) {
    this.model = model;
    this.costs = costs;
    this.passed = passed;
    graph = costs.graph();
    coupling = graph.coupling();
    work = model.work();
  }

  /** The route at which the descent ends. */
  Route from(Route start) {
    Route best = start;
    for (Route next = start; next != null && !work.isOver(); next = step(best)) {
      best = next;
    }
    return best;
  }

  private @Nullable Route step(Route route) {
    int[] walk = route.vertices();
    moves.clear();
    addInsertions(walk, 0);
    Route better = firstBetter(route);
    double cost = arcCosts(walk);
    for (int i = 1; better == null && i < walk.length && !work.isOver(); i++) {
      if (coupling.isPickup(graph.task(walk[i]))) {
        int[] shorter = without(walk, coupling.request(graph.task(walk[i])));
        double change = arcCosts(shorter) - cost;
        moves.clear();
        if (change < -MIN_GAIN) {
          moves.add(new Move(shorter, change));
        }
        if (Double.isFinite(change)) {
          addInsertions(shorter, change);
        }
        better = firstBetter(route);
      }
    }
    return better;
  }

  private @Nullable Route firstBetter(Route route) {
    Collections.sort(moves);
    for (Move move : moves.subList(0, Math.min(MOST_TRIES, moves.size()))) {
      int mark = model.mark();
      Route found = model.follow(move.walk(), 1) ? model.solution() : null;
      model.undo(mark);
      if (found != null) {
        passed.offer(found);
        if (found.cost() < route.cost() - MIN_GAIN) {
          return found;
        }
      }
    }
    return null;
  }

  private int[] without(int[] walk, int request) {
    int[] shorter = new int[walk.length - 2];
    int count = 0;
    for (int vertex : walk) {
      if (coupling.request(graph.task(vertex)) != request) {
        shorter[count++] = vertex;
      }
    }
    return shorter;
  }

  /** Adds the insertions that gain, at the first window of each end, and that the windows allow. */
  private void addInsertions(int[] walk, double changeSoFar) {
    boolean[] served = new boolean[coupling.requests().size()];
    for (int vertex : walk) {
      if (coupling.isPickup(graph.task(vertex))) {
        served[coupling.request(graph.task(vertex))] = true;
      }
    }
    for (int index = 0; index < served.length; index++) {
      int pickup = model.items().ofTask(coupling.requests().get(index).pickup());
      int delivery = model.items().ofTask(coupling.requests().get(index).delivery());
      if (served[index] || pickup < 0 || delivery < 0) {
        continue;
      }
      work.add((long) Work.CHECK * walk.length);
      for (int i = 1; i < walk.length; i++) {
        double entry = changeSoFar + arc(walk[i - 1], pickup) - arc(walk[i - 1], walk[i]);
        if (!Double.isFinite(entry)) {
          continue;
        }
        work.add((long) Work.CHECK * (walk.length - i));
        for (int j = i; j < walk.length; j++) {
          double between =
              j == i
                  ? arc(pickup, delivery)
                  : arc(pickup, walk[i]) + arc(walk[j - 1], delivery) - arc(walk[j - 1], walk[j]);
          double change = entry + between + arc(delivery, walk[j]);
          if (change < -MIN_GAIN) {
            offer(with(with(walk, j, delivery), i, pickup), change);
          }
        }
      }
    }
  }

  private void offer(int[] walk, double change) {
    work.add((long) Work.CHECK * walk.length);
    long level = graph.lower(Graph.MAIN, Graph.SOURCE);
    for (int i = 1; i < walk.length && level <= Graph.MAX_LEVEL; i++) {
      level = graph.extend(Graph.MAIN, model.table().from(walk[i - 1])[walk[i]], level);
    }
    if (level <= Graph.MAX_LEVEL) {
      moves.add(new Move(walk, change));
    }
  }

  private static int[] with(int[] walk, int position, int vertex) {
    int[] longer = Arrays.copyOf(walk, walk.length + 1);
    System.arraycopy(walk, position, longer, position + 1, walk.length - position);
    longer[position] = vertex;
    return longer;
  }

  private double arcCosts(int[] walk) {
    double sum = 0;
    for (int i = 1; i < walk.length; i++) {
      sum += arc(walk[i - 1], walk[i]);
    }
    return sum;
  }

  private double arc(int tail, int head) {
    int arc = model.table().from(tail)[head];
    return arc == Graph.NO_ARC ? Double.POSITIVE_INFINITY : costs.arc(arc);
  }
}
