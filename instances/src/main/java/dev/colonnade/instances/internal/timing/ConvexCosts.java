package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Any convex costs, known only by their values, on top of linear ones.
 *
 * <p>On a grid, a timetable is the cheapest if no set of events gains by one step in either
 * direction, and the cheapest of all lies within one step per event of it. So the best set moves
 * until none gains, and then the grid is made finer.
 */
public final class ConvexCosts extends TimeCosts {
  /** The steps are 5, 2 and 1 times these powers of ten, so that decimal data is met exactly. */
  private static final int COARSEST = 12;

  private static final int FINEST = -9;
  private static final List<Integer> DIGITS = List.of(5, 2, 1);

  /** A cost that falls for ever stops at the largest time that a problem can state. */
  private static final BigDecimal HORIZON = BigDecimal.TEN.pow(13);

  /** A cost on each delay, too small to outweigh any other, which makes the earlier win a tie. */
  private static final BigDecimal HASTE = BigDecimal.ONE.movePointLeft(60);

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
    double value = functions.get(event).applyAsDouble(time.doubleValue());
    return linear.of(event, time).add(new BigDecimal(Math.min(value, Double.MAX_VALUE)));
  }

  @Override
  BigDecimal[] minimise(List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper) {
    BigDecimal[] times = lower.clone();
    for (int power = COARSEST; power >= FINEST; power--) {
      for (int digit : DIGITS) {
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        boolean moved = true;
        while (moved) {
          moved = move(times, step, lags, lower, upper);
          moved |= move(times, step.negate(), lags, lower, upper);
        }
      }
    }
    return times;
  }

  private boolean move(
      BigDecimal[] times, BigDecimal step, List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper) {
    @Nullable BigDecimal[] changes = new BigDecimal[times.length];
    for (int event = 0; event < times.length; event++) {
      BigDecimal next = times[event].add(step);
      if (next.compareTo(lower[event]) >= 0 && next.compareTo(upper[event].min(HORIZON)) <= 0) {
        changes[event] =
            of(event, next).subtract(of(event, times[event])).add(HASTE.multiply(step));
      }
    }
    List<Lag> pushes = new ArrayList<>();
    for (Lag lag : lags) {
      if (Timeline.slack(lag, times).compareTo(step.abs()) < 0) {
        pushes.add(step.signum() > 0 ? lag : new Lag(lag.to(), lag.from(), lag.length()));
      }
    }
    BitSet moving = Closure.cheapest(changes, pushes);
    moving.stream().forEach(event -> times[event] = times[event].add(step));
    return !moving.isEmpty();
  }
}
