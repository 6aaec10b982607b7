package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Enumeration;
import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.pricing.PricingRound;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shrinks a node by reduced cost. A solution costs at least an exact round's bound plus the reduced
 * cost of any of its paths, so only paths within the gap to the cutoff matter: first arcs go, then
 * the paths left are listed, then the list is thinned.
 */
final class Reduction {
  /** Arcs are fixed again once the gap has shrunk to this share. */
  private static final double REFIX = Double.parseDouble(System.getProperty("refix", "0.88"));

  /** After a failure, enumeration waits until the gap has shrunk to this share. */
  private static final double RETRY = Double.parseDouble(System.getProperty("retry", "0.8"));

  /** Fixing may take this many times the work of the exact round. */
  private static final long FIXING_EFFORT = Integer.getInteger("fe", 20);

  private static final long ENUMERATION_EFFORT = Integer.getInteger("ee", 5);
  private static final int LABELS_PER_ROUTE = 10;

  private final Context context;
  private final Master master;
  private final List<Labeler> labelers;

  Reduction(Context context, Master master, List<Labeler> labelers) {
    this.context = context;
    this.master = master;
    this.labelers = labelers;
  }

  /** Reduces the node and its master; returns whether the LP's solution was lost by that. */
  boolean apply(Node node, PricingRound proof) {
    double gap = context.incumbent().cutoff() - proof.bound();
    if (!context.tuning().fixing() || gap == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (node.isEnumerated()) {
      return context.ledger().timed(Ledger.Phase.FIXING, () -> thin(node, proof, gap));
    }
    if (gap > REFIX * node.fixedGap()) {
      return false;
    }
    node.setFixedGap(gap);
    List<Completion> completions =
        context.ledger().timed(Ledger.Phase.FIXING, () -> fixArcs(node, proof, gap));
    if (completions.isEmpty()) {
      return false;
    }
    if (context
        .ledger()
        .timed(Ledger.Phase.ENUMERATION, () -> enumerate(node, proof, completions, gap))) {
      Duals duals = proof.requests().get(0).costs().duals();
      MasterState state =
          master
              .state()
              .keep(
                  path ->
                      path.isElementary()
                          && node.admits(path)
                          && duals.reducedCost(path, gap) < gap);
      master.load(node.network(), state.withCuts(Cutting::withFullMemory));
      return true;
    }
    boolean lost = !master.point().paths().stream().allMatch(node::admits);
    master.keep(node::admits);
    return lost;
  }

  private List<Completion> fixArcs(Node node, PricingRound proof, double gap) {
    List<Completion> completions = new ArrayList<>();
    List<Graph> graphs = new ArrayList<>();
    long workLimit = FIXING_EFFORT * proof.work() + context.tuning().patience();
    for (int k = 0; k < labelers.size(); k++) {
      PricingRequest priced = proof.requests().get(k);
      PricingRequest request =
          new PricingRequest(priced.costs(), priced.relaxation(), List.of(), 0, workLimit);
      Optional<Completion> completion = labelers.get(k).within(request, gap, context.stop());
      Optional<Graph> graph = completion.flatMap(Completion::fixArcs);
      context.ledger().addWork(completion.map(Completion::work).orElse(workLimit));
      if (graph.isEmpty()) {
        return List.of();
      }
      completions.add(completion.orElseThrow());
      graphs.add(graph.get());
      context
          .ledger()
          .count("arcsFixed", priced.costs().graph().arcCount() - graph.get().arcCount());
    }
    node.setNetwork(node.network().withGraphs(graphs::get));
    return completions;
  }

  private boolean enumerate(
      Node node, PricingRound proof, List<Completion> completions, double gap) {
    // Under the CP strategy every priced column comes from Choco.
    int maxRoutes = context.settings().pricing() == Pricing.CP ? 0 : context.tuning().maxRoutes();
    if (maxRoutes == 0 || gap > node.enumerationGap()) {
      return false;
    }
    long workLimit =
        ENUMERATION_EFFORT * proof.work()
            + context.tuning().patience() / 4
            + Math.min(
                context.ledger().work() / Integer.getInteger("ew", 16),
                4 * context.tuning().patience())
            + 10_000_000;
    Enumeration.Limits limits =
        new Enumeration.Limits(LABELS_PER_ROUTE * maxRoutes, maxRoutes, workLimit);
    List<InnerFlow> required = master.state().required();
    List<RouteList> lists = new ArrayList<>();
    for (int k = 0; k < completions.size(); k++) {
      Enumeration result = completions.get(k).enumerate(node.network().graph(k), required, limits);
      context.ledger().addWork(result.work());
      if (NodeSolver.TRACE)
        System.err.printf(
            "  enum gap %.2f labels %d work %d routes %d%n",
            gap,
            result.labels(),
            result.work() / 1000000,
            result.routes().map(RouteList::size).orElse(-1));
      if (result.routes().isEmpty()) {
        node.setEnumerationGap(RETRY * gap);
        return false;
      }
      lists.add(result.routes().get());
    }
    node.setRoutes(lists);
    node.setRelaxation(node.relaxation().withLazyResources());
    context.ledger().count("enumerations", 1);
    return true;
  }

  private boolean thin(Node node, PricingRound proof, double gap) {
    List<RouteList> lists = new ArrayList<>(node.routes().orElseThrow());
    int before = node.routeCount();
    for (int k = 0; k < lists.size(); k++) {
      double[] costs =
          lists.get(k).reducedCosts(proof.requests().get(k).costs(), gap, context.workers());
      lists.set(k, lists.get(k).keep(route -> costs[route] < gap));
    }
    node.setRoutes(lists);
    context.ledger().addWork(proof.work());
    context.ledger().count("routesFixed", before - node.routeCount());
    Duals duals = proof.requests().get(0).costs().duals();
    master.keep(path -> duals.reducedCost(path, gap) < gap);
    return false;
  }
}
