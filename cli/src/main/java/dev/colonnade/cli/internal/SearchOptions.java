package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Branching;
import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Solver;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The options that steer the solver. What is not given keeps the library's default. */
public final class SearchOptions {
  /** Thirty years; in nanoseconds, twice this still fits a long. */
  public static final double MOST_SECONDS = 1e9;

  private SearchOptions() {}

  public static void declare(Syntax syntax) {
    declareSteering(syntax);
    syntax.option("--initial", "PLAN", "Start from this .json or .sol plan.");
  }

  /** All but the initial plan. */
  static void declareSteering(Syntax syntax) {
    syntax.option("--time-limit", "SECONDS", "Stop this long after the process began.");
    syntax.option(
        "--gap", "FRACTION", "Stop once the plan is proven within this share of the optimum.");
    syntax.option("--node-limit", "N", "Stop after N tree nodes.");
    syntax.option("--threads", "N", "Default: 2, or 1 on a single core.");
    syntax.option("--seed", "N", "Seeds every random choice. Default: 0.");
    syntax.choice("--pricing", "NAME", Words.list(Pricing.values()), ". Default: hybrid.");
    syntax.choice("--lp", "NAME", Words.list(Lp.values()), ". Default: auto.");
    syntax.option(
        "--cuts",
        "NAME,...",
        "none, or some of " + Words.list(CutFamily.values()) + ". Default: all.");
    syntax.choice("--branching", "NAME", Words.list(Branching.values()), ". Default: auto.");
    syntax.flag("--no-heuristics", "Take plans from the tree alone.");
  }

  public static Optional<Double> timeLimit(Arguments arguments) {
    return arguments.number("--time-limit", MOST_SECONDS, "give seconds, such as 60 or 0.5");
  }

  /** A builder with all but the time limit, which depends on when the solve starts. */
  public static Solver.Builder builder(Arguments arguments) {
    Solver.Builder builder = Solver.builder().heuristics(!arguments.has("--no-heuristics"));
    arguments
        .number("--gap", 1, "give a fraction from 0 to 1, such as 0.01 for one per cent")
        .ifPresent(builder::gap);
    arguments.whole("--node-limit", 1, Long.MAX_VALUE).ifPresent(builder::nodeLimit);
    arguments.count("--threads", 1).ifPresent(builder::threads);
    arguments.whole("--seed", Long.MIN_VALUE, Long.MAX_VALUE).ifPresent(builder::seed);
    arguments.choice("--pricing", Pricing.values()).ifPresent(builder::pricing);
    arguments.choice("--lp", Lp.values()).ifPresent(builder::lp);
    arguments.choice("--branching", Branching.values()).ifPresent(builder::branching);
    arguments.text("--cuts").map(SearchOptions::cuts).ifPresent(builder::cuts);
    return builder.variant(VariantOptions.of(arguments));
  }

  private static Set<CutFamily> cuts(String names) {
    Set<CutFamily> families = EnumSet.noneOf(CutFamily.class);
    if (!names.equalsIgnoreCase("none")) {
      for (String name : names.split(",", -1)) {
        families.add(Words.parse("--cuts", name.strip(), CutFamily.values()));
      }
    }
    return families;
  }
}
