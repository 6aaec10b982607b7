package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.Optional;

/** A decision that is a row of the master. Any sum of whole weights can be split like this. */
record RowDecision(Link link) implements Decision {
  /** The sum is at most a whole number, or above it. */
  static Candidate split(String kind, ArcWeights weights, long floor, double value) {
    return new Candidate(
        kind,
        new RowDecision(new Link(weights, floor, false)),
        new RowDecision(new Link(weights, floor + 1, true)),
        value);
  }

  @Override
  public Network narrow(Network network) {
    return network.with(link);
  }

  @Override
  public boolean allows(Network network, Path path) {
    return true;
  }

  @Override
  public Optional<Link> row() {
    return Optional.of(link);
  }
}
