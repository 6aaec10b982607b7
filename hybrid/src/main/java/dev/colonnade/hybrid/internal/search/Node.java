package dev.colonnade.hybrid.internal.search;

import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of the solution space, which narrows as it is solved. It keeps every solution in it that
 * is cheaper than the cutoff, or one that is as good; its bound speaks of those alone.
 */
public final class Node {
  private Network network;
  private Relaxation relaxation;
  private @Nullable List<RouteList> routes;
  private MasterState state;
  private @Nullable Duals duals;
  private double bound;
  private final int depth;

  /** The gaps at which arcs were last fixed, and below which to try enumeration again. */
  private double fixedGap = Double.POSITIVE_INFINITY;

  private double enumerationGap = Double.POSITIVE_INFINITY;

  /** The root. */
  public Node(Network network, Relaxation relaxation, MasterState state, double bound) {
    this(network, relaxation, state, bound, 0);
  }

  private Node(Network network, Relaxation relaxation, MasterState state, double bound, int depth) {
    this.network = network;
    this.relaxation = relaxation;
    this.state = state;
    this.bound = bound;
    this.depth = depth;
  }

  /** A copy one level deeper, for a decision to narrow. */
  public Node child() {
    Node child = new Node(network, relaxation, state, bound, depth + 1);
    child.routes = routes;
    child.duals = duals;
    child.fixedGap = fixedGap;
    child.enumerationGap = enumerationGap;
    return child;
  }

  public Network network() {
    return network;
  }

  public void setNetwork(Network narrower) {
    network = narrower;
  }

  public Relaxation relaxation() {
    return relaxation;
  }

  public void setRelaxation(Relaxation other) {
    relaxation = other;
  }

  /** By commodity, once enumerated: the only columns left. The graphs no longer matter then. */
  public Optional<List<RouteList>> routes() {
    return Optional.ofNullable(routes);
  }

  public void setRoutes(List<RouteList> lists) {
    routes = List.copyOf(lists);
  }

  public boolean isEnumerated() {
    return routes != null;
  }

  /** The number of enumerated routes. */
  public int routeCount() {
    return routes == null ? 0 : routes.stream().mapToInt(RouteList::size).sum();
  }

  /** Whether the path is a column of this node's graphs and relaxation. */
  public boolean admits(Path path) {
    return relaxation.admits(network.graph(path.commodity()), path);
  }

  /** The master as last saved. */
  public MasterState state() {
    return state;
  }

  public void setState(MasterState saved) {
    state = saved;
  }

  /** Duals to stabilise around. */
  public @Nullable Duals duals() {
    return duals;
  }

  public void setDuals(Duals good) {
    duals = good;
  }

  public double bound() {
    return bound;
  }

  public void raiseBound(double proven) {
    bound = Math.max(bound, proven);
  }

  public int depth() {
    return depth;
  }

  public double fixedGap() {
    return fixedGap;
  }

  public void setFixedGap(double gap) {
    fixedGap = gap;
  }

  public double enumerationGap() {
    return enumerationGap;
  }

  public void setEnumerationGap(double gap) {
    enumerationGap = gap;
  }

  /** Roughly the memory that this node keeps alive. */
  public long bytes() {
    long bytes = 100L * state.columns().size();
    for (int k = 0; k < network.commodities().size(); k++) {
      bytes +=
          60L * network.graph(k).arcCount()
              + (routes == null ? 0 : 4L * routes.get(k).size() + routes.get(k).bytes() / 4);
    }
    return bytes;
  }
}
