package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.TaskSet;

/** A set of nodes of a {@link SupportGraph} that keeps its inflow up to date as it changes. */
final class GrowingSet {
  /** Less shared flow than this is what rounding left behind. */
  private static final double NO_FLOW = 1e-9;

  private final SupportGraph graph;
  private final boolean[] inside;
  private final double[] shared;
  private final boolean[] isNear;
  private final int[] near;
  private final double wholeInflow;
  private int nearCount;
  private int taskCount;
  private double inflow;
  private double outsideChange;
  private long hash;

  GrowingSet(SupportGraph graph) {
    this.graph = graph;
    inside = new boolean[graph.nodeCount()];
    shared = new double[graph.nodeCount()];
    isNear = new boolean[graph.nodeCount()];
    near = new int[graph.nodeCount()];
    double sum = 0;
    for (int node = 0; node < near.length; node++) {
      sum += graph.inflow[node] - graph.degree[node] / 2;
    }
    wholeInflow = sum;
  }

  void clear() {
    for (int i = 0; i < nearCount; i++) {
      inside[near[i]] = false;
      isNear[near[i]] = false;
      shared[near[i]] = 0;
    }
    nearCount = 0;
    taskCount = 0;
    inflow = 0;
    outsideChange = 0;
    hash = 0;
  }

  /** Adds a node that is outside. */
  void add(int node) {
    move(node, 1);
  }

  /** Removes a node that is inside. */
  void remove(int node) {
    move(node, -1);
  }

  private void move(int node, int sign) {
    inside[node] = sign > 0;
    taskCount += sign * graph.tasks[node].length;
    inflow += sign * rise(node);
    outsideChange += sign * (graph.degree[node] - shared[node] - graph.inflow[node]);
    hash += sign * SeenSets.key(node);
    markNear(node);
    int[] neighbours = graph.neighbours[node];
    for (int i = 0; i < neighbours.length; i++) {
      shared[neighbours[i]] += sign * graph.flows[node][i];
      markNear(neighbours[i]);
    }
  }

  private void markNear(int node) {
    if (!isNear[node]) {
      isNear[node] = true;
      near[nearCount++] = node;
    }
  }

  boolean contains(int node) {
    return inside[node];
  }

  /** Whether the node is outside and shares flow with the set. */
  boolean borders(int node) {
    return !inside[node] && shared[node] > NO_FLOW;
  }

  /** The flow between the node and the other members. */
  double shared(int node) {
    return shared[node];
  }

  /** The inflow with the node, less the inflow without it. */
  double rise(int node) {
    return graph.inflow[node] - shared[node];
  }

  /** The near nodes are those that were members or their neighbours since the last clearing. */
  int nearCount() {
    return nearCount;
  }

  int near(int index) {
    return near[index];
  }

  int taskCount() {
    return taskCount;
  }

  double inflow() {
    return inflow;
  }

  /** The inflow of all the other nodes together. */
  double outsideInflow() {
    return wholeInflow + outsideChange;
  }

  /** For {@link SeenSets}. */
  long hash() {
    return hash;
  }

  TaskSet tasks() {
    return graph.tasksOf(inside, true);
  }

  TaskSet outsideTasks() {
    return graph.tasksOf(inside, false);
  }
}
