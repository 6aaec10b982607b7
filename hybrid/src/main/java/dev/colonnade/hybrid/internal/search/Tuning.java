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
 * @param patience the work before each of the dearer optional steps begins to pay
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
      new Tuning(
          Integer.getInteger("ng", 8),
          Integer.getInteger("maxng", 16),
          true,
          Integer.getInteger("routes", 500_000),
          Integer.getInteger("mip", 0),
          Long.getLong("pw", 8000) * 1_000_000,
          Integer.getInteger("cand", 24),
          300_000_000);
}
