package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.master.internal.Smoothing;
import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Tally;
import dev.colonnade.network.internal.pricing.Charge;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A tree whose roots start from earlier columns, cuts and duals, and that can hand its own on. */
public final class WarmTree {
  private final Context context;
  private final List<Node> roots;
  private final Tree tree;

  /**
   * The columns are legal, and the cuts valid for the context's network.
   *
   * @param centre makes the duals to stabilise around from those of a cold start
   */
  public WarmTree(
      Context context,
      LpEngines engines,
      Primal primal,
      Consumer<Tree> onProgress,
      MasterState start,
      UnaryOperator<Duals> centre) {
    this.context = context;
    List<Path> columns =
        Stream.concat(primal.firstColumns().stream(), start.columns().stream()).toList();
    roots = Roots.of(context, columns);
    tree = new Tree(context, engines, primal, roots, onProgress);
    int room = Math.max(0, Math.min(start.cuts().size(), tree.master().roomForCuts() / 2));
    for (Node root : roots) {
      root.setState(
          new MasterState(
              List.of(), start.cuts().subList(0, room), columns, Set.of(), new boolean[0]));
      root.setDuals(centre.apply(Objects.requireNonNull(root.duals())));
    }
    if (!start.columns().isEmpty() || room > 0) {
      tree.generation().hasten();
      context.ledger().countColumns("reused", start.columns().size());
      context.ledger().countCuts("reused", room);
    }
  }

  public Tree tree() {
    return tree;
  }

  /** Those that the master has at the end. */
  public List<Path> columns() {
    return tree.nodes() == 0 ? roots.get(0).state().columns() : tree.master().columns();
  }

  /** The cuts that the last duals pay for. */
  public List<Cut> cuts() {
    List<Tally> paid = duals().charges().stream().map(Charge::tally).toList();
    return tree.master().cuts().stream().filter(cut -> paid.contains(cut.tally())).toList();
  }

  /** Those of the root. One that closes by its bound has not saved its last. */
  public Duals duals() {
    return tree.nodes() == 1 && !context.stop().requested()
        ? new Smoothing(tree.master(), null).unsmoothed()
        : Objects.requireNonNull(roots.get(roots.size() - 1).duals());
  }
}
