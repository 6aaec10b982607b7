package dev.colonnade.dp.internal;

import java.util.Arrays;

/**
 * The memory of one direction, kept from round to round so that labeling allocates next to nothing.
 */
final class Arena {
  final Buckets[] buckets;

  /** By vertex: its labels again, all in order of cost, which is how dominance scans them. */
  final Front[] fronts;

  Sieve sieve = new Sieve();

  /** The steps that may still bring labels, by vertex. */
  int[] open = new int[0];

  /** By step: the first bucket at its start that has labels left to pull. */
  int[] cursor = new int[0];

  /** By step: how many buckets there were at its last pull. */
  int[] seen = new int[0];

  Arena(int vertexCount) {
    buckets = new Buckets[vertexCount];
    fronts = new Front[vertexCount];
    release();
  }

  /** Gives the labels' memory back. */
  void release() {
    Arrays.setAll(buckets, vertex -> new Buckets(new Labels()));
    Arrays.setAll(fronts, vertex -> new Front());
    sieve = new Sieve();
  }

  /** Empties the arena, and returns the bytes that it still holds: at most half the limit. */
  long clear(int stepCount, int stride, long byteLimit) {
    if (open.length < stepCount) {
      open = new int[stepCount];
      cursor = new int[stepCount];
      seen = new int[stepCount];
    }
    Arrays.fill(cursor, 0, stepCount, 0);
    Arrays.fill(seen, 0, stepCount, 0);
    long bytes = 0;
    for (int vertex = 0; vertex < buckets.length; vertex++) {
      bytes += buckets[vertex].labels.bytes() + fronts[vertex].bytes();
    }
    if (bytes + sieve.bytes() > byteLimit / 2) {
      release();
      bytes = 0;
    }
    for (int vertex = 0; vertex < buckets.length; vertex++) {
      buckets[vertex].clear(stride);
      fronts[vertex].clear(stride);
    }
    return bytes;
  }
}
