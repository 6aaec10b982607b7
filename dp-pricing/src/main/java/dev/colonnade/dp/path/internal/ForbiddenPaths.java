package dev.colonnade.dp.path.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Aho and Corasick's automaton over the forbidden sequences of vertices. Its state is the longest
 * end of the path that begins one of them. Labels that carry it search the same paths as the
 * enlarged graph in section 4.5 of Irnich and Desaulniers 2005.
 */
final class ForbiddenPaths {
  static final int START = 0;
  static final int REFUSED = -1;

  private final List<Map<Integer, Integer>> children = new ArrayList<>();

  /** The state of the longest proper end of each state's sequence. */
  private final int[] shorter;

  private final boolean[] refused;

  ForbiddenPaths(List<int[]> sequences) {
    int most = 1 + sequences.stream().mapToInt(sequence -> sequence.length).sum();
    shorter = new int[most];
    refused = new boolean[most];
    children.add(new LinkedHashMap<>());
    for (int[] sequence : sequences) {
      int state = START;
      for (int vertex : sequence) {
        state = children.get(state).computeIfAbsent(vertex, unused -> children.size());
        if (state == children.size()) {
          children.add(new LinkedHashMap<>());
        }
      }
      refused[state] = true;
    }
    Queue<Integer> queue = new ArrayDeque<>(children.get(START).values());
    while (!queue.isEmpty()) {
      int state = queue.remove();
      for (Map.Entry<Integer, Integer> step : children.get(state).entrySet()) {
        int child = step.getValue();
        shorter[child] = follow(shorter[state], step.getKey());
        refused[child] |= refused[shorter[child]];
        queue.add(child);
      }
    }
  }

  /** The state after one more vertex, or {@link #REFUSED}. */
  int next(int state, int vertex) {
    int next = children.size() == 1 ? START : follow(state, vertex);
    return refused[next] ? REFUSED : next;
  }

  private int follow(int state, int vertex) {
    for (int s = state; ; s = shorter[s]) {
      Integer child = children.get(s).get(vertex);
      if (child != null || s == START) {
        return child == null ? START : child;
      }
    }
  }

  /** Whether {@code a} is an end of {@code b}, and so refuses nothing that {@code b} allows. */
  boolean dominates(int a, int b) {
    int state = b;
    while (state != a && state != START) {
      state = shorter[state];
    }
    return state == a;
  }
}
