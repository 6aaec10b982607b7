package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Separates strong degree cuts exactly: the paths that visit a task at all sum to at least 1
 * (Rahmani 2014, section 3.2.1). Given the partition row, that is to say that none returns to it.
 */
public final class StrongDegreeSeparator implements Separator {
  private static final double MIN_VIOLATION = 0.01;

  private final int taskCount;

  public StrongDegreeSeparator(Network network) {
    taskCount = network.taskCount();
  }

  @Override
  public List<Cut> separate(Point point, int maxCuts, Stop stop) {
    double[] revisits = new double[taskCount];
    int[] lastPath = new int[taskCount];
    Arrays.fill(lastPath, -1);
    for (int p = 0; p < point.values().length && !stop.requested(); p++) {
      Path path = point.paths().get(p);
      for (int i = 0; i < path.length(); i++) {
        int task = path.task(i);
        if (task != Graph.NO_TASK) {
          revisits[task] += lastPath[task] == p ? point.values()[p] : 0;
          lastPath[task] = p;
        }
      }
    }
    List<Integer> tasks = new ArrayList<>();
    for (int task = 0; task < taskCount; task++) {
      if (revisits[task] >= MIN_VIOLATION) {
        tasks.add(task);
      }
    }
    tasks.sort((a, b) -> Double.compare(revisits[b], revisits[a]));
    List<Cut> cuts = new ArrayList<>();
    for (int i = 0; i < Math.min(maxCuts, tasks.size()); i++) {
      cuts.add(new Cut(Counter.revisits(tasks.get(i)), 0));
    }
    return cuts;
  }
}
