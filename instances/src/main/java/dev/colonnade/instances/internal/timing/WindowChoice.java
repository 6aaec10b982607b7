package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Branch and bound over the windows: the bound fills the gaps, and a time in a gap splits it. */
final class WindowChoice {
  private final Timeline timeline;
  private final List<Lag> lags;
  private final TimeCosts costs;
  private BigDecimal @Nullable [] best;
  private BigDecimal bestCost = BigDecimal.ZERO;

  WindowChoice(Timeline timeline, List<Lag> lags, TimeCosts costs) {
    this.lags = lags;
    this.timeline = timeline;
    this.costs = costs;
  }

  BigDecimal @Nullable [] best(BigDecimal[] lower, BigDecimal[] upper) {
    search(lower, upper);
    return best;
  }

  private void search(BigDecimal[] lower, BigDecimal[] upper) {
    BigDecimal[] earliest = timeline.earliest(lags, lower, upper);
    if (earliest == null) {
      return;
    }
    BigDecimal[] times = costs.minimise(lags, earliest, upper);
    BigDecimal cost = costs.of(times);
    if (!mayImprove(times, cost)) {
      return;
    }
    for (int event = 0; event < times.length; event++) {
      int gap = timeline.gapAt(event, times[event]);
      if (gap >= 0) {
        BigDecimal[] before = upper.clone();
        before[event] = timeline.bound(event, gap);
        BigDecimal[] after = earliest.clone();
        after[event] = timeline.bound(event, gap + 1);
        // The nearer window comes first, since a good timetable found early prunes the most.
        BigDecimal back = times[event].subtract(before[event]);
        boolean early = back.compareTo(after[event].subtract(times[event])) <= 0;
        search(early ? earliest : after, early ? before : upper);
        search(early ? after : earliest, early ? upper : before);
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
