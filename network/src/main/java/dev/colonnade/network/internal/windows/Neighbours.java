package dev.colonnade.network.internal.windows;

import java.util.Arrays;

/**
 * The ng sets of Baldacci, Mingozzi and Roberti (2012): a walk remembers a vertex, and does not
 * return to it, for as long as it stays at vertices that have it as a neighbour. A memory is a word
 * with a bit for each neighbour of the current vertex.
 */
final class Neighbours {
  static final int MOST = 24;

  /** A long cycle takes many bits to forbid, and is seldom met again. */
  private static final int LONGEST_CYCLE = 8;

  private final int[][] members;
  private final int[] counts;

  /** By vertex and neighbour: its bit, or 0. */
  private final int[][] bits;

  Neighbours(int vertexCount) {
    members = new int[vertexCount][MOST];
    counts = new int[vertexCount];
    bits = new int[vertexCount][vertexCount];
  }

  int bit(int vertex, int neighbour) {
    return bits[vertex][neighbour];
  }

  int member(int vertex, int index) {
    return members[vertex][index];
  }

  /** The memory after a step from one vertex to another. */
  int carry(int memory, int from, int to) {
    int[] onward = bits[to];
    int kept = onward[from];
    for (int rest = memory; rest != 0; rest &= rest - 1) {
      kept |= onward[members[from][Integer.numberOfTrailingZeros(rest)]];
    }
    return kept;
  }

  /** The neighbours of a vertex whose tasks are not among those left. */
  int served(int vertex, long[] left) {
    int memory = 0;
    for (int index = 0; index < counts[vertex]; index++) {
      int task = members[vertex][index] - 1;
      memory |= (int) (~left[task >> 6] >>> task & 1) << index;
    }
    return memory;
  }

  /** Forbids the walk's short cycles, as far as no set grows beyond a size. */
  void forbidCycles(int[] walk, int size) {
    int[] seenAt = new int[counts.length];
    Arrays.fill(seenAt, -walk.length - LONGEST_CYCLE);
    for (int place = 0; place < walk.length; place++) {
      int vertex = walk[place];
      boolean room = place - seenAt[vertex] <= LONGEST_CYCLE;
      for (int at = seenAt[vertex] + 1; room && at < place; at++) {
        room = counts[walk[at]] < Math.min(size, MOST) || bits[walk[at]][vertex] != 0;
      }
      for (int at = seenAt[vertex] + 1; room && at < place; at++) {
        int inner = walk[at];
        if (bits[inner][vertex] == 0) {
          bits[inner][vertex] = 1 << counts[inner];
          members[inner][counts[inner]++] = vertex;
        }
      }
      seenAt[vertex] = place;
    }
  }
}
