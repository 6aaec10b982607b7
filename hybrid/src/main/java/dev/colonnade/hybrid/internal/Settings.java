package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Branching;
import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen for a solve, already validated.
 *
 * @param timeLimit null for none; it may be zero, or too long to count in nanoseconds
 * @param gap stop once (objective - bound) / |objective| is at most this
 * @param nodeLimit {@link Long#MAX_VALUE} for none
 * @param cuts iterates in the order of the enum
 * @param progress to be called at every new best plan and often between, one call at a time
 * @param cancelled cheap, and safe on any thread
 */
public record Settings(
    @Nullable Duration timeLimit,
    double gap,
    long nodeLimit,
    int threads,
    long seed,
    Pricing pricing,
    Lp lp,
    Set<CutFamily> cuts,
    Branching branching,
    boolean heuristics,
    Consumer<Snapshot> progress,
    BooleanSupplier cancelled) {

  public Settings {
    Set<CutFamily> ordered = EnumSet.noneOf(CutFamily.class);
    ordered.addAll(cuts);
    cuts = Collections.unmodifiableSet(ordered);
  }

  /** Settings that leave the kind of branching to the search. */
  public Settings(
      @Nullable Duration timeLimit,
      double gap,
      long nodeLimit,
      int threads,
      long seed,
      Pricing pricing,
      Lp lp,
      Set<CutFamily> cuts,
      boolean heuristics,
      Consumer<Snapshot> progress,
      BooleanSupplier cancelled) {
    this(
        timeLimit,
        gap,
        nodeLimit,
        threads,
        seed,
        pricing,
        lp,
        cuts,
        Branching.AUTO,
        heuristics,
        progress,
        cancelled);
  }

  /** These settings with another kind of branching. */
  public Settings with(Branching other) {
    return new Settings(
        timeLimit,
        gap,
        nodeLimit,
        threads,
        seed,
        pricing,
        lp,
        cuts,
        other,
        heuristics,
        progress,
        cancelled);
  }
}
