package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.instances.Plan;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SolveRun} needs of a problem of any family. The search minimises the network's
 * cost, here called value; the user may be shown another objective.
 *
 * @param <A> a checked answer in the user's terms
 */
public interface Subject<A> extends Opening {
  /** With its costs unscaled and its windows not yet tightened. */
  Network network();

  /** Whether it is proven, without search, that there is no answer. */
  boolean isObstructed();

  /** Why there is no answer, once that is proven. */
  List<String> explain(Probe probe);

  /**
   * The answer that a solution of {@link #network} stands for.
   *
   * @throws IllegalStateException if the checker rejects it
   */
  A answer(List<Path> solution);

  /** The paths of a checked answer, if the network has them. */
  Optional<List<Path>> paths(A answer);

  /** The answer as progress and results show it; its cost is the user's objective. */
  Plan plan(A answer);

  /** The answer's cost in the network, by which answers are compared. */
  default double value(A answer) {
    return plan(answer).cost();
  }

  /** A bound on the value as one on the user's objective. Infinite bounds stay as they are. */
  default double userBound(double bound, @Nullable A best) {
    return bound;
  }
}
