package dev.colonnade.instances.internal.timing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Branch and bound over the windows: the bound fills the gaps, and a time in a gap splits it. */
final class WindowChoice {
  private final Timeline timeline;
  private final TimeCosts costs;
  private BigDecimal @Nullable [] best;
  private BigDecimal bestCost = BigDecimal.ZERO;

  WindowChoice(Timeline timeline, TimeCosts costs) {
    this.timeline = timeline;
    this.costs = costs;
  }

  BigDecimal @Nullable [] best() {
    search(timeline.openings(), timeline.closings());
    return best;
  }

  private void search(BigDecimal[] lower, BigDecimal[] upper) {
    BigDecimal[] earliest = timeline.earliest(lower, upper);
    if (earliest == null) {
      return;
    }
    BigDecimal[] times = costs.minimise(timeline.lags(), earliest, upper);
    BigDecimal cost = costs.of(times);
    if (!mayImprove(times, cost)) {
      return;
    }
    for (int event = 0; event < times.length; event++) {
      int gap = timeline.gapAt(event, times[event]);
      if (gap >= 0) {
        BigDecimal[] before = upper.clone();
        before[event] = timeline.bound(event, gap);
        search(earliest, before);
        BigDecimal[] after = earliest.clone();
        after[event] = timeline.bound(event, gap + 1);
        search(after, upper);
        return;
      }
    }
    best = times;
    bestCost = cost;
  }

  /**
   * The earlier of two cheapest timetables, event by event, is a cheapest one too. So at equal cost
   * only a timetable that is nowhere later can lead to the earliest.
   */
  private boolean mayImprove(BigDecimal[] times, BigDecimal cost) {
    if (best == null || cost.compareTo(bestCost) != 0) {
      return best == null || cost.compareTo(bestCost) < 0;
    }
    for (int event = 0; event < times.length; event++) {
      if (times[event].compareTo(best[event]) > 0) {
        return false;
      }
    }
    return true;
  }
}
