package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** A stretch of heuristic search that runs beside the tree and shares nothing mutable with it. */
@FunctionalInterface
public interface Episode {
  /**
   * Searches for about this much work.
   *
   * @param clock to be told, now and then and at the end, of work that the episode is sure to do
   * @param onImprovement to be given each better solution
   */
  void run(long work, Stop stop, LongConsumer clock, Consumer<List<Path>> onImprovement);
}
