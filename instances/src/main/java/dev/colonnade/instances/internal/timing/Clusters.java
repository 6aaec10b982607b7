package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times each event by itself, and joins two clusters of events once a lag between them is broken.
 * Leaving lags out is a relaxation, so the first timetable that breaks none is the best. The
 * choices of windows in different clusters add up, where one search would multiply them.
 */
final class Clusters {
  private final Timeline timeline;
  private final TimeCosts costs;
  private final List<Lag> lags;
  private final BigDecimal[] earliest;
  private final BigDecimal[] times;
  private final int[] cluster;

  /** The timeline has this earliest timetable. */
  Clusters(Timeline timeline, TimeCosts costs, BigDecimal[] earliest) {
    this.timeline = timeline;
    this.costs = costs;
    this.earliest = earliest;
    lags = timeline.lags();
    times = earliest.clone();
    cluster = new int[times.length];
    Arrays.setAll(cluster, event -> event);
  }

  BigDecimal[] best() {
    BitSet changed = new BitSet();
    changed.set(0, times.length);
    while (!changed.isEmpty()) {
      changed.stream().forEach(this::time);
      changed.clear();
      for (Lag lag : lags) {
        int kept = cluster[lag.from()];
        int joined = cluster[lag.to()];
        if (kept != joined && Timeline.slack(lag, times).signum() < 0) {
          Arrays.setAll(cluster, event -> cluster[event] == joined ? kept : cluster[event]);
          changed.clear(joined);
          changed.set(kept);
        }
      }
    }
    return times;
  }

  /** The events of other clusters are held still, and their lags left out. */
  private void time(int id) {
    BigDecimal[] upper = timeline.closings();
    Arrays.setAll(upper, event -> cluster[event] == id ? upper[event] : earliest[event]);
    List<Lag> inner =
        lags.stream().filter(lag -> cluster[lag.from()] == id && cluster[lag.to()] == id).toList();
    BigDecimal @Nullable [] best = new WindowChoice(timeline, inner, costs).best(earliest, upper);
    if (best == null) {
      throw new IllegalStateException("a part of a legal timetable has none");
    }
    Arrays.setAll(times, event -> cluster[event] == id ? best[event] : times[event]);
  }
}
