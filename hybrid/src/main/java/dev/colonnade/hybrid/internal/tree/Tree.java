package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.coupled.CoupledLabeler;
import dev.colonnade.hybrid.internal.branching.StrongBranching;
import dev.colonnade.hybrid.internal.heuristic.Diving;
import dev.colonnade.hybrid.internal.heuristic.FixingDive;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.pricing.ColumnGeneration;
import dev.colonnade.hybrid.internal.pricing.Convergence;
import dev.colonnade.hybrid.internal.pricing.Strategy;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Branch, cut and price: always the open node with the least bound, the deepest among equals. */
public final class Tree implements AutoCloseable {
  /** An open node; the serial number makes the order total. */
  private record Open(Node node, long serial, long bytes) {}

  private final Context context;
  private final Master master;
  private final List<Labeling> labelers = new ArrayList<>();
  private final Primal primal;
  private final NodeSolver solver;
  private final StrongBranching branching;
  private final ColumnGeneration generation;
  private final Diving diving;

  /** Stands in for local search on networks that are not plain. */
  private final @Nullable FixingDive fixing;

  private final Consumer<Tree> onProgress;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(
          Comparator.comparingDouble((Open each) -> each.node.bound())
              .thenComparingLong(each -> -each.serial));

  /** Once the open nodes fill their memory, children wait here and are taken depth first. */
  private final Deque<Open> stack = new ArrayDeque<>();

  private @Nullable Node current;
  private long serial;
  private long openBytes;
  private long nodes;

  /** The least bound of the roots that have been left. */
  private double rootBound = Double.POSITIVE_INFINITY;

  /** The least bound of the nodes that could neither be closed nor split. */
  private double abandoned = Double.POSITIVE_INFINITY;

  /** A tree over the whole network. The callback runs often, on the search's thread. */
  public Tree(Context context, LpEngines engines, Primal primal, Consumer<Tree> onProgress) {
    this(context, engines, primal, Roots.of(context, primal.firstColumns()), onProgress);
  }

  Tree(
      Context context,
      LpEngines engines,
      Primal primal,
      List<Node> roots,
      Consumer<Tree> onProgress) {
    this.context = context;
    this.primal = primal;
    this.onProgress = onProgress;
    Network network = context.network();
    for (Commodity commodity : network.commodities()) {
      Graph graph = commodity.graph();
      long bytes = context.memory() / network.commodities().size();
      labelers.add(
          graph.coupling().isEmpty()
              ? new Labeler(graph.vertexCount(), context.workers(), bytes)
              : new CoupledLabeler(graph, bytes));
    }
    master = new Master(engines.open(), network, new Estimates(network).penalties());
    generation = new ColumnGeneration(context, master, Strategy.of(context, labelers), this::tick);
    solver = new NodeSolver(context, master, generation, labelers, primal, engines);
    branching = new StrongBranching(context, master, generation);
    diving = new Diving(context, master, generation);
    fixing =
        context.settings().heuristics() && !network.isPlain()
            ? new FixingDive(context, master, generation)
            : null;
    roots.forEach(this::push);
  }

  private void tick() {
    primal.poll();
    onProgress.accept(this);
  }

  private void push(Node node) {
    Open entry = new Open(node, serial++, node.bytes());
    openBytes += entry.bytes;
    if (openBytes > context.memory() / 2) {
      stack.push(entry);
    } else {
      open.add(entry);
    }
  }

  /** Searches until no node is open or a limit strikes. */
  public void search() {
    while (openNodes() > 0) {
      onProgress.accept(this);
      Open next = stack.isEmpty() ? open.element() : stack.element();
      boolean pruned = next.node.bound() >= context.incumbent().cutoff();
      if (!pruned && (nodes >= context.settings().nodeLimit() || context.stop().requested())) {
        return;
      }
      openBytes -= (stack.isEmpty() ? open.remove() : stack.pop()).bytes;
      if (!pruned) {
        current = next.node;
        process(next.node);
        current = null;
      }
    }
  }

  private void process(Node node) {
    if (node.depth() == 0 && fixing != null) {
      diveEarly(node, fixing);
    }
    NodeSolver.End end = solver.solve(node);
    nodes++;
    if (node.depth() == 0 && end != NodeSolver.End.CLOSED) {
      rootBound = Math.min(rootBound, node.bound());
    }
    if (end == NodeSolver.End.CLOSED) {
      return;
    }
    List<Node> children = List.of();
    if (end == NodeSolver.End.FRACTIONAL) {
      Point point = master.point();

      children = context.ledger().timed(Ledger.Phase.BRANCHING, () -> branching.children(node));
      if (context.settings().heuristics()) {
        context.ledger().timed(Ledger.Phase.HEURISTICS, () -> dive(node, point));
      }
    }
    if (children.isEmpty()) {
      abandoned = Math.min(abandoned, node.bound());
    }
    children.forEach(this::push);
  }

  /** Before any cut, so that a solution comes soon and arcs can be fixed against it. */
  private void diveEarly(Node root, FixingDive dives) {
    master.load(root.network(), root.state());
    if (generation.solve(root, Long.MAX_VALUE, true).end() == Convergence.End.SOLVED) {
      Point point = master.point();
      root.setState(master.state());
      context.ledger().timed(Ledger.Phase.HEURISTICS, () -> dives.search(root, point, true));
    }
  }

  private boolean dive(Node node, Point point) {
    boolean due = Long.bitCount(nodes) == 1;
    return fixing == null ? due && diving.dive(node, point) : fixing.search(node, point, due);
  }

  /** The master, whose columns and cuts can be read even after closing. */
  Master master() {
    return master;
  }

  ColumnGeneration generation() {
    return generation;
  }

  /** Gives the labels' memory back. */
  public void release() {
    labelers.forEach(Labeling::release);
  }

  /** No solution costs less; infinite if there is proven to be none. */
  public double lowerBound() {
    double bound =
        Math.min(abandoned, current == null ? Double.POSITIVE_INFINITY : current.bound());
    bound = Math.min(bound, open.isEmpty() ? bound : open.element().node.bound());
    for (Open each : stack) {
      bound = Math.min(bound, each.node.bound());
    }
    return context.incumbent().round(bound);
  }

  /** The bound when the root was left; negative infinity before. */
  public double rootBound() {
    double bound = Math.min(rootBound, context.incumbent().cost());
    for (Open each : open) {
      bound = each.node.depth() == 0 ? Math.min(bound, each.node.bound()) : bound;
    }
    return nodes == 0 ? Double.NEGATIVE_INFINITY : bound;
  }

  public long nodes() {
    return nodes;
  }

  public long openNodes() {
    return (long) open.size() + stack.size();
  }

  @Override
  public void close() {
    context.ledger().count("pivots", master.pivots());
    master.close();
  }
}
