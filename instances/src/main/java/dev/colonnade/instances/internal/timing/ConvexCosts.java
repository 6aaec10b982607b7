package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Any convex costs, known only by their values, on top of linear ones.
 *
 * <p>On a grid, a timetable is the cheapest if no set of events gains by one step in either
 * direction, and the cheapest of all lies within one step per event of it. So the best set moves
 * until none gains, and then the grid is made finer. A last pass goes back in time as far as that
 * costs no more than the noise in the values.
 */
public final class ConvexCosts extends TimeCosts {
  /** The steps are 5, 2 and 1 times these powers of ten, so that decimal data is met exactly. */
  private static final int COARSEST = 12;

  private static final int FINEST = -9;
  private static final List<Integer> DIGITS = List.of(5, 2, 1);

  /** A cost that falls for ever stops at the largest time that a problem can state. */
  private static final BigDecimal HORIZON = BigDecimal.TEN.pow(13);

  /** By how many ulps a function's value, or the time that it is given, may be off. */
  private static final double NOISE_IN_ULPS = 4;

  /** Lets the earlier time win a tie also where a function is 0, and outweighs no real cost. */
  private static final double LEAST_NOISE = 1e-60;

  private final LinearCosts linear;
  private final List<DoubleUnaryOperator> functions;

  /** There is a function for each event, with finite values; a far one may overflow upwards. */
  public ConvexCosts(LinearCosts linear, List<DoubleUnaryOperator> functions) {
    this.linear = linear;
    this.functions = List.copyOf(functions);
  }

  @Override
  public BigDecimal of(BigDecimal[] times) {
    BigDecimal cost = BigDecimal.ZERO;
    for (int event = 0; event < times.length; event++) {
      cost = cost.add(of(event, times[event]));
    }
    return cost;
  }

  private BigDecimal of(int event, BigDecimal time) {
    return linear.of(event, time).add(new BigDecimal(value(event, time)));
  }

  private double value(int event, BigDecimal time) {
    return Math.min(functions.get(event).applyAsDouble(time.doubleValue()), Double.MAX_VALUE);
  }

  @Override
  ConvexCosts bridging(Timeline timeline) {
    List<DoubleUnaryOperator> bridged = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      int event = i;
      bridged.add(time -> bridged(timeline, event, time));
    }
    return new ConvexCosts(linear, bridged);
  }

  private double bridged(Timeline timeline, int event, double time) {
    int gap = timeline.gapAt(event, BigDecimal.valueOf(time));
    if (gap < 0) {
      return functions.get(event).applyAsDouble(time);
    }
    BigDecimal from = timeline.bound(event, gap);
    BigDecimal to = timeline.bound(event, gap + 1);
    double share = (time - from.doubleValue()) / to.subtract(from).doubleValue();
    return value(event, from) * (1 - share) + value(event, to) * share;
  }

  @Override
  BigDecimal[] minimise(List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper) {
    Descent descent = new Descent(lags, lower, upper);
    List<BigDecimal> steps = new ArrayList<>();
    for (int power = COARSEST; power >= FINEST; power--) {
      for (int digit : DIGITS) {
        steps.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(power));
      }
    }
    for (BigDecimal step : steps) {
      boolean moved = descent.resolves(step);
      while (moved) {
        moved = descent.move(step, null);
        moved |= descent.move(step.negate(), null);
      }
    }
    BigDecimal least = of(descent.times);
    for (BigDecimal step : steps) {
      boolean moved = descent.resolves(step);
      while (moved) {
        moved = descent.move(step.negate(), least);
      }
    }
    return descent.times;
  }

  /** A legal timetable on its way to the cheapest. */
  private final class Descent {
    private final List<Lag> lags;
    private final BigDecimal[] lower;
    private final BigDecimal[] upper;
    private BigDecimal[] times;

    Descent(List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper) {
      this.lags = lags;
      this.lower = lower;
      this.upper = upper;
      times = lower.clone();
    }

    /** Whether the functions, which take doubles, can see such a step. */
    boolean resolves(BigDecimal step) {
      double latest = Arrays.stream(times).mapToDouble(BigDecimal::doubleValue).max().orElse(0);
      return step.doubleValue() > 2 * NOISE_IN_ULPS * Math.ulp(latest);
    }

    /**
     * Moves the best set by a step. It must gain more than the noise, or where the least cost is
     * given, stay within the noise of that.
     */
    boolean move(BigDecimal step, @Nullable BigDecimal least) {
      @Nullable BigDecimal[] changes = new BigDecimal[times.length];
      BigDecimal[] noise = new BigDecimal[times.length];
      for (int event = 0; event < times.length; event++) {
        BigDecimal next = times[event].add(step);
        if (next.compareTo(lower[event]) >= 0 && next.compareTo(upper[event].min(HORIZON)) <= 0) {
          noise[event] = noise(event, next, step);
          BigDecimal change = of(event, next).subtract(of(event, times[event]));
          changes[event] = least == null ? change.add(noise[event]) : change.subtract(noise[event]);
        }
      }
      BitSet moving = Closure.cheapest(changes, pushes(step));
      BigDecimal[] moved = times.clone();
      BigDecimal allowance = BigDecimal.ZERO;
      for (int event = moving.nextSetBit(0); event >= 0; event = moving.nextSetBit(event + 1)) {
        moved[event] = moved[event].add(step);
        allowance = allowance.add(noise[event]);
      }
      if (moving.isEmpty() || (least != null && of(moved).compareTo(least.add(allowance)) > 0)) {
        return false;
      }
      times = moved;
      return true;
    }

    private BigDecimal noise(int event, BigDecimal next, BigDecimal step) {
      double here = value(event, times[event]);
      double there = value(event, next);
      double share =
          Math.ulp(Math.max(times[event].doubleValue(), next.doubleValue()))
              / Math.abs(step.doubleValue());
      double noise =
          Math.ulp(Math.max(Math.abs(here), Math.abs(there)))
              + Math.abs(there * share - here * share);
      return BigDecimal.valueOf(
          Math.min(Double.MAX_VALUE, Math.max(LEAST_NOISE, NOISE_IN_ULPS * noise)));
    }

    private List<Lag> pushes(BigDecimal step) {
      List<Lag> pushes = new ArrayList<>();
      for (Lag lag : lags) {
        if (Timeline.slack(lag, times).compareTo(step.abs()) < 0) {
          pushes.add(step.signum() > 0 ? lag : new Lag(lag.to(), lag.from(), lag.length()));
        }
      }
      return pushes;
    }
  }
}
