package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Piecewise linear convex costs, minimised exactly.
 *
 * <p>From the earliest timetable, the smallest set of events that gains most by a delay is put off
 * until a slope changes or it meets another event. Such a set holds only events that are later in
 * every cheapest timetable, so no move is ever taken back and the end is the earliest of them.
 */
public final class LinearCosts extends TimeCosts {
  private record Kink(int event, BigDecimal time, BigDecimal rise) {}

  private final BigDecimal[] slopes;
  private final List<Kink> kinks = new ArrayList<>();

  public LinearCosts(int events) {
    slopes = new BigDecimal[events];
    Arrays.fill(slopes, BigDecimal.ZERO);
  }

  /** Adds a cost for each unit of time from one event to a later one. */
  public void span(int first, int last, double rate) {
    slopes[first] = slopes[first].subtract(BigDecimal.valueOf(rate));
    slopes[last] = slopes[last].add(BigDecimal.valueOf(rate));
  }

  /** Adds a cost for each unit by which an event comes before a time. */
  public void before(int event, double time, double rate) {
    slopes[event] = slopes[event].subtract(BigDecimal.valueOf(rate));
    after(event, time, rate);
  }

  /** Adds a cost for each unit by which an event comes after a time, which may be infinite. */
  public void after(int event, double time, double rate) {
    if (Double.isFinite(time) && rate > 0) {
      kinks.add(new Kink(event, BigDecimal.valueOf(time), BigDecimal.valueOf(rate)));
    }
  }

  /** A bound on what the cost changes if no event moves by more than one unit. */
  public double steepness() {
    return Arrays.stream(slopes).mapToDouble(slope -> Math.abs(slope.doubleValue())).sum()
        + kinks.stream().mapToDouble(kink -> kink.rise.doubleValue()).sum();
  }

  @Override
  public BigDecimal of(BigDecimal[] times) {
    BigDecimal cost = BigDecimal.ZERO;
    for (int event = 0; event < times.length; event++) {
      cost = cost.add(of(event, times[event]));
    }
    return cost;
  }

  BigDecimal of(int event, BigDecimal time) {
    BigDecimal cost = slopes[event].multiply(time);
    for (Kink kink : kinks) {
      if (kink.event == event && time.compareTo(kink.time) > 0) {
        cost = cost.add(kink.rise.multiply(time.subtract(kink.time)));
      }
    }
    return cost;
  }

  /**
   * A kink in a gap is shared between the gap's ends. All costs are multiplied by the lengths of
   * those gaps, so that the shares are exact decimals.
   */
  @Override
  LinearCosts bridging(Timeline timeline) {
    Set<BigDecimal> lengths = new TreeSet<>();
    for (Kink kink : kinks) {
      int gap = timeline.gapAt(kink.event, kink.time);
      if (gap >= 0) {
        lengths.add(timeline.bound(kink.event, gap + 1).subtract(timeline.bound(kink.event, gap)));
      }
    }
    BigDecimal scale = lengths.stream().reduce(BigDecimal.ONE, BigDecimal::multiply);
    LinearCosts bridged = new LinearCosts(slopes.length);
    Arrays.setAll(bridged.slopes, event -> slopes[event].multiply(scale));
    for (Kink kink : kinks) {
      BigDecimal rise = kink.rise.multiply(scale);
      int gap = timeline.gapAt(kink.event, kink.time);
      if (gap < 0) {
        bridged.kinks.add(new Kink(kink.event, kink.time, rise));
      } else {
        BigDecimal from = timeline.bound(kink.event, gap);
        BigDecimal to = timeline.bound(kink.event, gap + 1);
        BigDecimal share = rise.divide(to.subtract(from)).multiply(to.subtract(kink.time));
        bridged.kinks.add(new Kink(kink.event, from, share));
        bridged.kinks.add(new Kink(kink.event, to, rise.subtract(share)));
      }
    }
    return bridged;
  }

  @Override
  BigDecimal[] minimise(List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper) {
    BigDecimal[] times = lower.clone();
    while (true) {
      List<Lag> tight = lags.stream().filter(l -> Timeline.slack(l, times).signum() == 0).toList();
      BitSet moving = Closure.cheapest(slopesAt(times, upper), tight);
      if (moving.isEmpty()) {
        return times;
      }
      BigDecimal step = step(moving, lags, times, upper);
      moving.stream().forEach(event -> times[event] = times[event].add(step));
    }
  }

  private @Nullable BigDecimal[] slopesAt(BigDecimal[] times, BigDecimal[] upper) {
    BigDecimal[] now = slopes.clone();
    for (Kink kink : kinks) {
      if (times[kink.event].compareTo(kink.time) >= 0) {
        now[kink.event] = now[kink.event].add(kink.rise);
      }
    }
    @Nullable BigDecimal[] open = new BigDecimal[now.length];
    for (int event = 0; event < now.length; event++) {
      open[event] = times[event].compareTo(upper[event]) < 0 ? now[event] : null;
    }
    return open;
  }

  private BigDecimal step(BitSet moving, List<Lag> lags, BigDecimal[] times, BigDecimal[] upper) {
    BigDecimal step = Timeline.NEVER;
    for (int event = moving.nextSetBit(0); event >= 0; event = moving.nextSetBit(event + 1)) {
      step = step.min(upper[event].subtract(times[event]));
    }
    for (Kink kink : kinks) {
      if (moving.get(kink.event) && kink.time.compareTo(times[kink.event]) > 0) {
        step = step.min(kink.time.subtract(times[kink.event]));
      }
    }
    for (Lag lag : lags) {
      if (moving.get(lag.from()) && !moving.get(lag.to())) {
        step = step.min(Timeline.slack(lag, times));
      }
    }
    return step;
  }
}
