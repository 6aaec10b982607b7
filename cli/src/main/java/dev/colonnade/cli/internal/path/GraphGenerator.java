package dev.colonnade.cli.internal.path;

import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Makes JSON graphs in which the cheap arcs are slow, and some arcs earn money. */
public final class GraphGenerator {
  /** The most vertices between source and sink, which makes a file of about 40 MB. */
  public static final int LARGEST = 100_000;

  /** Arcs lead this far ahead or back along the chain of vertices. */
  private static final int REACH = 4;

  private static final int LONGEST_ARC = 20;
  private static final int WINDOW = 40;

  private GraphGenerator() {}

  /** The chain through all vertices in order keeps the windows and the load, so there is a path. */
  public static String generate(int inner, long seed) {
    Random random = new Random(seed);
    int sink = inner + 1;
    StringJoiner vertices = new StringJoiner(",\n  ");
    StringJoiner arcs = new StringJoiner(",\n  ");
    int time = 0;
    int load = 0;
    for (int v = 0; v <= sink; v++) {
      vertices.add(
          String.format(
              Locale.ROOT,
              "{\"id\": \"%d\", \"windows\": {\"time\": {\"min\": %d, \"max\": %d}}}",
              v,
              Math.max(0, time - random.nextInt(WINDOW)),
              time + random.nextInt(WINDOW)));
      for (int w = Math.max(1, v - REACH); v < sink && w <= Math.min(sink, v + REACH); w++) {
        if (w == v + 1 || (w != v && random.nextBoolean())) {
          int duration = 1 + random.nextInt(LONGEST_ARC);
          int weight = 1 + random.nextInt(5);
          int cost = Math.abs(w - v) * (LONGEST_ARC - duration) + random.nextInt(10) - 8;
          arcs.add(
              String.format(
                  Locale.ROOT,
                  "{\"from\": \"%d\", \"to\": \"%d\", \"cost\": %d, \"uses\": [%d, %d]}",
                  v,
                  w,
                  cost,
                  duration,
                  weight));
          time += w == v + 1 ? duration : 0;
          load += w == v + 1 ? weight : 0;
        }
      }
    }
    return String.format(
        Locale.ROOT,
        """
        {"formatVersion": %d, "source": "0", "sink": "%d", "cycles": {"longerThan": 2},
         "resources": [{"name": "time"}, {"name": "load", "max": %d}],
         "vertices": [
          %s],
         "arcs": [
          %s]}
        """,
        GraphJson.VERSION,
        sink,
        load,
        vertices,
        arcs);
  }
}
