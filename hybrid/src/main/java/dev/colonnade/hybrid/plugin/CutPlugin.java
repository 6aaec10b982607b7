package dev.colonnade.hybrid.plugin;

import java.util.List;

/**
 * Separates inequalities on the legs. The solver tests each against every plan that it knows or
 * finds later, but cannot prove it valid: a proof is only as true as the cuts.
 */
public non-sealed interface CutPlugin extends Plugin {
  /** Cuts that every plan of the problem keeps. Those that the solution keeps too are ignored. */
  List<LegCut> separate(LpSolution solution);
}
