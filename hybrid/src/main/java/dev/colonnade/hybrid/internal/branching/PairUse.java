package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Two tasks, each covered once, do or do not share a path (Ryan and Foster 1981). The decision is
 * an automaton on every graph, so any pricer keeps it.
 */
record PairUse(int first, int second, boolean together) implements Decision {
  private static final int DEAD = Automaton.DEAD;

  static List<Candidate> candidates(Network network, Point point) {
    Map<PairUse, Double> shares = new LinkedHashMap<>();
    for (int p = 0; p < point.values().length; p++) {
      int[] tasks =
          Arrays.stream(point.paths().get(p).tasks().toArray())
              .filter(task -> network.covers().get(task).isOnce())
              .toArray();
      for (int i = 0; i < tasks.length; i++) {
        for (int j = i + 1; j < tasks.length; j++) {
          shares.merge(new PairUse(tasks[i], tasks[j], false), point.values()[p], Double::sum);
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    shares.forEach(
        (pair, share) -> {
          if (Candidate.isFractional(share)) {
            candidates.add(
                new Candidate("pair", pair, new PairUse(pair.first, pair.second, true), share));
          }
        });
    return candidates;
  }

  /** It also refuses a second visit to either task, or a cycle could keep the share fractional. */
  private Automaton automaton(int taskCount) {
    int[] symbols = new int[taskCount];
    symbols[first] = 1;
    symbols[second] = together ? 2 : 1;
    if (!together) {
      return new Automaton(symbols, new int[][] {{0, 1}, {1, DEAD}}, new boolean[] {true, true});
    }
    // The state is the set of the two that have been seen.
    int[][] moves = {{0, 1, 2}, {1, DEAD, 3}, {2, 3, DEAD}, {3, DEAD, DEAD}};
    return new Automaton(symbols, moves, new boolean[] {true, false, false, true});
  }

  @Override
  public Network narrow(Network network) {
    Automaton automaton = automaton(network.taskCount());
    return network.withGraphs(
        k -> {
          Graph graph = network.graph(k);
          List<Automaton> automata = new ArrayList<>(graph.rules().automata());
          automata.add(automaton);
          return graph.with(new Rules(automata, graph.rules().opaque()));
        });
  }

  @Override
  public boolean allows(Network network, Path path) {
    boolean hasFirst = path.tasks().contains(first);
    boolean hasSecond = path.tasks().contains(second);
    return together ? hasFirst == hasSecond : !(hasFirst && hasSecond);
  }
}
