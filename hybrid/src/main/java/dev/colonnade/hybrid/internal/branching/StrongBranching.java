package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.hybrid.internal.pricing.ColumnGeneration;
import dev.colonnade.hybrid.internal.pricing.Convergence;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses a split in phases: candidates by balance and by their past gains, then by the LP alone,
 * then the best few with heuristic pricing. A split's score is the product of its sides' gains.
 */
public final class StrongBranching {
  private static final int PIVOTS = 150;
  private static final int PRICED_CANDIDATES = 3;
  private static final int PRICED_ROUNDS = 8;

  /** Enumerated nodes are cheap, so their splits get less care. */
  private static final int ENUMERATED_CANDIDATES = 8;

  private final Context context;
  private final Master master;
  private final ColumnGeneration generation;

  /** By a candidate's first side: its last score on the LP. */
  private final Map<Decision, Double> pastScores = new HashMap<>();

  private record Scored(Candidate candidate, double score) {}

  public StrongBranching(Context context, Master master, ColumnGeneration generation) {
    this.context = context;
    this.master = master;
    this.generation = generation;
  }

  /**
   * The two children of a node whose solved LP the master holds, or none if its point has no split.
   * The master is left in any state.
   */
  public List<Node> children(Node node) {
    Point point = master.point();
    double value = master.objective();
    node.setState(master.state());
    List<Candidate> candidates = shortlist(node, point);
    if (candidates.isEmpty()) {
      return List.of();
    }
    List<Scored> scored = new ArrayList<>();
    for (Candidate candidate : candidates) {
      double score = 0;
      if (candidates.size() > 1 && !context.stop().requested()) {
        score =
            gain(value, probe(node, candidate.down())) * gain(value, probe(node, candidate.up()));
        pastScores.put(candidate.down(), score);
        context.ledger().count("branchingProbes", 1);
      }
      scored.add(new Scored(candidate, score));
    }
    scored.sort(Comparator.comparingDouble(each -> -each.score));
    return priced(
        node, value, scored.stream().limit(node.isEnumerated() ? 1 : PRICED_CANDIDATES).toList());
  }

  private List<Node> priced(Node node, double value, List<Scored> finalists) {
    List<Node> best = List.of();
    String kind = "";
    double bestScore = -1;
    for (Scored finalist : finalists) {
      // Pricing only lowers an LP's value, so a candidate seldom beats its score on the LP alone.
      if (!best.isEmpty() && (finalist.score <= bestScore || context.stop().requested())) {
        break;
      }
      List<Node> children =
          List.of(finalist.candidate.down().childOf(node), finalist.candidate.up().childOf(node));
      double score = 1;
      for (int side = 0; side < 2 && finalists.size() > 1; side++) {
        Node child = children.get(side);
        master.load(child.network(), child.state());
        boolean closed = generation.estimate(child, PRICED_ROUNDS).end() == Convergence.End.CLOSED;
        child.setState(master.state());
        score *= gain(value, closed ? Double.POSITIVE_INFINITY : master.objective());
      }
      if (score > bestScore) {
        bestScore = score;
        best = children;
        kind = finalist.candidate.kind();
      }
    }
    context.ledger().count(kind + "Branchings", 1);
    return best;
  }

  private double probe(Node node, Decision decision) {
    Network network = node.network();
    return master.probe(
        decision instanceof VehicleCount ? decision.narrow(network) : network,
        path -> decision.allows(network, path),
        PIVOTS,
        context.stop());
  }

  /** Beyond the cutoff a higher value is worth little more. */
  private double gain(double before, double after) {
    double gap = Math.min(context.incumbent().cutoff() - before, Math.abs(before) + 1);
    return Math.max(1e-4 * gap + Master.ZERO, Math.min(after - before, 1.5 * gap));
  }

  private List<Candidate> shortlist(Node node, Point point) {
    List<Candidate> flows = EdgeUse.candidates(point);
    List<Candidate> arcs = ArcUse.candidates(point);
    List<Candidate> all = new ArrayList<>(Assignment.candidates(node.network(), point));
    all.addAll(flows);
    int size = context.tuning().candidates();
    size = node.isEnumerated() ? Math.min(size, ENUMERATED_CANDIDATES) : size;
    List<Candidate> shortlist = new ArrayList<>(VehicleCount.candidates(node.network(), point));
    if (!node.isEnumerated()) {
      shortlist.addAll(mostBalanced(WindowSplit.candidates(node.network(), point), (size + 3) / 6));
    }
    // A required edge is a row of the master, so arcs take over when the engine has no room left.
    boolean arcsOnly = all.isEmpty() || master.roomForRequiredFlows() == 0;
    shortlist.addAll(mostBalanced(arcs, arcsOnly ? size : (size + 3) / 8));
    if (!arcsOnly) {
      List<Candidate> known =
          all.stream()
              .filter(c -> pastScores.containsKey(c.down()))
              .sorted(
                  Comparator.comparingDouble(
                      c -> -pastScores.getOrDefault(c.down(), 0.0) * c.balance()))
              .limit(size / 3)
              .toList();
      shortlist.addAll(known);
      all.removeAll(known);
      shortlist.addAll(mostBalanced(all, Math.max(1, size - shortlist.size())));
    }
    return shortlist.subList(0, Math.min(size, shortlist.size()));
  }

  private static List<Candidate> mostBalanced(List<Candidate> candidates, int count) {
    return candidates.stream()
        .sorted(Comparator.comparingDouble(candidate -> -candidate.balance()))
        .limit(count)
        .toList();
  }
}
