package dev.colonnade.instances.internal;

import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Finds the path through given activities, in networks where those have spans and fix the path. */
public final class Waypoints {
  private final Commodity commodity;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, List<Integer>> arcsOut = new HashMap<>();

  private Waypoints(Commodity commodity) {
    this.commodity = commodity;
    commodity.nodes().forEach(node -> nodes.put(node.id(), node));
    for (int arc = 0; arc < commodity.arcs().size(); arc++) {
      arcsOut.computeIfAbsent(commodity.arcs().get(arc).from(), id -> new ArrayList<>()).add(arc);
    }
  }

  /** By the id of each commodity. */
  public static Map<String, Waypoints> of(Model model) {
    Map<String, Waypoints> all = new HashMap<>();
    model.commodities().forEach(commodity -> all.put(commodity.id(), new Waypoints(commodity)));
    return all;
  }

  /** The path whose nodes with spans pass the tests, one each; the network must have it. */
  public Schedule.Path through(List<Predicate<Node>> activities) {
    List<Integer> arcs = new ArrayList<>();
    String at = Node.SOURCE;
    for (Predicate<Node> activity : activities) {
      at = extend(at, node -> node.span().isPresent() && activity.test(node), arcs);
    }
    extend(at, node -> node.id().equals(Node.SINK), arcs);
    return Schedule.Path.along(commodity.id(), arcs);
  }

  private String extend(String start, Predicate<Node> goal, List<Integer> arcs) {
    Map<String, Integer> arcInto = new HashMap<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (int arc : arcsOut.getOrDefault(open.remove(), List.of())) {
        String id = commodity.arcs().get(arc).to();
        Node node = nodes.getOrDefault(id, Node.of(id));
        if (arcInto.putIfAbsent(id, arc) == null && node.span().isEmpty()) {
          open.add(id);
        }
        if (goal.test(node)) {
          int first = arcs.size();
          for (String at = id;
              !at.equals(start);
              at = commodity.arcs().get(arcs.get(first)).from()) {
            arcs.add(first, Objects.requireNonNull(arcInto.get(at)));
          }
          return id;
        }
      }
    }
    throw new IllegalStateException("the network of " + commodity.id() + " lacks a legal path");
  }
}
