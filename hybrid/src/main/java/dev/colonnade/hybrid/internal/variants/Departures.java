package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.branching.Candidate;
import dev.colonnade.hybrid.internal.branching.SumSplit;
import dev.colonnade.hybrid.internal.pricing.Strategy;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Extension;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.plugin.BranchingPlugin;
import dev.colonnade.hybrid.plugin.LegSum;
import dev.colonnade.hybrid.plugin.PricerPlugin;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Optional;

/** All that a variant changes in one solve by branch, cut and price. */
public final class Departures {
  /** A sum to branch on is at least this far from a whole number, but for rounding. */
  private static final double LEAST_FRACTION = 0.99e-4;

  private final Variant variant;
  private final Problem problem;
  private final GuestCuts cuts;

  public Departures(Variant variant, Problem problem) {
    this.variant = variant;
    this.problem = problem;
    cuts = new GuestCuts(variant.plugins(), problem);
  }

  /** Enumeration would take the pricing from a plug-in, and does not weigh arcs. */
  public Tuning tuning(Tuning base) {
    RouteRelaxation routes = Engines.relaxation(variant);
    boolean dynamic = Engines.isDynamic(routes);
    // With sets of one, a node admits whatever the labelers' own relaxation does.
    return new Tuning(
        dynamic ? base.ngSize() : 1,
        dynamic ? base.maxNgSize() : 1,
        base.fixing() && routes.equals(RouteRelaxation.AUTO),
        variant.plugins().isEmpty() ? base.maxRoutes() : 0,
        base.mipRoutes(),
        base.pricingWork(),
        base.candidates(),
        base.patience());
  }

  /** Tells of a solution, which no cut may exclude. */
  public void know(List<Path> solution) {
    cuts.know(solution);
  }

  /** What the proof takes on trust. */
  public List<String> caveats() {
    return cuts.caveats();
  }

  /** For the tree of a context whose costs are the user's times the scale. */
  public Extension extension(Context context, double scale) {
    List<Guest<BranchingPlugin>> rules = Guest.all(variant.plugins(), BranchingPlugin.class);
    return new Extension() {
      @Override
      public List<Labeling> labelers(List<Labeling> standard) {
        return Engines.of(variant, context.network(), standard, context.memory());
      }

      @Override
      public boolean boundsByAssignment() {
        return variant.cpBound() == Variant.CpBound.ASSIGNMENT;
      }

      @Override
      public Strategy around(Strategy strategy) {
        List<Guest<PricerPlugin>> guests = Guest.all(variant.plugins(), PricerPlugin.class);
        Strategy all = strategy;
        for (int i = guests.size() - 1; i >= 0; i--) {
          all = new GuestPricing(all, guests.get(i), problem, scale, context.ledger());
        }
        return all;
      }

      @Override
      public boolean cut(Node node, Master master) {
        return cuts.add(context, node, master);
      }

      @Override
      public List<Candidate> splits(Point point) {
        return split(rules, context.network(), point);
      }
    };
  }

  private List<Candidate> split(List<Guest<BranchingPlugin>> rules, Network network, Point point) {
    LpView view = new LpView(problem, point);
    for (Guest<BranchingPlugin> rule : rules) {
      Optional<LegSum> sum = rule.ask(plugin -> plugin.choose(view));
      if (sum.isPresent()) {
        double value = view.value(sum.get());
        if (Math.abs(value - Math.rint(value)) < LEAST_FRACTION) {
          throw rule.fault(
              "chose a sum whose value "
                  + value
                  + " is whole, so that one child would be the node again");
        }
        return List.of(SumSplit.of(rule.key(), LpView.weights(sum.get(), problem, network), value));
      }
    }
    return List.of();
  }
}
