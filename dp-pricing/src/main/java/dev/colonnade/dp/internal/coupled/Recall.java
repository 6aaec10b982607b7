package dev.colonnade.dp.internal.coupled;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * The ng memory of one direction, with a bit for each <em>job</em>: a request, or a task of its
 * own. A label at either end of a job remembers the jobs that have an end among the neighbours of
 * either end, so its walks are among those that the relaxation admits.
 */
final class Recall {
  private static final int NO_JOB = -1;

  final int words;

  /** By vertex, then word: the jobs that can be remembered there. */
  final long[] kept;

  private final Way way;

  /** By vertex. */
  private final int[] job;

  /**
   * By vertex: those jobs, and the level after which each can no longer be begun, in that order.
   */
  private final int[][] fading;

  private final long[][] deadlines;

  Recall(Way way, Relaxation relaxation) {
    this.way = way;
    Graph graph = way.graph;
    Coupling coupling = graph.coupling();
    int[] jobOfTask = new int[relaxation.taskCount()];
    int jobs = coupling.requests().size();
    for (int task = 0; task < jobOfTask.length; task++) {
      jobOfTask[task] =
          coupling.request(task) == Coupling.NO_REQUEST ? jobs++ : coupling.request(task);
    }
    BitSet[] near = new BitSet[jobs];
    Arrays.setAll(near, each -> new BitSet());
    for (int task = 0; task < jobOfTask.length; task++) {
      for (int neighbour : relaxation.neighbours(task).toArray()) {
        near[jobOfTask[task]].set(jobOfTask[neighbour]);
      }
    }
    words = jobs / Long.SIZE + 1;
    job = new int[graph.vertexCount()];
    Arrays.setAll(
        job,
        vertex -> graph.task(vertex) == Graph.NO_TASK ? NO_JOB : jobOfTask[graph.task(vertex)]);
    kept = new long[job.length * words];
    fading = new int[job.length][0];
    deadlines = new long[job.length][0];
    for (int vertex = 1; vertex < graph.sink(); vertex++) {
      if (job[vertex] == NO_JOB) {
        Arrays.fill(kept, vertex * words, (vertex + 1) * words, -1);
      } else {
        describe(vertex, near[job[vertex]], jobs);
      }
    }
  }

  private void describe(int vertex, BitSet near, int jobs) {
    long[] last = new long[jobs];
    Arrays.fill(last, States.NEVER);
    for (int other = 0; other < job.length; other++) {
      if (begins(other) && near.get(job[other])) {
        last[job[other]] =
            Math.max(last[job[other]], way.upper(Graph.MAIN, other) - way.lag(vertex, other));
      }
    }
    fading[vertex] =
        near.stream()
            .boxed()
            .sorted(Comparator.comparingLong(j -> last[j]))
            .mapToInt(j -> j)
            .toArray();
    deadlines[vertex] = Arrays.stream(fading[vertex]).mapToLong(j -> last[j]).toArray();
    long[] bits = near.toLongArray();
    System.arraycopy(bits, 0, kept, vertex * words, bits.length);
  }

  private boolean begins(int vertex) {
    return job[vertex] != NO_JOB && way.closes[vertex] == Coupling.NO_REQUEST;
  }

  /** Whether a memory, which starts at an offset, forbids a visit. */
  boolean forbids(long[] memory, int offset, int vertex) {
    return begins(vertex) && (memory[offset + job[vertex] / Long.SIZE] >>> job[vertex] & 1) != 0;
  }

  /** A job is remembered from its last end on; until then it is open. */
  void visit(long[] memory, int offset, int vertex) {
    if (job[vertex] != NO_JOB && way.opens[vertex] == Coupling.NO_REQUEST) {
      memory[offset + job[vertex] / Long.SIZE] |= 1L << job[vertex];
    }
  }

  /** Fills in the bits of the jobs that may still be begun after a visit at this level. */
  void reachable(int vertex, long level, long[] bits) {
    Arrays.fill(bits, -1);
    int[] jobs = fading[vertex];
    long[] last = deadlines[vertex];
    for (int i = 0; i < jobs.length && last[i] < level; i++) {
      bits[jobs[i] / Long.SIZE] &= ~(1L << jobs[i]);
    }
  }
}
