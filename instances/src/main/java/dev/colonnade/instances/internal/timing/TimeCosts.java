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

  /** The earliest of the cheapest timetables; null if there is none at all. */
  public BigDecimal @Nullable [] cheapest(Timeline timeline) {
    return new WindowChoice(timeline, this).best();
  }
}
