package dev.colonnade.network.internal.windows;

import java.util.Arrays;

/** The queue of Dijkstra's algorithm. It keeps the key of a vertex after handing the vertex out. */
public final class VertexHeap {
  /** The key of a vertex that was never offered. */
  public static final long UNSEEN = Long.MAX_VALUE;

  private final long[] keys;
  private final int[] heap;
  private final int[] place;
  private int size;

  public VertexHeap(int vertexCount) {
    keys = new long[vertexCount];
    heap = new int[vertexCount];
    place = new int[vertexCount];
    Arrays.fill(keys, UNSEEN);
  }

  public long key(int vertex) {
    return keys[vertex];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Lowers the vertex's key to the one given, which is no less than the last one polled. */
  public void offer(int vertex, long key) {
    if (key >= keys[vertex]) {
      return;
    }
    int at = keys[vertex] == UNSEEN ? size++ : place[vertex];
    keys[vertex] = key;
    while (at > 0 && keys[heap[(at - 1) / 2]] > key) {
      put(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    put(vertex, at);
  }

  /** Takes out a vertex of least key. */
  public int poll() {
    int least = heap[0];
    int last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[heap[child + 1]] < keys[heap[child]]) {
        child++;
      }
      if (keys[heap[child]] >= keys[last]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    return least;
  }

  private void put(int vertex, int at) {
    heap[at] = vertex;
    place[vertex] = at;
  }
}
