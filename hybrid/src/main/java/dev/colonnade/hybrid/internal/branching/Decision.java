package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.Optional;

/** One side of a split. */
public interface Decision {
  /** The network narrowed to this side, as far as graphs, fleet bounds and links can say it. */
  Network narrow(Network network);

  /** Whether a solution on this side can hold the path. */
  boolean allows(Network network, Path path);

  /** A flow that the master must keep at 1 or more, where the graphs cannot. */
  default Optional<InnerFlow> requiredFlow() {
    return Optional.empty();
  }

  /** The link that {@link #narrow} adds, if it adds one. */
  default Optional<Link> row() {
    return Optional.empty();
  }

  /** The node's child on this side. */
  default Node childOf(Node parent) {
    Node child = parent.child();
    Network before = parent.network();
    child.setNetwork(narrow(before));
    MasterState state = row().isPresent() ? parent.state().withLink() : parent.state();
    if (parent.isEnumerated()) {
      child.setRoutes(
          parent.routes().orElseThrow().stream()
              .map(list -> list.keep(i -> allows(before, list.path(i))))
              .toList());
      child.setState(state.keep(path -> allows(before, path)));
    } else {
      child.setState(requiredFlow().map(state::require).orElse(state).keep(child::admits));
    }
    return child;
  }
}
