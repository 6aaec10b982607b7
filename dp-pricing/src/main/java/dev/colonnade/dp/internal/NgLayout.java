package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Gives each task a bit of a label's ng memory. Two tasks may share a bit unless some task has both
 * as neighbours, so one word mostly serves however many tasks there are.
 */
final class NgLayout {
  final int words;

  /** By arc, then word: the tasks that both ends have as neighbours. */
  final long[] kept;

  /** By vertex, then word: the bit of the vertex's own task. */
  final long[] own;

  /** By vertex: the tasks that a label there can remember. */
  final int[][] neighbours;

  /** By task. */
  final int[] bit;

  NgLayout(Graph graph, Relaxation relaxation) {
    TaskSet all = repeatable(graph, relaxation.taskCount());
    boolean everyTask = all.size() == relaxation.taskCount();
    TaskSet[] sets = new TaskSet[graph.vertexCount()];
    neighbours = new int[sets.length][];
    for (int vertex = 0; vertex < sets.length; vertex++) {
      int task = graph.task(vertex);
      boolean end = vertex == Graph.SOURCE || vertex == graph.sink();
      sets[vertex] =
          end ? TaskSet.EMPTY : task == Graph.NO_TASK ? all : relaxation.neighbours(task);
      if (!everyTask) {
        sets[vertex] =
            TaskSet.of(Arrays.stream(sets[vertex].toArray()).filter(all::contains).toArray());
      }
      neighbours[vertex] = sets[vertex].toArray();
    }
    bit = colour(sets, relaxation.taskCount());
    words = Arrays.stream(bit).max().orElse(0) / Long.SIZE + 1;
    own = new long[sets.length * words];
    kept = new long[graph.arcCount() * words];
    for (int vertex = 0; vertex < sets.length; vertex++) {
      if (all.contains(graph.task(vertex))) {
        set(own, vertex, graph.task(vertex));
      }
      for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
        TaskSet next = sets[graph.head(arc)];
        for (int task : neighbours[vertex]) {
          if (next.contains(task)) {
            set(kept, arc, task);
          }
        }
      }
    }
  }

  /** The tasks that need remembering: without cycles, only those that a walk can meet twice. */
  private static TaskSet repeatable(Graph graph, int taskCount) {
    int[] vertices = new int[taskCount];
    int[] waiting = new int[graph.vertexCount()];
    int[] order = new int[waiting.length];
    int ordered = 0;
    for (int vertex = 0; vertex < waiting.length; vertex++) {
      if (graph.task(vertex) != Graph.NO_TASK) {
        vertices[graph.task(vertex)]++;
      }
      waiting[vertex] = graph.firstIn(vertex + 1) - graph.firstIn(vertex);
      if (waiting[vertex] == 0) {
        order[ordered++] = vertex;
      }
    }
    for (int i = 0; i < ordered; i++) {
      for (int arc = graph.firstOut(order[i]); arc < graph.firstOut(order[i] + 1); arc++) {
        if (--waiting[graph.head(arc)] == 0) {
          order[ordered++] = graph.head(arc);
        }
      }
    }
    if (ordered < order.length) {
      return TaskSet.of(IntStream.range(0, taskCount).toArray());
    }
    return Arrays.stream(vertices).anyMatch(count -> count > 1)
        ? metTwice(graph, order)
        : TaskSet.EMPTY;
  }

  /** The tasks with one vertex that leads to another, given a topological order. */
  private static TaskSet metTwice(Graph graph, int[] order) {
    BitSet twice = new BitSet();
    BitSet[] ahead = new BitSet[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      int vertex = order[i];
      BitSet tasks = new BitSet();
      for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
        tasks.or(ahead[graph.head(arc)]);
      }
      int task = graph.task(vertex);
      if (task != Graph.NO_TASK) {
        (tasks.get(task) ? twice : tasks).set(task);
      }
      ahead[vertex] = tasks;
    }
    return TaskSet.of(twice.stream().toArray());
  }

  private void set(long[] masks, int index, int task) {
    masks[index * words + bit[task] / Long.SIZE] |= 1L << bit[task];
  }

  private int[] colour(TaskSet[] sets, int taskCount) {
    int[] colours = new int[taskCount];
    BitSet[] usedAt = new BitSet[sets.length];
    Arrays.setAll(usedAt, vertex -> new BitSet());
    BitSet taken = new BitSet();
    for (int task = 0; task < taskCount; task++) {
      taken.clear();
      for (int vertex = 0; vertex < sets.length; vertex++) {
        if (sets[vertex].contains(task)) {
          taken.or(usedAt[vertex]);
        }
      }
      colours[task] = taken.nextClearBit(0);
      for (int vertex = 0; vertex < sets.length; vertex++) {
        if (sets[vertex].contains(task)) {
          usedAt[vertex].set(colours[task]);
        }
      }
    }
    return colours;
  }
}
