package dev.colonnade.hybrid.plugin;

import java.util.List;

/**
 * Proposes routes. It is asked before the solver's heuristic pricers, and again for as long as its
 * routes improve the LP. Bounds come from the solver's exact pricer alone.
 */
public non-sealed interface PricerPlugin extends Plugin {
  /**
   * Any number of routes, each as its vertices from the first to the last of the graph. Only those
   * that are feasible and have a negative reduced cost enter the master.
   */
  List<int[]> price(PricingProblem pricing);
}
