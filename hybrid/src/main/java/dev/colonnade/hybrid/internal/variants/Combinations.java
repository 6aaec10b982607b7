package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.instances.InputException;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.PathRule;
import java.util.Locale;
import java.util.Optional;

/** Refuses the choices that do not go together, so that none is ignored in silence. */
public final class Combinations {
  private Combinations() {}

  /** What can be told without a problem. */
  public static void require(Variant variant, Pricing pricing) {
    Variant.Method method = variant.method();
    String ofMethod = word("method", method);
    String ofLabels = word("labeling", variant.labels());
    String ofRelaxation = "relaxation " + variant.relaxation();
    boolean ownLabels = variant.labels() != Variant.Labels.AUTO;
    boolean ownRelaxation = !variant.relaxation().equals(RouteRelaxation.AUTO);
    boolean assignment = variant.cpBound() == Variant.CpBound.ASSIGNMENT;
    if (method != Variant.Method.BRANCH_CUT_PRICE) {
      refuse(!variant.plugins().isEmpty(), "plug-in", ofMethod, "leave the plug-in out");
      refuse(assignment, "cp-bound assignment", ofMethod, "leave the bound out");
      refuse(pricing == Pricing.CP, "pricing cp", ofMethod, "leave the pricing out");
      boolean labels = isLagrangean(method);
      refuse(ownLabels && !labels, ofLabels, ofMethod, "leave the labeling out");
      refuse(ownRelaxation && !labels, ofRelaxation, ofMethod, "leave the relaxation out");
      refuse(
          variant.relaxation().equals(RouteRelaxation.DYNAMIC_NG),
          ofRelaxation,
          ofMethod,
          "choose fixed sets, as in ng-8");
    }
    if (pricing == Pricing.CP) {
      refuse(ownLabels, ofLabels, "pricing cp", "use the pricing dp or hybrid");
      refuse(
          ownRelaxation,
          ofRelaxation,
          "pricing cp, whose routes are elementary",
          "use the pricing dp or hybrid");
    }
    refuse(
        assignment && pricing == Pricing.DP,
        "cp-bound assignment",
        "pricing dp",
        "use the pricing cp");
    refuse(
        ownRelaxation && Engines.isRahmani(variant.labels()),
        ofRelaxation,
        ofLabels + ", which has its own",
        "leave the relaxation out");
    refuse(
        variant.relaxation().cycleLength() > 0 && Engines.isBuckets(variant.labels()),
        ofRelaxation,
        ofLabels,
        "use the labeling setting or correcting");
  }

  /** All of it. */
  public static void require(Variant variant, Pricing pricing, Network network) {
    require(variant, pricing);
    Variant.Labels labels = variant.labels();
    String ofLabels = word("labeling", labels);
    String ofRelaxation = "relaxation " + variant.relaxation();
    if (Engines.isCoupled(network)) {
      String what = "requests, or with limits or costs on cargo and timetables that are no windows";
      boolean fits =
          labels == Variant.Labels.AUTO
              || labels == Variant.Labels.FORWARD
              || Engines.isRahmani(labels);
      refuse(!fits, ofLabels, what, "use the labeling forward, or one of Rahmani's");
      refuse(
          variant.relaxation().cycleLength() > 0,
          ofRelaxation,
          what,
          "use cycles, ng-N or elementary");
      refuse(
          Engines.isRahmani(labels) && isLagrangean(variant.method()),
          ofLabels + ", a heuristic here,",
          word("method", variant.method()),
          "leave the labeling out");
    }
    Optional<PathRule> opaque = opaqueRule(network);
    if (opaque.isPresent()) {
      String what = "the rule " + opaque.get().name() + ", which labels cannot hold";
      refuse(
          !variant.relaxation().equals(RouteRelaxation.AUTO),
          ofRelaxation,
          what,
          "leave the relaxation out");
      refuse(Engines.isRahmani(labels), ofLabels, what, "leave the labeling out");
      refuse(
          isLagrangean(variant.method()),
          word("method", variant.method()),
          what,
          "leave the method out");
    } else {
      refuse(
          variant.cpBound() == Variant.CpBound.ASSIGNMENT && pricing == Pricing.HYBRID,
          "cp-bound assignment",
          "pricing hybrid, which runs no complete CP search on this problem",
          "use the pricing cp");
    }
  }

  static Optional<PathRule> opaqueRule(Network network) {
    return network.commodities().stream()
        .flatMap(each -> each.graph().rules().opaque().stream())
        .findFirst();
  }

  private static boolean isLagrangean(Variant.Method method) {
    return method == Variant.Method.SUBGRADIENT || method == Variant.Method.CUTTING_PLANE;
  }

  private static String word(String option, Enum<?> choice) {
    return option + " " + choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Throws if there is a clash. */
  public static void refuse(boolean clash, String choice, String other, String cure) {
    if (clash) {
      throw new InputException("", "the " + choice + " does not go with " + other, cure);
    }
  }
}
