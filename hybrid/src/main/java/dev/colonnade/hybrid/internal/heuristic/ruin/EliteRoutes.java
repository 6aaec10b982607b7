package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The routes of good solutions, each ranked by the best solution that it was seen in. Of the routes
 * of one commodity through the same tasks only the cheapest is kept. Sets of tasks are told apart
 * by a 64-bit hash; a clash would lose a route, and nothing more.
 */
final class EliteRoutes {
  /** Solutions count up to this share above the best. */
  private static final double MARGIN = 0.02;

  private static final int CAPACITY = 20_000;
  private static final int ROUTE_WORK = 60;

  private final Network network;
  private final Map<Long, Member> members = new LinkedHashMap<>();
  private double bestCost = Double.POSITIVE_INFINITY;

  private record Member(long key, Path path, double solutionCost) implements Comparable<Member> {
    @Override
    public int compareTo(Member other) {
      return Double.compare(solutionCost, other.solutionCost);
    }
  }

  EliteRoutes(Network network) {
    this.network = network;
  }

  void add(List<Path> solution) {
    double cost = Path.totalCost(solution);
    if (!qualifies(cost)) {
      return;
    }
    for (Path path : solution) {
      long key = Dice.scramble(-1L - path.commodity());
      for (int i = 0; i < path.length(); i++) {
        key += path.task(i) == Graph.NO_TASK ? 0 : Dice.scramble(path.task(i));
      }
      put(key, path, cost);
    }
  }

  /** Adds the routes of a complete draft. The margin is on what it costs besides dear vehicles. */
  void add(Draft draft, double fixedCost) {
    if (draft.cost() > bestCost + MARGIN * Math.abs(bestCost - fixedCost)) {
      return;
    }
    for (int slot = 0; slot < draft.slotCount; slot++) {
      Route route = draft.route(slot);
      long key = Dice.scramble(-1L - route.fleet.index);
      for (int position = 1; position <= route.size; position++) {
        key += Dice.scramble(route.task(position));
      }
      Member known = members.get(key);
      if (known == null || RuinAndRecreate.isBelow(route.cost, known.path.cost())) {
        int[] vertices = Arrays.copyOf(route.vertices, route.size + 2);
        put(key, network.path(route.fleet.index, vertices), draft.cost());
        draft.work += ROUTE_WORK * (long) route.size;
      } else if (draft.cost() < known.solutionCost) {
        put(key, known.path, draft.cost());
      }
      draft.work += ROUTE_WORK;
    }
  }

  /** Up to so many routes, best first. */
  List<Path> best(int max) {
    List<Path> paths = new ArrayList<>();
    for (Member member : ranked(max)) {
      paths.add(member.path);
    }
    return paths;
  }

  private boolean qualifies(double solutionCost) {
    return solutionCost <= bestCost + MARGIN * Math.abs(bestCost);
  }

  private void put(long key, Path path, double solutionCost) {
    bestCost = Math.min(bestCost, solutionCost);
    Member known = members.get(key);
    members.put(
        key,
        known == null
            ? new Member(key, path, solutionCost)
            : new Member(
                key,
                path.cost() < known.path.cost() ? path : known.path,
                Math.min(solutionCost, known.solutionCost)));
    if (members.size() > CAPACITY) {
      List<Member> kept = ranked(CAPACITY / 2);
      members.clear();
      for (Member member : kept) {
        members.put(member.key, member);
      }
    }
  }

  private List<Member> ranked(int max) {
    List<Member> ranked = new ArrayList<>();
    for (Member member : members.values()) {
      if (qualifies(member.solutionCost)) {
        ranked.add(member);
      }
    }
    ranked.sort(null);
    return ranked.subList(0, Math.min(max, ranked.size()));
  }
}
