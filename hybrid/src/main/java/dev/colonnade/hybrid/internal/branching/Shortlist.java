package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Picks the splits that are worth a try on the LP, by their kind, balance and past gains. */
final class Shortlist {
  /** Enumerated nodes are cheap, so their splits get less care. */
  private static final int ENUMERATED_CANDIDATES = 8;

  private final Context context;
  private final boolean plain;
  private final boolean coupled;

  /** By a candidate's first side: its last score on the LP. */
  private final Map<Decision, Double> pastScores = new HashMap<>();

  Shortlist(Context context) {
    this.context = context;
    plain = context.network().isPlain();
    coupled =
        context.network().commodities().stream().anyMatch(c -> !c.graph().coupling().isEmpty());
  }

  void remember(Candidate candidate, double score) {
    pastScores.put(candidate.down(), score);
  }

  /**
   * Some candidates; none only if every flow is whole, or needs a row that there is no room for.
   *
   * @param rows whether the master has room for another row
   */
  List<Candidate> of(Node node, Point point, boolean rows) {
    Network network = node.network();
    Optional<Candidate> fleet =
        FleetSize.candidate(context.network(), point).filter(c -> rows || c.up().row().isEmpty());
    if (fleet.isPresent()) {
      return List.of(fleet.get());
    }
    List<Candidate> given = rows ? context.extension().splits(point) : List.of();
    if (!given.isEmpty()) {
      return given;
    }
    int size = context.tuning().candidates();
    size = node.isEnumerated() ? Math.min(size, ENUMERATED_CANDIDATES) : size;
    List<Candidate> shortlist = new ArrayList<>(VehicleCount.candidates(network, point));
    List<Candidate> chosen =
        switch (context.settings().branching()) {
          case AUTO -> List.of();
          case ARCS -> onArcs(network, point, rows, size, size);
          case WINDOWS -> promising(windows(node, point), size);
          case PAIRS -> promising(PairUse.candidates(network, point), size);
        };
    shortlist.addAll(chosen);
    if (chosen.isEmpty()) {
      shortlist.addAll(mostBalanced(windows(node, point), (size + 3) / 6));
      if (!plain) {
        // Arcs between vertices without a task say little about who works with whom.
        shortlist.addAll(promising(PairUse.candidates(network, point), (size + 2) / 3));
      }
      shortlist.addAll(onArcs(network, point, rows, size, size - shortlist.size()));
    }
    if (shortlist.isEmpty() && rows) {
      shortlist.addAll(promising(new Flows(network, point).candidates(), size));
    }
    return shortlist.subList(0, Math.min(size, shortlist.size()));
  }

  /** A narrower window would take timetables from the paths of a coupled graph. */
  private List<Candidate> windows(Node node, Point point) {
    return node.isEnumerated() || coupled
        ? List.of()
        : WindowSplit.candidates(node.network(), point);
  }

  private List<Candidate> onArcs(Network network, Point point, boolean rows, int size, int room) {
    List<Candidate> arcs = ArcUse.candidates(network, point);
    List<Candidate> others = new ArrayList<>(Assignment.candidates(network, point));
    others.addAll(EdgeUse.candidates(network, point));
    // A required edge is a row of the master, so arcs take over when the engine has no room left.
    if (others.isEmpty() || !rows) {
      return mostBalanced(arcs, size);
    }
    List<Candidate> chosen = new ArrayList<>(mostBalanced(arcs, (size + 3) / 8));
    chosen.addAll(promising(others, size / 3, room - chosen.size()));
    return chosen;
  }

  private List<Candidate> promising(List<Candidate> all, int count) {
    return promising(all, count / 3, count);
  }

  private List<Candidate> promising(List<Candidate> all, int mostKnown, int count) {
    List<Candidate> chosen =
        new ArrayList<>(
            all.stream()
                .filter(c -> pastScores.containsKey(c.down()))
                .sorted(
                    Comparator.comparingDouble(
                        c -> -pastScores.getOrDefault(c.down(), 0.0) * c.balance()))
                .limit(mostKnown)
                .toList());
    List<Candidate> rest = new ArrayList<>(all);
    rest.removeAll(chosen);
    chosen.addAll(mostBalanced(rest, Math.max(1, count - chosen.size())));
    return chosen;
  }

  private static List<Candidate> mostBalanced(List<Candidate> candidates, int count) {
    return candidates.stream()
        .sorted(Comparator.comparingDouble(candidate -> -candidate.balance()))
        .limit(count)
        .toList();
  }
}
