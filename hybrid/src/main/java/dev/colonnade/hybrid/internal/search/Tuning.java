package dev.colonnade.hybrid.internal.search;

/**
 * The thresholds at which the search takes its optional steps. Users get {@link #DEFAULT}; tests
 * move them to force steps on that small problems would never reach, or to leave them out.
 *
 * @param ngSize the first size of the ng sets
 * @param maxNgSize the size to which they may grow
 * @param fixing whether arcs are fixed by reduced cost
 * @param maxRoutes enumeration gives up beyond this many routes; 0 leaves it out
 * @param mipRoutes a node with at most this many enumerated routes is solved as a MIP
 * @param pricingWork cuts are rolled back if they make one exact pricing take more work
 * @param candidates how many branching candidates are tried on the LP
 * @param patience the work that fixing and a pool search may always take
 */
public record Tuning(
    int ngSize,
    int maxNgSize,
    boolean fixing,
    int maxRoutes,
    int mipRoutes,
    long pricingWork,
    int candidates,
    long patience) {
  public static final Tuning DEFAULT =
      new Tuning(8, 16, true, 500_000, 300, 12_000_000_000L, 24, 300_000_000);
}
