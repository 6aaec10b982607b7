package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.cp.internal.CpPricing;
import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.dp.internal.textbook.TextbookLabeler;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.pricing.AssignmentBounds;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** One pricer in a replay, on one thread and with no memory of any other. */
public final class Contestant {
  /** The name of CP's routes under rules that labels cannot hold. */
  public static final String LEGAL = "legal";

  private static final int PATHS = 10;

  private final Network network;
  private final Relaxation relaxation;
  private final List<Pricer> pricers = new ArrayList<>();
  private final List<Supplier<LabelCounts>> labels = new ArrayList<>();
  private final List<CpPricing> models = new ArrayList<>();
  private final String routes;
  private final boolean exact;

  /** Sets of 8 stand in for ng sets that a tree would grow. */
  public Contestant(Network network, Pricing pricing, Variant given, long memory) {
    this.network = network;
    refuse(network, pricing, given);
    Variant variant = Engines.withFixedRelaxation(given);
    relaxation = Engines.walks(Engines.relaxation(variant), network);
    exact = !Engines.isCoupled(network) || !Engines.isRahmani(variant.labels());
    List<Labeling> labelers =
        Engines.of(variant, network, Engines.standard(network, new Workers(1), memory), memory);
    for (int k = 0; k < labelers.size(); k++) {
      Labeling labeler = labelers.get(k);
      labels.add(labeler::counts);
      if (pricing == Pricing.CP) {
        models.add(new CpPricing(k, network.graph(k), 0));
        pricers.add(
            models
                .get(k)
                .completeSearch(
                    variant.cpBound() == Variant.CpBound.ASSIGNMENT
                        ? AssignmentBounds::of
                        : pathBounds(labeler)));
      } else if (exact) {
        pricers.add(labeler.stage(Stage.EXACT));
      } else {
        TextbookLabeler textbook =
            new TextbookLabeler(Engines.recipe(variant).orElseThrow(), memory);
        labels.add(textbook::counts);
        pricers.add(textbook.thorough(Long.MAX_VALUE));
      }
    }
    if (pricing == Pricing.CP && Combinations.opaqueRule(network).isPresent()) {
      routes = LEGAL;
    } else {
      boolean elementary =
          pricing == Pricing.CP || variant.relaxation().equals(RouteRelaxation.ON_DEMAND);
      routes = (elementary ? RouteRelaxation.ELEMENTARY : Engines.relaxation(variant)).toString();
    }
  }

  private static void refuse(Network network, Pricing pricing, Variant variant) {
    Combinations.refuse(
        pricing == Pricing.HYBRID, "pricing hybrid", "a replay", "replay dp and cp apart");
    Combinations.refuse(
        variant.method() != Variant.Method.BRANCH_CUT_PRICE || !variant.plugins().isEmpty(),
        "choice of a method or a plug-in",
        "a replay",
        "leave it out");
    Combinations.refuse(
        variant.relaxation().equals(RouteRelaxation.DYNAMIC_NG),
        "relaxation dynamic-ng",
        "a replay",
        "choose fixed sets, as in ng-8");
    // Labeling prices the relaxation without the rules that it cannot hold.
    Combinations.require(
        variant,
        pricing,
        network.withGraphs(
            k -> network.graph(k).with(new Rules(network.graph(k).rules().automata(), List.of()))));
  }

  private static CompletionBounds.Source pathBounds(Labeling labeler) {
    return (request, stop) ->
        labeler.within(request, -Pricer.NEGATIVE, stop).map(Completion::bounds);
  }

  /** The least reduced cost, or 0 if none is negative; nothing if time or memory ran out. */
  public OptionalDouble best(Duals duals, Stop stop) {
    double best = 0;
    for (int k = 0; k < pricers.size(); k++) {
      OptionalDouble least = best(k, duals, stop);
      if (least.isEmpty()) {
        return least;
      }
      best = Math.min(best, least.getAsDouble());
    }
    return OptionalDouble.of(best);
  }

  /**
   * A pricer may leave off once it has a good path. It is then asked again with all paths made that
   * much dearer, until it shows that none is better.
   */
  private OptionalDouble best(int commodity, Duals duals, Stop stop) {
    double best = 0;
    while (true) {
      double[] vehicles = duals.vehicles().clone();
      vehicles[commodity] += best;
      Duals shifted = new Duals(duals.costWeight(), duals.tasks(), vehicles, List.of());
      ReducedCosts costs = new ReducedCosts(commodity, network.graph(commodity), shifted);
      Priced priced =
          pricers
              .get(commodity)
              .price(new PricingRequest(costs, relaxation, List.of(), PATHS, Long.MAX_VALUE), stop);
      double gain = priced.paths().stream().mapToDouble(shifted::reducedCost).min().orElse(0);
      best += gain;
      if (priced.lowerBound() >= gain + 2 * Pricer.NEGATIVE || (!exact && !stop.requested())) {
        return OptionalDouble.of(best);
      }
      if (gain >= 0 || stop.requested()) {
        return OptionalDouble.empty();
      }
    }
  }

  /** The name of the set of walks that it searches. */
  public String routes() {
    return routes;
  }

  public boolean isExact() {
    return exact;
  }

  public LabelCounts labels() {
    return labels.stream().map(Supplier::get).reduce(LabelCounts.NONE, LabelCounts::plus);
  }

  public long cpNodes() {
    return models.stream().mapToLong(CpPricing::nodes).sum();
  }
}
