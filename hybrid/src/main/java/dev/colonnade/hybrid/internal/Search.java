package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.windows.WindowTightening;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A tree and the heuristics beside it, which end together. */
record Search(Tree tree, Primal primal, LpEngines engines) implements AutoCloseable {
  /** The network as the tree gets it: tightened, and with its costs scaled. */
  static Network prepare(Network network, CostScale scale) {
    return scale.apply(network.withGraphs(k -> tightened(network.graph(k))));
  }

  /** Tightening keeps the earliest timetable of each path, and a coupled graph needs them all. */
  private static Graph tightened(Graph graph) {
    return graph.coupling().isEmpty() ? WindowTightening.tighten(graph) : graph;
  }

  /** Starts the heuristics first, so that they run while the engine is found. */
  static Search open(Context context, Supplier<LpEngines> choice, Consumer<Tree> onProgress) {
    return open(new Opening() {}, context, choice, onProgress);
  }

  static Search open(
      Opening opening, Context context, Supplier<LpEngines> choice, Consumer<Tree> onProgress) {
    Primal primal = opening.primal(context);
    try {
      LpEngines engines = choice.get();
      return new Search(opening.tree(context, engines, primal, onProgress), primal, engines);
    } catch (RuntimeException | Error e) {
      primal.dismiss();
      throw e;
    }
  }

  @Override
  public void close() {
    try {
      tree.close();
    } finally {
      primal.dismiss();
    }
  }
}
