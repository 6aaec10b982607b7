package dev.colonnade.master.internal.cuts;

/**
 * The sets that a search has met, each known by the sum of its members' {@link #key}s. A collision
 * can only make a search skip a set, never make a cut wrong.
 */
final class SeenSets {
  private long[] table = new long[1024];
  private int size;

  /** Scatters numbers over all 64 bits. */
  static long key(long member) {
    long bits = (member + 1) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  boolean contains(long hash) {
    return table[slot(hash)] != 0;
  }

  /** Adds a set, and tells whether it is new. */
  boolean add(long hash) {
    int slot = slot(hash);
    if (table[slot] != 0) {
      return false;
    }
    table[slot] = hash | 1;
    if (2 * ++size > table.length) {
      long[] old = table;
      table = new long[4 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          table[slot(entry)] = entry;
        }
      }
    }
    return true;
  }

  private int slot(long hash) {
    int mask = table.length - 1;
    int slot = (int) (hash >>> 32) & mask;
    while (table[slot] != 0 && table[slot] != (hash | 1)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
