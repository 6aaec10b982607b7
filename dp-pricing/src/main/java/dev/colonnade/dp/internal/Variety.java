package dev.colonnade.dp.internal;

import java.util.ArrayList;
import java.util.List;

/** Chooses columns that differ: near copies of the best one add little to the master. */
public final class Variety {
  /** At first, no more than this many chosen paths go through a vertex, on average over a path. */
  private static final double FIRST_SHARE = 1;

  private Variety() {}

  /** Up to {@code count} of the paths, in the order given and always with the first. */
  public static List<int[]> choose(List<int[]> paths, int count, int vertexCount) {
    if (paths.size() <= count) {
      return paths;
    }
    boolean[] chosen = new boolean[paths.size()];
    int[] visits = new int[vertexCount];
    int left = count;
    for (double allowed = FIRST_SHARE; left > 0; allowed *= 1.5) {
      for (int p = 0; p < chosen.length && left > 0; p++) {
        int[] path = paths.get(p);
        int crowd = 0;
        for (int i = 1; i < path.length - 1 && !chosen[p]; i++) {
          crowd += visits[path[i]];
        }
        if (!chosen[p] && crowd <= allowed * (path.length - 2)) {
          chosen[p] = true;
          left--;
          for (int vertex : path) {
            visits[vertex]++;
          }
        }
      }
    }
    List<int[]> result = new ArrayList<>();
    for (int p = 0; p < chosen.length; p++) {
      if (chosen[p]) {
        result.add(paths.get(p));
      }
    }
    return result;
  }
}
