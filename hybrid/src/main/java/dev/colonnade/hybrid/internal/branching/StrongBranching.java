package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.hybrid.internal.pricing.ColumnGeneration;
import dev.colonnade.hybrid.internal.pricing.Convergence;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Comparator;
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

  private final Context context;
  private final Master master;
  private final ColumnGeneration generation;

  private final Shortlist shortlist;

  private record Scored(Candidate candidate, double score) {}

  public StrongBranching(Context context, Master master, ColumnGeneration generation) {
    this.context = context;
    this.master = master;
    this.generation = generation;
    shortlist = new Shortlist(context);
  }

  /**
   * The children of a node whose solved LP the master holds. There are none if its point has no
   * split, or if its flows make a solution, which closes the node by an infinite bound. The master
   * is left in any state.
   */
  public List<Node> children(Node node) {
    Point point = master.point();
    double value = master.objective();
    node.setState(master.state());
    boolean rows = master.roomForRequiredFlows() > 0;
    List<Candidate> candidates = shortlist.of(node, point, rows);
    if (candidates.isEmpty()) {
      Flows flows = new Flows(node.network(), point);
      return flows.candidates().isEmpty() ? atWholeFlows(node, flows, rows) : List.of();
    }
    List<Scored> scored = new ArrayList<>();
    for (Candidate candidate : candidates) {
      double score = 0;
      if (candidates.size() > 1 && !context.stop().requested()) {
        score =
            gain(value, probe(node, candidate.down())) * gain(value, probe(node, candidate.up()));
        shortlist.remember(candidate, score);
        context.ledger().count("branchingProbes", 1);
      }
      scored.add(new Scored(candidate, score));
    }
    scored.sort(Comparator.comparingDouble(each -> -each.score));
    return priced(
        node, value, scored.stream().limit(node.isEnumerated() ? 1 : PRICED_CANDIDATES).toList());
  }

  private List<Node> atWholeFlows(Node node, Flows flows, boolean rows) {
    List<Path> solution = new ArrayList<>();
    for (Map<Flows.Arc, Integer> part : flows.parts()) {
      int commodity = part.keySet().iterator().next().commodity();
      Decomposition search = new Decomposition(commodity, context.network().graph(commodity), part);
      Decomposition.End end = search.search(context.stop());
      if (end == Decomposition.End.IMPOSSIBLE && rows) {
        context.ledger().count("wholeFlowBranchings", 1);
        return flows.shutOut(part).stream().map(side -> side.childOf(node)).toList();
      }
      if (end != Decomposition.End.FOUND) {
        return List.of();
      }
      solution.addAll(search.paths());
    }
    context.ledger().count("decompositions", 1);
    context.incumbent().offer(solution);
    if (context.incumbent().isCloseTo(node.bound())) {
      node.raiseBound(Double.POSITIVE_INFINITY);
    }
    return List.of();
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
    if (decision.row().isPresent()) {
      return master.probe(decision.row().get(), PIVOTS, context.stop());
    }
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
}
