package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.instances.InputException;
import java.util.Locale;
import java.util.stream.Stream;

/** The options that choose an alternative to the standard algorithm. */
final class VariantOptions {
  private static final String RELAXATIONS =
      "auto, dynamic-ng, ng-N, cycles, K-cycle, elementary, on-demand";

  private VariantOptions() {}

  static void declare(Syntax syntax) {
    syntax.option(
        "--method", "NAME", Words.list(Variant.Method.values()) + ". Default: the first.");
    syntax.option("--relaxation", "NAME", RELAXATIONS + ". Default: auto.");
    syntax.option(
        "--labeling",
        "NAME",
        "auto, bidirectional, forward, setting, correcting, or rahmani-a to rahmani-h. Default: auto.");
    syntax.option("--cp-bound", "NAME", Words.list(Variant.CpBound.values()) + ". Default: paths.");
    syntax.option("--plugin-jar", "JAR", "Run the plug-ins of this jar, whose code you trust.");
    syntax.option("--plugin", "NAME,...", "Run only these of them, or of those on the class path.");
  }

  static Variant of(Arguments arguments) {
    Variant variant = Variant.STANDARD;
    variant =
        arguments.choice("--method", Variant.Method.values()).map(variant::with).orElse(variant);
    variant =
        arguments
            .text("--relaxation")
            .map(word -> relaxation("--relaxation", word))
            .map(variant::with)
            .orElse(variant);
    variant =
        arguments.choice("--labeling", Variant.Labels.values()).map(variant::with).orElse(variant);
    variant =
        arguments.choice("--cp-bound", Variant.CpBound.values()).map(variant::with).orElse(variant);
    if (arguments.has("--plugin-jar") || arguments.has("--plugin")) {
      for (Plugin plugin :
          PluginJar.load(arguments.path("--plugin-jar"), arguments.text("--plugin"))) {
        variant = variant.with(plugin);
      }
    }
    if (!variant.equals(Variant.STANDARD)) {
      variant.requireConsistent(
          arguments.choice("--pricing", Pricing.values()).orElse(Pricing.HYBRID));
    }
    return variant;
  }

  static RouteRelaxation relaxation(String option, String given) {
    String word = given.toLowerCase(Locale.ROOT);
    try {
      if (word.matches("ng-\\d{1,6}")) {
        return RouteRelaxation.ng(Integer.parseInt(word.substring("ng-".length())));
      }
      if (word.matches("\\d{1,6}-cycle")) {
        return RouteRelaxation.withoutCyclesUpTo(
            Integer.parseInt(word.substring(0, word.indexOf('-'))));
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          option, String.valueOf(e.getMessage()), "choose a number in that range");
    }
    return Stream.of(
            RouteRelaxation.AUTO,
            RouteRelaxation.DYNAMIC_NG,
            RouteRelaxation.CYCLES,
            RouteRelaxation.ELEMENTARY,
            RouteRelaxation.ON_DEMAND)
        .filter(known -> known.toString().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    option, "'" + given + "' is not known", "choose from " + RELAXATIONS));
  }
}
