package dev.colonnade.dp.internal;

/**
 * The traits of a label at one vertex that can keep it from dominating another, numbered for a
 * {@link Front}: first the tasks that it remembers, then the dearest counters whose state is not 0.
 */
final class Traits {
  private static final int MOST_COUNTERS = 24;

  final int vertex;
  final int count;
  final long counterTraits;

  /** By trait: a counter's price. */
  final double[] price = new double[Long.SIZE];

  private final Shape shape;
  private final long memoryBits;
  private final long[] guardBits;

  /** By bit of the memory, and then of each counter word. */
  private final byte[] traitOf;

  Traits(Shape shape, int vertex) {
    this.shape = shape;
    this.vertex = vertex;
    CounterLayout counters = shape.counters;
    traitOf = new byte[Long.SIZE * (1 + counters.words)];
    guardBits = new long[counters.words];
    int next = 0;
    long bits = 0;
    for (int task : shape.ng.neighbours[vertex]) {
      if (shape.ng.bit[task] < Long.SIZE) {
        bits |= 1L << shape.ng.bit[task];
        traitOf[shape.ng.bit[task]] = (byte) next++;
      }
    }
    memoryBits = bits;
    long traits = 0;
    int base = vertex * counters.words * Long.SIZE;
    for (int slot : counters.dearestSlots(vertex, Math.min(MOST_COUNTERS, Long.SIZE - next))) {
      guardBits[slot / Long.SIZE] |= 1L << slot;
      price[next] = counters.price[base + slot];
      traits |= 1L << next;
      traitOf[Long.SIZE + slot] = (byte) next++;
    }
    counterTraits = traits;
    count = next;
  }

  /** The traits, as bits, of a memory and of the rest of a label, which begins at an offset. */
  long of(long memory, long[] rest, int offset) {
    long traits = 0;
    for (long bits = memory & memoryBits; bits != 0; bits &= bits - 1) {
      traits |= 1L << traitOf[Long.numberOfTrailingZeros(bits)];
    }
    for (int word = 0; word < guardBits.length; word++) {
      // Filling a field with ones carries into its guard unless the state is 0.
      long bits =
          (rest[offset + shape.countersAt + word] + ~shape.counters.guards[word]) & guardBits[word];
      for (; bits != 0; bits &= bits - 1) {
        traits |= 1L << traitOf[(word + 1) * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
    return traits;
  }
}
