package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.pricing.PricingRound;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Shrinks a node by reduced cost. A solution costs at least an exact round's bound plus the reduced
 * cost of any of its paths, so only paths within the gap to the cutoff matter: first arcs go, then
 * the paths left are listed, then the list is thinned.
 */
final class Reduction {
  /** Arcs are fixed again once the gap has shrunk to this share. */
  private static final double REFIX = 0.88;

  /** Fixing may take this many times the work of the exact round. */
  private static final long FIXING_EFFORT = 20;

  private final Context context;
  private final Master master;
  private final List<Labeling> labelers;
  private final Consumer<Node> onPool;

  private final Listing listing;

  /**
   * Stands in for the cutoff while there is no solution, so that small networks still enumerate.
   */
  private final double ceiling;

  /** The callback gets nodes that hold only the routes of the least reduced cost. */
  Reduction(Context context, Master master, List<Labeling> labelers, Consumer<Node> onPool) {
    this.context = context;
    this.master = master;
    this.labelers = labelers;
    this.onPool = onPool;
    listing = new Listing(context);
    ceiling = new Estimates(context.network()).ceiling();
  }

  /** Reduces the node and its master; returns whether the LP's solution was lost by that. */
  boolean apply(Node node, PricingRound proof) {
    double gap = Math.min(context.incumbent().cutoff(), ceiling) - proof.bound();
    if (!context.tuning().fixing() || gap <= 0) {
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
    // Under the CP strategy every priced column comes from Choco.
    if (context.settings().pricing() != Pricing.CP
        && context.tuning().maxRoutes() > 0
        && !node.network().weighsArcs()
        && context
            .ledger()
            .timed(Ledger.Phase.ENUMERATION, () -> enumerate(node, proof, completions, gap))) {
      master.load(node.network(), node.state());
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
    MasterState state = master.state();
    Optional<Listing.Routes> routes = listing.routes(node, completions, state.required(), gap);
    boolean complete = routes.isPresent() && routes.get().complete();
    if (complete || (routes.isPresent() && context.settings().heuristics())) {
      Node listed = complete ? node : node.child();
      Duals duals = proof.requests().get(0).costs().duals();
      listed.setRoutes(routes.get().lists());
      listed.setRelaxation(node.relaxation().withLazyResources());
      listed.setState(
          state
              .keep(
                  path ->
                      path.isElementary()
                          && listed.admits(path)
                          && duals.reducedCost(path, gap) < gap)
              .withCuts(Cutting::withFullMemory));
      if (!complete) {
        onPool.accept(listed);
      }
    }
    context.ledger().count("enumerations", complete ? 1 : 0);
    return complete;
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
