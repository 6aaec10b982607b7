package dev.colonnade.dp.path.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Vertices and arcs by number. A subgraph keeps the numbers, and lists fewer arcs. */
public final class Digraph {
  final int size;
  final int source;
  final int sink;
  final int[] tail;
  final int[] head;
  final int[][] out;
  final int[][] in;

  /** The source and the sink differ. Loops and parallel arcs are allowed. */
  public Digraph(int size, int source, int sink, int[] tail, int[] head) {
    this(size, source, sink, tail, head, IntStream.range(0, tail.length).toArray());
  }

  private Digraph(int size, int source, int sink, int[] tail, int[] head, int[] arcs) {
    this.size = size;
    this.source = source;
    this.sink = sink;
    this.tail = tail;
    this.head = head;
    out = group(arcs, tail);
    in = group(arcs, head);
  }

  private int[][] group(int[] arcs, int[] end) {
    int[] count = new int[size];
    for (int arc : arcs) {
      count[end[arc]]++;
    }
    int[][] groups = new int[size][];
    for (int v = 0; v < size; v++) {
      groups[v] = new int[count[v]];
      count[v] = 0;
    }
    for (int arc : arcs) {
      groups[end[arc]][count[end[arc]]++] = arc;
    }
    return groups;
  }

  /** The usable arcs that lie on a walk of usable arcs from the source to the sink. */
  Digraph trimmed(IntPredicate usable) {
    boolean[] reached = reach(source, out, head, usable);
    boolean[] leadsOn = reach(sink, in, tail, usable);
    int[] arcs = new int[tail.length];
    int count = 0;
    for (int arc = 0; arc < tail.length; arc++) {
      if (reached[tail[arc]] && leadsOn[head[arc]] && usable.test(arc)) {
        arcs[count++] = arc;
      }
    }
    return new Digraph(size, source, sink, tail, head, Arrays.copyOf(arcs, count));
  }

  private boolean[] reach(int from, int[][] arcs, int[] end, IntPredicate usable) {
    boolean[] seen = new boolean[size];
    int[] stack = new int[size];
    int top = 0;
    stack[top++] = from;
    seen[from] = true;
    while (top > 0) {
      for (int arc : arcs[stack[--top]]) {
        if (!seen[end[arc]] && usable.test(arc)) {
          seen[end[arc]] = true;
          stack[top++] = end[arc];
        }
      }
    }
    return seen;
  }
}
