package dev.colonnade.dp.internal;

import java.util.Arrays;

/**
 * Labels of one vertex in order of cost, searched for one that dominates a probe. Past the first
 * few, the search is bit-sliced: for each trait one word says which of 64 labels have it, so a few
 * ORs rule out most of them at once. That needs no more than plain long arithmetic.
 */
final class Front {
  /** Most probes meet their dominator among this many labels, which are tried one by one. */
  private static final int LEADERS = 12;

  /** Shorter scans are not worth slicing. */
  private static final int SLICED_FROM = 48;

  private static final int BLOCK_WORK = 60;

  Labels labels = new Labels();

  /** By block of 64 labels, then trait. */
  private long[] slices = new long[0];

  private int sliced;

  void clear(int stride) {
    labels.clear(stride);
    sliced = 0;
  }

  long bytes() {
    return labels.bytes() + (long) Long.BYTES * slices.length;
  }

  void merge(Labels bucket) {
    sliced = Math.min(sliced, labels.merge(bucket) & -Long.SIZE);
  }

  /**
   * The index of a label that dominates the probe, or -1.
   *
   * @param memory the probe's memory, with the tasks that it cannot reach
   */
  int dominator(Shape shape, int vertex, Label probe, long memory) {
    if (labels.size <= SLICED_FROM || labels.cost[SLICED_FROM] > probe.cost) {
      return scan(shape, vertex, probe, memory, 0, labels.size);
    }
    int found = scan(shape, vertex, probe, memory, 0, LEADERS);
    return found >= 0 ? found : scanSlices(shape, probe.traits(vertex), probe, memory);
  }

  /** Tries a range of labels one by one. */
  int scan(Shape shape, int vertex, Label probe, long memory, int from, int to) {
    double[] cost = labels.cost;
    long[] memories = labels.memory;
    double most = probe.cost + Work.ROUNDING;
    int i = from;
    for (; i < to && cost[i] <= most; i++) {
      if ((memories[i] & ~memory) == 0 && fits(shape, vertex, i, probe, most)) {
        probe.work += (long) Work.COMPARISON * (i - from);
        return i;
      }
    }
    probe.work += (long) Work.COMPARISON * (i - from);
    return -1;
  }

  private boolean fits(Shape shape, int vertex, int index, Label probe, double most) {
    return labels.level[index] <= probe.level
        && shape.restDominates(
            vertex, labels.rest, index * shape.stride, probe.rest, most - labels.cost[index]);
  }

  private int scanSlices(Shape shape, Traits traits, Label probe, long memory) {
    slice(traits);
    double[] cost = labels.cost;
    double most = probe.cost + Work.ROUNDING;
    long lacking = ~traits.of(memory, probe.rest, 0) & (-1L >>> -traits.count);
    long forgotten = traits.count == 0 ? 0 : lacking & ~traits.counterTraits;
    for (int first = 0, base = 0;
        first < labels.size && cost[first] <= most;
        first += Long.SIZE, base += traits.count) {
      long out = first == 0 ? (1L << LEADERS) - 1 : 0;
      for (long bits = forgotten; bits != 0; bits &= bits - 1) {
        out |= slices[base + Long.numberOfTrailingZeros(bits)];
      }
      out = withTooDear(out, traits, lacking & traits.counterTraits, base, most - cost[first]);
      probe.work += BLOCK_WORK;
      for (long left = ~out; left != 0; left &= left - 1) {
        int index = first + Long.numberOfTrailingZeros(left);
        if (index >= labels.size || cost[index] > most) {
          return -1;
        }
        probe.work += 3 * Work.COMPARISON;
        if (fits(shape, traits.vertex, index, probe, most)) {
          return index;
        }
      }
    }
    return -1;
  }

  /**
   * Adds the labels of a block that are ahead in k of these counters, each dearer than lead / k.
   */
  private long withTooDear(long known, Traits traits, long counters, int base, double lead) {
    long out = known;
    long once = 0;
    long twice = 0;
    for (long bits = counters; bits != 0 && out != -1; bits &= bits - 1) {
      int trait = Long.numberOfTrailingZeros(bits);
      double price = traits.price[trait];
      if (3 * price <= lead) {
        break;
      }
      long ahead = slices[base + trait];
      out |= ahead & (price > lead ? -1 : 2 * price > lead ? once : twice);
      twice |= once & ahead;
      once |= ahead;
    }
    return out;
  }

  private void slice(Traits traits) {
    if (sliced == labels.size) {
      return;
    }
    int needed = (labels.size / Long.SIZE + 1) * traits.count;
    if (slices.length < needed) {
      slices = Arrays.copyOf(slices, 2 * needed);
    }
    Arrays.fill(slices, (sliced + Long.SIZE - 1) / Long.SIZE * traits.count, needed, 0);
    for (; sliced < labels.size; sliced++) {
      int base = sliced / Long.SIZE * traits.count;
      for (long bits = traits.of(labels.memory[sliced], labels.rest, sliced * labels.stride);
          bits != 0;
          bits &= bits - 1) {
        slices[base + Long.numberOfTrailingZeros(bits)] |= 1L << sliced;
      }
    }
  }
}
