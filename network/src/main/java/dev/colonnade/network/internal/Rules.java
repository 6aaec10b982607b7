package dev.colonnade.network.internal;

import java.util.List;
import java.util.Optional;

/** What every path of a graph must keep besides its resource windows. */
public record Rules(List<Automaton> automata, List<PathRule> opaque) {
  public static final Rules NONE = new Rules(List.of(), List.of());

  public Rules {
    automata = List.copyOf(automata);
    opaque = List.copyOf(opaque);
  }

  /** Whether every automaton accepts the path, which may repeat tasks. */
  public boolean automataAccept(Path path) {
    for (Automaton automaton : automata) {
      if (!automaton.accepts(path)) {
        return false;
      }
    }
    return true;
  }

  /** Whether labeling yields only paths that keep all of this. */
  public boolean areHeldByLabels() {
    for (PathRule rule : opaque) {
      if (!rule.isHeldByLabels()) {
        return false;
      }
    }
    return true;
  }

  /** The opaque rule, if there is just one and labels can follow it forward. */
  public Optional<StepwiseRule> stepwise() {
    return opaque.size() == 1 && opaque.get(0) instanceof StepwiseRule rule
        ? Optional.of(rule)
        : Optional.empty();
  }

  /** Whether the opaque rules allow an elementary path that its graph admits. */
  public boolean opaqueAllow(Path path) {
    for (PathRule rule : opaque) {
      if (!rule.allows(path)) {
        return false;
      }
    }
    return true;
  }
}
