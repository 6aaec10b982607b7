package dev.colonnade.dp.internal;

/**
 * The first test of a search for a dominator, which settles most: is a label's memory within the
 * probe's? Every scan gives the same answers, so the choice of one changes nothing but the time.
 */
interface Scan {
  Scan SCALAR =
      (shape, vertex, labels, probe, memory) ->
          scalar(shape, vertex, labels, probe, memory, 0, labels.size);

  /**
   * Searches labels that are in order of cost.
   *
   * @param memory the probe's memory, with the tasks that it cannot reach
   * @return the index of the first dominator; or, if there is none, the complement of the number of
   *     labels that are cheap enough
   */
  int search(Shape shape, int vertex, Labels labels, Label probe, long memory);

  /** The same for a range, label by label. */
  static int scalar(
      Shape shape, int vertex, Labels labels, Label probe, long memory, int from, int to) {
    if (shape.automata.words > 0) {
      return withAutomata(shape, vertex, labels, probe, memory, from, to);
    }
    double[] cost = labels.cost;
    long[] memories = labels.memory;
    double most = probe.cost + Work.ROUNDING;
    int i = from;
    for (; i < to && cost[i] <= most; i++) {
      if ((memories[i] & ~memory) == 0
          && labels.level[i] <= probe.level
          && shape.restDominates(
              vertex, labels.rest, i * shape.stride, probe.rest, most - cost[i])) {
        return i;
      }
    }
    return ~i;
  }

  /**
   * Rules keep apart many labels that memory does not, so their first word joins the first test.
   */
  private static int withAutomata(
      Shape shape, int vertex, Labels labels, Label probe, long memory, int from, int to) {
    double[] cost = labels.cost;
    long[] memories = labels.memory;
    long[] rest = labels.rest;
    long states = probe.rest[shape.automataAt];
    double most = probe.cost + Work.ROUNDING;
    int i = from;
    for (int at = from * shape.stride; i < to && cost[i] <= most; i++, at += shape.stride) {
      if (((memories[i] & ~memory) | (rest[at + shape.automataAt] & ~states)) == 0
          && labels.level[i] <= probe.level
          && shape.restDominates(vertex, rest, at, probe.rest, most - cost[i])) {
        return i;
      }
    }
    return ~i;
  }

  /**
   * The scan by the Vector API if the JVM has the module jdk.incubator.vector, else the scalar one.
   */
  static Scan fastest() {
    try {
      Class.forName("jdk.incubator.vector.LongVector");
      return Class.forName(Scan.class.getPackageName() + ".VectorScan")
          .asSubclass(Scan.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError absent) {
      return SCALAR;
    }
  }
}
