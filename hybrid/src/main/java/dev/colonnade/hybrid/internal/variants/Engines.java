package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.coupled.CoupledLabeler;
import dev.colonnade.dp.internal.textbook.Recipe;
import dev.colonnade.dp.internal.textbook.TextbookLabeler;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the labelers that a variant names. */
public final class Engines {
  private static final int RAHMANI_NG_SIZE = 3;

  private Engines() {}

  static boolean isRahmani(Variant.Labels labels) {
    return version(labels) >= 0;
  }

  /** From 0 for A to 7 for H: its bits say ng-routes, one way only, and the same time only. */
  private static int version(Variant.Labels labels) {
    return switch (labels) {
      case RAHMANI_A -> 0;
      case RAHMANI_B -> 1;
      case RAHMANI_C -> 2;
      case RAHMANI_D -> 3;
      case RAHMANI_E -> 4;
      case RAHMANI_F -> 5;
      case RAHMANI_G -> 6;
      case RAHMANI_H -> 7;
      default -> -1;
    };
  }

  static boolean isBuckets(Variant.Labels labels) {
    return labels == Variant.Labels.BIDIRECTIONAL || labels == Variant.Labels.FORWARD;
  }

  static boolean isCoupled(Network network) {
    return network.commodities().stream().anyMatch(each -> !each.graph().coupling().isEmpty());
  }

  /** The relaxation that the variant names, or that its labeling brings. */
  public static RouteRelaxation relaxation(Variant variant) {
    if (!isRahmani(variant.labels())) {
      return variant.relaxation();
    }
    return (version(variant.labels()) & 1) == 0
        ? RouteRelaxation.ELEMENTARY
        : RouteRelaxation.ng(RAHMANI_NG_SIZE);
  }

  /** Whether the walks are those of the tree's own relaxation, which grows from node to node. */
  public static boolean isDynamic(RouteRelaxation relaxation) {
    return relaxation.equals(RouteRelaxation.AUTO) || relaxation.equals(RouteRelaxation.DYNAMIC_NG);
  }

  /** The variant, with ng sets of the usual size in place of ones that only a tree could grow. */
  public static Variant withFixedRelaxation(Variant variant) {
    return isDynamic(relaxation(variant))
        ? variant.with(RouteRelaxation.ng(Tuning.DEFAULT.ngSize()))
        : variant;
  }

  /** By commodity, the labelers of the standard algorithm. */
  public static List<Labeling> standard(Network network, Workers workers, long memory) {
    long bytes = memory / Math.max(1, network.commodities().size());
    return network.commodities().stream()
        .map(Commodity::graph)
        .<Labeling>map(
            graph ->
                graph.coupling().isEmpty()
                    ? new Labeler(graph.vertexCount(), workers, bytes)
                    : new CoupledLabeler(graph, bytes))
        .toList();
  }

  /** By commodity, the variant's labelers, which take over the standard ones. */
  public static List<Labeling> of(
      Variant variant, Network network, List<Labeling> standard, long memory) {
    RouteRelaxation routes = relaxation(variant);
    Relaxation fixed = isDynamic(routes) ? null : walks(routes, network);
    Optional<Recipe> recipe = recipe(variant);
    List<Labeling> labelers = new ArrayList<>();
    for (int k = 0; k < standard.size(); k++) {
      if (variant.labels() == Variant.Labels.FORWARD
          && standard.get(k) instanceof Labeler buckets) {
        buckets.goForwardOnly();
      }
      TextbookLabeler textbook =
          recipe.map(each -> new TextbookLabeler(each, memory / 2)).orElse(null);
      boolean coupled = !network.graph(k).coupling().isEmpty();
      labelers.add(
          new VariantLabeling(
              standard.get(k), textbook, coupled, fixed, routes.equals(RouteRelaxation.ON_DEMAND)));
    }
    return labelers;
  }

  static Relaxation walks(RouteRelaxation routes, Network network) {
    return routes.equals(RouteRelaxation.ELEMENTARY)
        ? Relaxation.elementary(network.taskCount())
        : Relaxation.nearest(network, routes.ngSize())
            .withLazyResources()
            .withoutIdleCycles(network);
  }

  /** Empty for the standard engine. */
  static Optional<Recipe> recipe(Variant variant) {
    Variant.Labels labels = variant.labels();
    int cycleFree = variant.relaxation().cycleLength();
    if (isRahmani(labels)) {
      return Optional.of(
          new Recipe(false, (version(labels) & 2) == 0, (version(labels) & 4) != 0, 0));
    }
    return isBuckets(labels) || (labels == Variant.Labels.AUTO && cycleFree == 0)
        ? Optional.empty()
        : Optional.of(new Recipe(labels != Variant.Labels.CORRECTING, true, false, cycleFree));
  }
}
