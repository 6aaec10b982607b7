package dev.colonnade.dp.path.internal;

import java.util.List;

/**
 * The rules on a path's sequence of vertices.
 *
 * @param cycleFree no cycle has this many arcs or fewer; 0 for no such rule
 * @param neighbours for ng paths, what each vertex remembers besides itself; else empty
 * @param forbidden sequences of two or more vertices that a path must not contain
 * @param pairings both vertices or neither
 * @param antiPairings not both vertices
 * @param precedences the first never comes after the second
 * @param followers each visit to the first and each to the second belongs to an arc between them
 */
public record Structure(
    boolean elementary,
    int cycleFree,
    List<int[]> neighbours,
    List<int[]> forbidden,
    List<int[]> pairings,
    List<int[]> antiPairings,
    List<int[]> precedences,
    List<int[]> followers) {

  /** Any walk without a cycle of {@code arcs} or fewer arcs; 0 allows all walks. */
  public static Structure withoutCyclesUpTo(int arcs) {
    return new Structure(
        false, arcs, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
  }

  /** The graph without the arcs that no path of this structure takes. */
  Digraph narrow(Digraph graph) {
    boolean loops = !elementary && cycleFree == 0 && neighbours.isEmpty();
    boolean[] banned = new boolean[graph.tail.length];
    for (int[] pair : followers) {
      if (pair[0] == graph.sink || pair[1] == graph.source) {
        return graph.trimmed(arc -> false);
      }
      for (int arc : graph.out[pair[0]]) {
        banned[arc] |= graph.head[arc] != pair[1];
      }
      for (int arc : graph.in[pair[1]]) {
        banned[arc] |= graph.tail[arc] != pair[0];
      }
    }
    for (int arc = 0; arc < banned.length; arc++) {
      banned[arc] |= !loops && graph.tail[arc] == graph.head[arc];
      banned[arc] |=
          elementary && (graph.tail[arc] == graph.sink || graph.head[arc] == graph.source);
    }
    return graph.trimmed(arc -> !banned[arc]);
  }
}
