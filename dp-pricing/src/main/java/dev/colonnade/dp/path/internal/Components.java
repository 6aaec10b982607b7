package dev.colonnade.dp.path.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The strong components of a graph, by Kosaraju's method. No arc leads to a lower number. */
final class Components {
  /** The component of each vertex. */
  final int[] of;

  /** The place of each vertex among the members of its component. */
  final int[] place;

  final List<int[]> members = new ArrayList<>();

  Components(Digraph graph) {
    of = new int[graph.size];
    place = new int[graph.size];
    Arrays.fill(of, -1);
    int[] finished = finishingOrder(graph);
    int[] found = new int[graph.size];
    for (int i = graph.size - 1; i >= 0; i--) {
      if (of[finished[i]] >= 0) {
        continue;
      }
      int count = 0;
      found[count++] = finished[i];
      of[finished[i]] = members.size();
      for (int next = 0; next < count; next++) {
        place[found[next]] = next;
        for (int arc : graph.in[found[next]]) {
          if (of[graph.tail[arc]] < 0) {
            of[graph.tail[arc]] = members.size();
            found[count++] = graph.tail[arc];
          }
        }
      }
      members.add(Arrays.copyOf(found, count));
    }
  }

  private static int[] finishingOrder(Digraph graph) {
    int[] order = new int[graph.size];
    int[] stack = new int[graph.size];
    int[] scanned = new int[graph.size];
    boolean[] seen = new boolean[graph.size];
    int count = 0;
    for (int root = 0; root < graph.size; root++) {
      int top = 0;
      if (!seen[root]) {
        seen[root] = true;
        stack[top++] = root;
      }
      while (top > 0) {
        int v = stack[top - 1];
        if (scanned[v] == graph.out[v].length) {
          order[count++] = stack[--top];
          continue;
        }
        int w = graph.head[graph.out[v][scanned[v]++]];
        if (!seen[w]) {
          seen[w] = true;
          stack[top++] = w;
        }
      }
    }
    return order;
  }

  int largest() {
    int largest = 0;
    for (int[] component : members) {
      largest = Math.max(largest, component.length);
    }
    return largest;
  }
}
