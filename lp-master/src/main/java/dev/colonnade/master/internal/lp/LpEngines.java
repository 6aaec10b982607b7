package dev.colonnade.master.internal.lp;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A loaded LP library, which opens any number of independent engines, on any thread. The factories
 * throw {@link EngineUnavailableException} when their library cannot be loaded.
 */
public final class LpEngines {
  private final String name;
  private final int sizeLimit;
  private final Supplier<Simplex> models;

  LpEngines(String name, int sizeLimit, Supplier<Simplex> models) {
    this.name = name;
    this.sizeLimit = sizeLimit;
    this.models = models;
  }

  /** The embedded CLP. */
  public static LpEngines clp() {
    ClpApi.require();
    return new LpEngines("clp", Integer.MAX_VALUE, ClpSimplex::new);
  }

  /** The embedded HiGHS. */
  public static LpEngines highs() {
    HighsApi.require();
    return new LpEngines("highs", Integer.MAX_VALUE, HighsSimplex::new);
  }

  /** The faster embedded engine of this platform: CLP, or HiGHS on Windows. */
  public static LpEngines embedded() {
    return Host.current().system() == Host.Family.WINDOWS ? highs() : clp();
  }

  /** CPLEX from the environment's variables, the usual install folders or Python's package. */
  public static LpEngines cplex() {
    return cplex(CplexLibrary.load(CplexSearch.onThisMachine().anywhere()));
  }

  private static LpEngines cplex(CplexLibrary library) {
    return new LpEngines(
        "cplex", CplexSimplex.probeSizeLimit(library), () -> new CplexSimplex(library));
  }

  /**
   * CPLEX if COLONNADE_CPLEX or a CPLEX_STUDIO_DIR variable leads to it. A COLONNADE_CPLEX that
   * leads nowhere is an error, since the user meant it for this program.
   */
  public static Optional<LpEngines> configuredCplex() {
    return CplexSearch.onThisMachine().configured().map(path -> cplex(CplexLibrary.load(path)));
  }

  /** CPLEX through IBM's Java API, in a build that was given cplex.jar. */
  public static LpEngines concert() {
    try {
      Object factory =
          Class.forName(LpEngines.class.getPackageName() + ".ConcertSimplex$Factory")
              .getDeclaredConstructor()
              .newInstance();
      return (LpEngines) ((Supplier<?>) factory).get();
    } catch (ReflectiveOperationException e) {
      throw new EngineUnavailableException(
          "this build has no engine on IBM's Java API; build with -Dcplex.jar=/path/to/cplex.jar,"
              + " or use the Callable Library (--lp cplex)");
    } catch (LinkageError e) {
      throw new EngineUnavailableException(
          "IBM's Java API did not load ("
              + e
              + "); put cplex.jar on the class path, and the folder"
              + " of its native library on java.library.path");
    }
  }

  /** One of "clp", "highs", "cplex" and "concert". */
  public String name() {
    return name;
  }

  /** The most rows, and the most columns, that an engine will solve with. */
  public int sizeLimit() {
    return sizeLimit;
  }

  /** An empty LP, which the caller must close. */
  public LpEngine open() {
    return new CheckedEngine(models.get(), name, sizeLimit);
  }
}
