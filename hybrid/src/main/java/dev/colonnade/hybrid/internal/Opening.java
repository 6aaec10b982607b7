package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.master.internal.lp.LpEngines;
import java.util.function.Consumer;

/** How a search begins: from nothing, unless an earlier search has left something to go on. */
public interface Opening {
  default Primal primal(Context context) {
    return new Primal(context);
  }

  default Tree tree(Context context, LpEngines engines, Primal primal, Consumer<Tree> onProgress) {
    return new Tree(context, engines, primal, onProgress);
  }
}
