package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A convex cost on the time of each event. */
public abstract class TimeCosts {
  TimeCosts() {}

  /** The cost of a timetable, up to a constant. */
  public abstract BigDecimal of(BigDecimal[] times);

  /**
   * The earliest of the cheapest timetables between two bounds, of which the lower keeps the lags.
   */
  abstract BigDecimal[] minimise(List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper);

  /**
   * Convex costs that rank the legal timetables as these do, but run straight across the gaps
   * between windows. A time in a gap then gains nothing by itself, which makes the bounds tight.
   */
  abstract TimeCosts bridging(Timeline timeline);

  /** The earliest of the cheapest timetables; null if there is none at all. */
  public BigDecimal @Nullable [] cheapest(Timeline timeline) {
    BigDecimal[] earliest = timeline.earliest();
    if (earliest == null) {
      return null;
    }
    return timeline.hasGaps()
        ? new Clusters(timeline, bridging(timeline), earliest).best()
        : minimise(timeline.lags(), earliest, timeline.closings());
  }
}
