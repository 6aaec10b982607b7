package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A few good solutions that differ from each other, and their crossing. */
final class Population {
  private static final int SIZE = 10;

  /** Solutions are alike if less than this share of the tasks have another successor. */
  private static final double ALIKE = 0.15;

  private final Terrain terrain;
  private final Dice dice;

  /** Cheapest first. */
  private final List<Member> members = new ArrayList<>();

  private int idleTime;

  private record Member(List<Path> paths, double cost, int[] successor) {}

  Population(Terrain terrain, Dice dice) {
    this.terrain = terrain;
    this.dice = dice;
  }

  int size() {
    return members.size();
  }

  /** The number of solutions that came since the last one that was the best. */
  int idleTime() {
    return idleTime;
  }

  void clear() {
    members.clear();
    idleTime = 0;
  }

  /** Admits a solution in place of those like it, unless one of them is better. */
  void add(List<Path> solution) {
    Member added = new Member(solution, Path.totalCost(solution), successors(solution));
    boolean isBest = members.isEmpty() || RuinAndRecreate.isBelow(added.cost, members.get(0).cost);
    idleTime = isBest ? 0 : idleTime + 1;
    int rank = 0;
    while (rank < members.size() && members.get(rank).cost < added.cost) {
      if (areAlike(members.get(rank++), added)) {
        return;
      }
    }
    for (int i = members.size() - 1; i >= rank; i--) {
      if (areAlike(members.get(i), added)) {
        members.remove(i);
      }
    }
    members.add(rank, added);
    if (members.size() > SIZE) {
      members.remove(SIZE);
    }
  }

  /**
   * The routes of one member around a random task, followed by those of another member, which they
   * overlap. Needs two members.
   */
  List<Path> cross() {
    int first = Math.min(dice.below(members.size()), dice.below(members.size()));
    int second = (first + 1 + dice.below(members.size() - 1)) % members.size();
    List<Path> donor = new ArrayList<>(members.get(second).paths);
    int wanted = 1 + dice.below((donor.size() + 1) / 2);
    List<Path> child = new ArrayList<>();
    boolean[] given = new boolean[terrain.taskCount];
    for (int task : terrain.neighbours[dice.below(terrain.taskCount)]) {
      for (int i = 0; i < donor.size() && !given[task] && child.size() < wanted; i++) {
        if (donor.get(i).tasks().contains(task)) {
          child.add(donor.get(i));
          for (int served : donor.get(i).tasks().toArray()) {
            given[served] = true;
          }
        }
      }
    }
    // The routes that lose most of their tasks are left out, so that the fleet keeps its size.
    List<Path> receiver = members.get(first).paths;
    long[] keys = new long[receiver.size()];
    for (int i = 0; i < keys.length; i++) {
      int[] tasks = receiver.get(i).tasks().toArray();
      int lost = 0;
      for (int task : tasks) {
        lost += given[task] ? 1 : 0;
      }
      keys[i] = Terrain.sortKey(lost / (tasks.length + 1.0), i);
    }
    Arrays.sort(keys);
    for (int i = 0, kept = keys.length - child.size(); i < kept; i++) {
      child.add(receiver.get((int) keys[i]));
    }
    return child;
  }

  private int[] successors(List<Path> solution) {
    int[] successor = new int[terrain.taskCount];
    for (Path path : solution) {
      for (int i = 1; i < path.length() - 1; i++) {
        if (path.task(i) != Graph.NO_TASK) {
          successor[path.task(i)] = path.task(i + 1);
        }
      }
    }
    return successor;
  }

  /** A route driven backwards is the same route here. */
  private boolean areAlike(Member one, Member other) {
    int differences = 0;
    for (int task = 0; task < terrain.taskCount; task++) {
      int next = one.successor[task];
      if (next != other.successor[task] && next != Graph.NO_TASK && other.successor[next] != task) {
        differences++;
      }
    }
    return differences < ALIKE * terrain.taskCount;
  }
}
