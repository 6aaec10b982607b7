package dev.colonnade.dp.path.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a path remembers of its vertices, as bits after the resources in a label's state.
 *
 * <p>First come the vertices that it must not visit again. A path never returns to a strong
 * component, so these are numbered within the current one. Then come the vertices that
 * anti-pairings and precedences ban. In both, fewer is better. Last come two bits for each pairing,
 * which must be equal.
 */
final class Visits {
  /** In larger components, marking the vertices out of reach costs more than it saves. */
  private static final int MOST_MARKED = 512;

  /** The length of a label's state. */
  final int end;

  private final int memoryAt;
  private final int bansAt;
  private final int pairsAt;
  private final Structure structure;
  private final Components components;
  private final Resources resources;
  private final int[] banBit;
  private final List<List<Integer>> sets = new ArrayList<>();
  private final long[][] leastUse;

  /** With {@code remember} false, something else keeps the paths free of cycles. */
  Visits(
      Structure structure,
      Digraph graph,
      Components components,
      Resources resources,
      boolean remember) {
    this.structure = structure;
    this.components = components;
    this.resources = resources;
    boolean needed = remember && (structure.elementary() || !structure.neighbours().isEmpty());
    memoryAt = resources.count;
    bansAt = memoryAt + (needed && components.largest() > 1 ? words(components.largest()) : 0);
    banBit = new int[graph.size];
    Arrays.fill(banBit, -1);
    for (int v = 0; v < graph.size; v++) {
      sets.add(new ArrayList<>());
    }
    int bans = 0;
    for (int[] pair : structure.antiPairings()) {
      bans = ban(pair[1], pair[0], ban(pair[0], pair[1], bans));
    }
    for (int[] pair : structure.precedences()) {
      bans = ban(pair[1], pair[0], bans);
    }
    pairsAt = bansAt + words(bans);
    int bit = Long.SIZE * pairsAt;
    for (int[] pair : structure.pairings()) {
      sets.get(pair[0]).add(bit++);
      sets.get(pair[1]).add(bit++);
    }
    end = words(bit);
    leastUse = new long[structure.elementary() && bansAt > memoryAt ? graph.size : 0][];
    Arrays.setAll(leastUse, v -> resources.leastUse(graph.in[v]));
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Lets a visit to one vertex ban another, and returns the bits now in use. */
  private int ban(int visited, int banned, int used) {
    boolean fresh = banBit[banned] < 0;
    if (fresh) {
      banBit[banned] = Long.SIZE * bansAt + used;
    }
    sets.get(visited).add(banBit[banned]);
    return fresh ? used + 1 : used;
  }

  boolean allows(long[] state, int from, int to) {
    boolean inside = bansAt > memoryAt && components.of[from] == components.of[to];
    return !(inside && has(state, memoryBit(to))) && !(banBit[to] >= 0 && has(state, banBit[to]));
  }

  /** Writes the bits on arrival at {@code to}, whose resources {@code after} already holds. */
  void enter(long[] before, int from, int to, long[] after) {
    System.arraycopy(before, memoryAt, after, memoryAt, end - memoryAt);
    if (bansAt > memoryAt) {
      remember(before, components.of[from] == components.of[to], to, after);
    }
    for (int i = 0; end > bansAt && i < sets.get(to).size(); i++) {
      int bit = sets.get(to).get(i);
      set(after, bit);
      // An elementary path meets neither vertex again, so a closed pair is as good as untouched.
      if (structure.elementary() && bit >= Long.SIZE * pairsAt && has(after, bit ^ 1)) {
        after[bit / Long.SIZE] &= ~(3L << (bit & ~1));
      }
    }
  }

  private void remember(long[] before, boolean inside, int to, long[] after) {
    if (!inside || !structure.elementary()) {
      Arrays.fill(after, memoryAt, bansAt, 0);
    }
    set(after, memoryBit(to));
    if (structure.elementary()) {
      // Feillet, Dejax, Gendreau and Gueguen's rule: a vertex out of reach counts as visited.
      int[] members = components.members.get(components.of[to]);
      for (int i = 0; members.length <= MOST_MARKED && i < members.length; i++) {
        int bit = Long.SIZE * memoryAt + i;
        if (!has(after, bit) && resources.tooLate(after, members[i], leastUse[members[i]])) {
          set(after, bit);
        }
      }
    } else if (inside) {
      for (int v : structure.neighbours().get(to)) {
        if (components.of[v] == components.of[to] && has(before, memoryBit(v))) {
          set(after, memoryBit(v));
        }
      }
    }
  }

  /** Whether a path may end here: no pairing is half done. */
  boolean closed(long[] state) {
    for (int word = pairsAt; word < end; word++) {
      if (((state[word] ^ (state[word] >>> 1)) & 0x5555555555555555L) != 0) {
        return false;
      }
    }
    return true;
  }

  boolean dominates(long[] a, long[] b) {
    for (int word = memoryAt; word < pairsAt; word++) {
      if ((a[word] & ~b[word]) != 0) {
        return false;
      }
    }
    return pairsAt == end || Arrays.equals(a, pairsAt, end, b, pairsAt, end);
  }

  private int memoryBit(int vertex) {
    return Long.SIZE * memoryAt + components.place[vertex];
  }

  private static boolean has(long[] state, int bit) {
    return (state[bit / Long.SIZE] & (1L << bit)) != 0;
  }

  private static void set(long[] state, int bit) {
    state[bit / Long.SIZE] |= 1L << bit;
  }
}
