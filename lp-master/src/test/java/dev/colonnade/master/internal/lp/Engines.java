package dev.colonnade.master.internal.lp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Assumptions;

/** The engines under test. A missing one skips a test, unless all are required. */
enum Engines {
  CLP,
  HIGHS,
  CPLEX,
  CONCERT;

  LpEngines load() {
    return switch (this) {
      case CLP -> {
        assumeTrue(Host.current().system() != Host.Family.WINDOWS, "Windows has no CLP");
        yield LpEngines.clp();
      }
      case CONCERT -> {
        // Not even when all are required: no public registry has IBM's jar.
        assumeTrue(Boolean.getBoolean("colonnade.concert"), "the build was given no cplex.jar");
        yield LpEngines.concert();
      }
      case HIGHS -> LpEngines.highs();
      case CPLEX -> LpEngines.configuredCplex().orElseGet(Engines::withoutCplex);
    };
  }

  private static LpEngines withoutCplex() {
    if (Boolean.parseBoolean(System.getenv("COLONNADE_REQUIRE_ALL"))) {
      throw new AssertionError("CPLEX is required: set COLONNADE_CPLEX");
    }
    return Assumptions.abort("COLONNADE_CPLEX is not set");
  }
}
