package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.LpUnavailableException;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.lp.EngineUnavailableException;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;

/** Finds the LP engine that the settings ask for. */
final class EngineChoice {
  private EngineChoice() {}

  /** Loads the engine that is likely to be used; {@link #of} reports any failure. */
  static void preload(Lp choice) {
    if (choice == Lp.AUTO || choice == Lp.CLP) {
      LpEngines.embedded().open().close();
    }
  }

  static LpEngines of(Lp choice, Network network) {
    try {
      LpEngines engines =
          switch (choice) {
            case CLP -> LpEngines.clp();
            case HIGHS -> LpEngines.highs();
            case CPLEX -> LpEngines.cplex();
            case CONCERT -> LpEngines.concert();
            case AUTO ->
                LpEngines.configuredCplex()
                    .filter(cplex -> Master.fits(network, cplex.sizeLimit()))
                    .orElseGet(LpEngines::embedded);
          };
      if (!Master.fits(network, engines.sizeLimit())) {
        throw new LpUnavailableException(
            "this edition of CPLEX takes "
                + engines.sizeLimit()
                + " rows and columns, too few for "
                + network.taskCount()
                + " customers; use a licensed CPLEX, or an embedded engine (--lp clp)");
      }
      return engines;
    } catch (EngineUnavailableException e) {
      throw new LpUnavailableException(String.valueOf(e.getMessage()), e);
    }
  }
}
