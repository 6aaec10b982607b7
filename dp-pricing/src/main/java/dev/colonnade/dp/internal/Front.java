package dev.colonnade.dp.internal;

/** Labels of one vertex in order of cost, searched for one that dominates a probe. */
final class Front {
  /** Shorter searches gain nothing from vectors, nor do those that automata decide. */
  private static final int SHORT = 16;

  Labels labels = new Labels();

  void clear(int stride) {
    labels.clear(stride);
  }

  long bytes() {
    return labels.bytes();
  }

  void merge(Labels bucket) {
    labels.merge(bucket);
  }

  /**
   * The index of a label that dominates the probe, or -1.
   *
   * @param memory the probe's memory, with the tasks that it cannot reach
   */
  int dominator(Round round, int vertex, Label probe, long memory) {
    int found =
        labels.size <= SHORT || labels.cost[SHORT] > probe.cost || round.shape().automata.words > 0
            ? Scan.scalar(round.shape(), vertex, labels, probe, memory, 0, labels.size)
            : round.scan().search(round.shape(), vertex, labels, probe, memory);
    int scanned = found < 0 ? ~found : found;
    probe.work += (long) Work.COMPARISON * Math.min(scanned, 2 * SHORT) + scanned;
    return Math.max(-1, found);
  }

  boolean dominates(int index, Shape shape, int vertex, Label probe, long memory) {
    return Scan.scalar(shape, vertex, labels, probe, memory, index, index + 1) >= 0;
  }
}
