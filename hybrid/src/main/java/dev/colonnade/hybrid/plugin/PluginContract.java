package dev.colonnade.hybrid.plugin;

import dev.colonnade.hybrid.internal.variants.Contract;
import dev.colonnade.instances.Problem;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Tests a plug-in, under any test framework.
 *
 * <pre>{@code
 * PluginContract.verify(MyCuts::new);
 * }</pre>
 *
 * <p>Each problem is solved without the plug-in and twice with it, with neither cuts nor heuristics
 * and over routes with cycles, so that LPs are fractional. No bound within 60 nodes may pass the
 * optimum, the two runs must be equal, and no proposed route may be infeasible. Up to seven
 * customers, each cut is tested against every plan. Each role that the plug-in has must have had an
 * effect at least once.
 */
public final class PluginContract {
  private static final int PROBLEMS = 24;

  private PluginContract() {}

  /**
   * Tests on generated problems with time windows and capacities.
   *
   * @param plugins gives a new instance for each solve
   * @throws AssertionError that says what is wrong
   */
  public static void verify(Supplier<? extends Plugin> plugins) {
    verify(plugins, IntStream.range(0, PROBLEMS).mapToObj(Contract::problem).toList());
  }

  /** As {@link #verify(Supplier)}, on small problems of the caller's. */
  public static void verify(Supplier<? extends Plugin> plugins, List<Problem> problems) {
    new Contract(plugins).verify(problems);
  }
}
