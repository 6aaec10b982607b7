package dev.colonnade.instances.drivers;

import dev.colonnade.instances.internal.Parts;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Link;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A driver problem as a model. A piece has a node for each piece with which its spell can have
 * begun, so the length of a spell needs no resource. Spells end in one node for each piece, from
 * which the breaks lead on. Spread, work and the number of breaks are resources.
 */
final class DutyNetworks {
  private static final String ALL_DUTIES = "maxDuties";

  private final DriverProblem problem;
  private final List<Piece> byStart;
  private final Map<List<String>, Integer> transfers = new HashMap<>();

  DutyNetworks(DriverProblem problem) {
    this.problem = problem;
    byStart = problem.pieces().stream().sorted(Comparator.comparingInt(Piece::start)).toList();
    problem.reliefPoints().forEach(point -> transfers.put(List.of(point, point), 0));
    for (Transfer transfer : problem.transfers()) {
      transfers.put(List.of(transfer.from(), transfer.to()), transfer.minutes());
      transfers.put(List.of(transfer.to(), transfer.from()), transfer.minutes());
    }
  }

  Model model() {
    Model.Builder model = Model.builder().resource("spread").resource("work").resource("breaks");
    problem.pieces().forEach(piece -> model.task(piece.id()));
    if (problem.maxDuties() < byStart.size()) {
      model.link(Link.atMost(ALL_DUTIES, problem.maxDuties()));
    }
    problem.dutyTypes().forEach(type -> model.commodity(type.id(), duties -> draw(type, duties)));
    problem.rules().forEach(model::rule);
    return model.build();
  }

  private void draw(DutyType type, Commodity.Builder network) {
    int most = Math.min(type.maxCount(), Math.min(problem.maxDuties(), byStart.size()));
    network.minPaths(type.minCount()).maxPaths(Math.max(type.minCount(), most));
    network.fixedCost(type.fixedCost());
    if (problem.maxDuties() < byStart.size()) {
      network.link(ALL_DUTIES, 1);
    }
    network.node(
        Node.of(Node.SINK)
            .window("spread", 0, type.maxSpread())
            .window("work", 0, type.maxWork())
            .window("breaks", 0, type.maxBreaks()));
    int longest = Math.min(type.maxSpell(), Math.min(type.maxWork(), type.maxSpread()));
    List<Piece> pieces =
        byStart.stream()
            .filter(p -> p.start() >= type.earliestStart() && p.end() <= type.latestEnd())
            .filter(p -> length(p) <= longest)
            .toList();
    // By block, place and time: the nodes whose piece ends there, by the start of their spell.
    Map<List<Object>, Map<Integer, List<String>>> ending = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Map<Integer, List<String>> before = new LinkedHashMap<>();
      before.put(piece.start(), List.of(Node.SOURCE));
      before.putAll(
          ending.getOrDefault(List.of(piece.block(), piece.from(), piece.start()), Map.of()));
      before.keySet().removeIf(start -> piece.end() - start > longest);
      double pay = Parts.plus(0, type.workCost(), length(piece));
      network.node(Node.of(off(piece))).arc(off(piece), Node.SINK, 0);
      Map<Integer, List<String>> after =
          ending.computeIfAbsent(
              List.of(piece.block(), piece.to(), piece.end()), key -> new LinkedHashMap<>());
      before.forEach(
          (start, tails) -> {
            String id = on(piece, start);
            network.node(Node.of(id).performing(piece.id()).during(piece.start(), piece.end()));
            tails.forEach(tail -> network.arc(tail, id, pay, length(piece), length(piece), 0));
            network.arc(id, off(piece), 0);
            after.computeIfAbsent(start, key -> new ArrayList<>()).add(id);
          });
      for (int j = 0; j < i && type.maxBreaks() > 0; j++) {
        addBreak(type, pieces.get(j), piece, pay, network);
      }
    }
  }

  private void addBreak(
      DutyType type, Piece last, Piece next, double pay, Commodity.Builder network) {
    int gap = next.start() - last.end();
    if (gap < type.minBreak() || next.end() - last.start() > type.maxSpread()) {
      return;
    }
    Integer transfer = transfers.get(List.of(last.to(), next.from()));
    if (transfer != null
        && gap - transfer >= type.minBreak()
        && gap - transfer <= type.maxBreak()) {
      double cost = Parts.plus(pay, type.breakCost(), gap);
      network.arc(
          off(last), on(next, next.start()), cost, next.end() - last.end(), length(next), 1);
    }
  }

  private static int length(Piece piece) {
    return piece.end() - piece.start();
  }

  private static String on(Piece piece, int spellStart) {
    return "since " + spellStart + " " + piece.id();
  }

  private static String off(Piece piece) {
    return "after " + piece.id();
  }
}
