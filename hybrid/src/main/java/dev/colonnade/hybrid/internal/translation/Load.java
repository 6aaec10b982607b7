package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The demand served so far, which an arc raises by the demand of its head. */
final class Load implements Dimension {
  private final double total;
  private final boolean binds;
  private final int mostStops;
  private final Scale scale;

  /** By vertex. */
  private final long[] demands;

  Load(Problem problem) {
    double[] amounts = new double[problem.customers().size()];
    Digits digits = new Digits();
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = problem.customers().get(i).demand();
      digits.add(amounts[i]);
      sum = sum.add(BigDecimal.valueOf(amounts[i]));
    }
    total = sum.doubleValue();
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (VehicleType type : problem.vehicleTypes()) {
      smallest = Math.min(smallest, type.capacity());
      largest = Math.max(largest, type.capacity());
    }
    binds = Scale.binds(smallest, total);
    mostStops = mostThatFit(amounts, largest);
    double top = Math.min(total, largest);
    scale =
        Scale.of(digits, 0, top, smallest, mostStops)
            .orElseThrow(
                () ->
                    new InputException(
                        "demand",
                        "loads of up to " + brief(top) + " are too large for so many decimals",
                        "round the demands, or give them in a larger unit"));
    demands = new long[amounts.length + 2];
    for (int i = 0; i < amounts.length; i++) {
      demands[i + 1] = scale.use(amounts[i]);
    }
  }

  private static int mostThatFit(double[] amounts, double capacity) {
    double[] ascending = amounts.clone();
    Arrays.sort(ascending);
    double room = capacity + amounts.length * Checker.tolerance(capacity);
    int count = 0;
    while (count < ascending.length && ascending[count] <= room) {
      room -= ascending[count++];
    }
    return count;
  }

  /** No route that keeps its capacity has more customers. */
  int mostStops() {
    return mostStops;
  }

  double total() {
    return total;
  }

  /** Whether an empty vehicle can take the demand of a vertex. */
  boolean fits(Legs legs, int vertex) {
    return demands[vertex] <= upper(legs, vertex);
  }

  /** Whether all vehicles together hold less than the total demand. */
  boolean exceeds(List<Legs> fleet) {
    BigInteger room = BigInteger.ZERO;
    for (Legs legs : fleet) {
      BigInteger capacity = BigInteger.valueOf(scale.upper(legs.type().capacity()));
      room = room.add(capacity.multiply(BigInteger.valueOf(legs.vehicles())));
    }
    for (long demand : demands) {
      room = room.subtract(BigInteger.valueOf(demand));
    }
    return room.signum() < 0;
  }

  @Override
  public String name() {
    return "load";
  }

  @Override
  public boolean binds() {
    return binds;
  }

  @Override
  public long lower(Legs legs, int vertex) {
    return 0;
  }

  @Override
  public long upper(Legs legs, int vertex) {
    return scale.upper(Math.min(total, legs.type().capacity()));
  }

  @Override
  public long use(Legs legs, int tail, int head) {
    return demands[head];
  }
}
