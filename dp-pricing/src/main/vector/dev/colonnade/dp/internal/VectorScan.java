package dev.colonnade.dp.internal;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** Tests a vector of memories at once. Only {@link Scan#fastest} may name this class. */
final class VectorScan implements Scan {
  private static final VectorSpecies<Long> LANES = LongVector.SPECIES_PREFERRED;

  /** With fewer lanes the scalar loop is as fast, and the API may not be compiled to vectors. */
  private static final int FEWEST_LANES = 4;

  VectorScan() throws InstantiationException {
    if (LANES.length() < FEWEST_LANES) {
      throw new InstantiationException("the processor's vectors are too short");
    }
  }

  @Override
  public int search(Shape shape, int vertex, Labels labels, Label probe, long memory) {
    double most = probe.cost + Work.ROUNDING;
    int last = labels.size - LANES.length();
    int first = 0;
    for (;
        first <= last && labels.cost[first + LANES.length() - 1] <= most;
        first += LANES.length()) {
      int fitting = firstFitting(labels.memory, first, ~memory);
      if (fitting < LANES.length()) {
        int found =
            Scan.scalar(
                shape, vertex, labels, probe, memory, first + fitting, first + LANES.length());
        if (found >= 0) {
          return found;
        }
      }
    }
    return Scan.scalar(shape, vertex, labels, probe, memory, first, labels.size);
  }

  /** With {@code anyTrue} in it, the launcher's compiler options would put the mask on the heap. */
  private static int firstFitting(long[] memories, int from, long forbidden) {
    return LongVector.fromArray(LANES, memories, from).and(forbidden).eq(0).firstTrue();
  }
}
