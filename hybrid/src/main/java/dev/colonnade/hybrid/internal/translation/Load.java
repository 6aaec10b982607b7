package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Coupling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One dimension of load. What a route brings from its start is a resource, and so is what it
 * collects. Only where the two mingle, or requests take room, is there a {@link Coupling.Cargo}
 * too.
 */
final class Load {
  private final int dimension;
  private final String suffix;
  private final int mostStops;
  private final double smallest;
  private final double total;
  private final boolean mingles;
  private final Scale scale;
  private final Sum brought;
  private final Sum collected;

  /** By stop: the load of its request. */
  private final long[] riding;

  private final Jobs jobs;

  Load(Problem problem, Jobs jobs, int dimension) {
    this.dimension = dimension;
    this.jobs = jobs;
    suffix = dimension == 0 ? "" : " " + (dimension + 1);
    int count = problem.customers().size();
    double[] demands = new double[count];
    double[] collections = new double[count];
    double[] loads = new double[count];
    boolean apart = true;
    Digits digits = new Digits();
    for (int i = 0; i < count; i++) {
      Customer customer = problem.customers().get(i);
      Jobs.Job job = jobs.of(i + 1);
      demands[i] = customer.demand(dimension);
      collections[i] = customer.collect(dimension);
      loads[i] = job.request() == null || job.first() != i + 1 ? 0 : job.request().load(dimension);
      apart &= (customer.isBackhaul() ? demands[i] : collections[i]) == 0;
      digits.add(demands[i]);
      digits.add(collections[i]);
      digits.add(loads[i]);
    }
    BigDecimal demand = sum(demands);
    BigDecimal collection = sum(collections);
    BigDecimal load = sum(loads);
    total = demand.add(collection).add(load).doubleValue();
    mingles = load.signum() > 0 || (!apart && demand.signum() > 0 && collection.signum() > 0);
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (VehicleType type : problem.vehicleTypes()) {
      least = Math.min(least, type.capacity(dimension));
      largest = Math.max(largest, type.capacity(dimension));
    }
    smallest = least;
    mostStops = Math.min(mostThatFit(demands, largest), mostThatFit(collections, largest));
    double top = Math.min(total, largest);
    scale =
        Scale.of(digits, 0, top, smallest, mostStops)
            .orElseThrow(
                () ->
                    new InputException(
                        "demand",
                        "loads of up to " + brief(top) + " are too large for so many decimals",
                        "round the demands, or give them in a larger unit"));
    brought = new Sum("load" + suffix, demands, demand.doubleValue());
    collected = new Sum("collection" + suffix, collections, collection.doubleValue());
    riding = levels(loads);
  }

  /** One for each dimension, in order. */
  static List<Load> of(Problem problem, Jobs jobs) {
    List<Load> all = new ArrayList<>();
    for (int dimension = 0; dimension < problem.dimensions(); dimension++) {
      all.add(new Load(problem, jobs, dimension));
    }
    return all;
  }

  private static BigDecimal sum(double[] amounts) {
    BigDecimal sum = BigDecimal.ZERO;
    for (double amount : amounts) {
      sum = amount == 0 ? sum : sum.add(BigDecimal.valueOf(amount));
    }
    return sum;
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

  /** From amounts by customer to levels by stop. */
  private long[] levels(double[] amounts) {
    long[] levels = new long[amounts.length + 2];
    for (int i = 0; i < amounts.length; i++) {
      levels[i + 1] = scale.use(amounts[i]);
    }
    return levels;
  }

  /** No route that keeps its capacity has more customers. */
  int mostStops() {
    return mostStops;
  }

  Sum brought() {
    return brought;
  }

  Sum collected() {
    return collected;
  }

  double capacity(Legs legs) {
    return legs.type().capacity(dimension);
  }

  private long room(Legs legs) {
    return scale.upper(Math.min(total, capacity(legs)));
  }

  /** Whether an empty vehicle can take the load of a job's request. */
  boolean fits(Legs legs, Jobs.Job job) {
    return riding[job.first()] <= room(legs);
  }

  /** Whether an empty vehicle can take the loads of two requests at once. */
  boolean fit(Legs legs, Jobs.Job one, Jobs.Job other) {
    return riding[one.first()] + riding[other.first()] <= room(legs);
  }

  /**
   * Empty where the resources say all.
   *
   * @throws InputException if it is needed and an end of a request collects
   */
  Optional<Coupling.Cargo> cargo(Legs legs) {
    if (!mingles || !Scale.binds(capacity(legs), total)) {
      return Optional.empty();
    }
    long room = room(legs);
    long[] aboard = new long[legs.sink() - 1];
    long[] change = new long[aboard.length];
    for (int stop = 1; stop < legs.sink(); stop++) {
      Jobs.Job job = jobs.of(stop);
      if (job.request() != null && collected.levels[stop] > 0) {
        throw new InputException(
            "collect",
            legs.customer(stop) + " collects goods, and is also an end of " + job.request(),
            "make the collection a customer of its own at the same place");
      }
      long load = Math.min(room + 1, riding[job.first()] + collected.levels[stop]);
      aboard[stop - 1] = Math.min(room + 1, brought.levels[stop]);
      change[stop - 1] = stop == job.first() ? load : -load;
    }
    return Optional.of(new Coupling.Cargo(room, aboard, change));
  }

  /** An amount so far, which an arc raises by that of its head. */
  final class Sum implements Dimension {
    private final String name;
    private final double[] amounts;
    private final double all;
    private final long[] levels;

    private Sum(String name, double[] amounts, double all) {
      this.name = name;
      this.amounts = amounts;
      this.all = all;
      levels = levels(amounts);
    }

    double amount(int stop) {
      return amounts[stop - 1];
    }

    /** Whether an empty vehicle can take the amount of a stop. */
    boolean fits(Legs legs, int stop) {
      return levels[stop] <= upper(legs, stop);
    }

    /** The amount of the customers that must be served. */
    double required() {
      double[] kept = amounts.clone();
      Arrays.setAll(kept, i -> jobs.of(i + 1).penalty().isEmpty() ? amounts[i] : 0);
      return sum(kept).doubleValue();
    }

    /** Whether all vehicles together hold less than that. */
    boolean exceeds(List<Legs> fleet) {
      BigInteger room = BigInteger.ZERO;
      for (Legs legs : fleet) {
        BigInteger capacity = BigInteger.valueOf(scale.upper(capacity(legs)));
        room = room.add(capacity.multiply(BigInteger.valueOf(legs.vehicles())));
      }
      for (int stop = 1; stop <= amounts.length; stop++) {
        if (levels[stop] > 0 && jobs.of(stop).penalty().isEmpty()) {
          room = room.subtract(BigInteger.valueOf(levels[stop]));
        }
      }
      return room.signum() < 0;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean binds() {
      return Scale.binds(smallest, all);
    }

    @Override
    public long lower(Legs legs, int stop) {
      return 0;
    }

    @Override
    public long upper(Legs legs, int stop) {
      return scale.upper(Math.min(all, capacity(legs)));
    }

    @Override
    public long use(Legs legs, int tail, int head) {
      return levels[head];
    }
  }
}
