package dev.colonnade.hybrid;

import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.hybrid.internal.RootPricing;
import dev.colonnade.hybrid.internal.variants.Contestant;
import dev.colonnade.hybrid.internal.variants.DualFiles;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.AtomicFiles;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Duals;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The duals of one run of column generation, to give to several pricers in turn (Rahmani 2014,
 * section 2.6). Left to themselves, pricers return different routes and so meet different duals.
 * Immutable.
 *
 * <pre>{@code
 * Replay replay = Replay.record(problem, limit, cancellation);
 * Replay.Run run = replay.run(Pricing.DP, Variant.STANDARD.with(Variant.Labels.FORWARD), limit, cancellation);
 * }</pre>
 */
public final class Replay {
  /** Pricers leave out what is within 10⁻⁶ of their best, in the network's unit of cost. */
  private static final double TOLERANCE = 1e-5;

  private static final double RELATIVE_TOLERANCE = 1e-9;

  private final RootPricing root;
  private final List<Duals> rounds;

  /**
   * What one pricer did.
   *
   * @param routes the walks that it searches: a {@link RouteRelaxation} by name, or {@code legal}
   *     for CP under rules that labels cannot hold
   * @param exact false for a heuristic
   * @param labels feasible extensions made
   * @param dominated those of them that dominance dropped
   * @param best the least reduced cost in each round that it finished, or 0 if none is negative
   */
  public record Run(
      String routes,
      boolean exact,
      Duration time,
      long labels,
      long dominated,
      long cpNodes,
      List<Double> best) {
    /** Copies the list. */
    public Run {
      best = List.copyOf(best);
    }
  }

  private Replay(RootPricing root, List<Duals> rounds) {
    this.root = root;
    this.rounds = rounds;
  }

  /**
   * Records the root's column generation over ng-routes, without cuts, up to its end or a limit.
   */
  public static Replay record(Problem problem, Duration limit, Cancellation cancellation) {
    RootPricing root = new RootPricing(problem);
    return new Replay(root, root.duals(limit, cancellation::isCancelled));
  }

  /**
   * Reads what {@link #write} has written.
   *
   * @throws InputException if the file is faulty, or was recorded for another problem
   */
  public static Replay read(Path file, Problem problem) {
    RootPricing root = new RootPricing(problem);
    return new Replay(root, DualFiles.read(Source.read(file), root.network(), root.scale()));
  }

  /** Writes the duals as JSON, atomically. */
  public void write(Path file) {
    AtomicFiles.write(file, DualFiles.text(rounds, root.network(), root.scale()));
  }

  /** The number of dual solutions. */
  public int rounds() {
    return rounds.size();
  }

  /**
   * Has one pricer find the least reduced cost of each round, on one thread, until the limit.
   *
   * @param pricing {@link Pricing#DP} with the variant's labeling and relaxation, where ng sets of
   *     8 are the default, or {@link Pricing#CP} with its bound
   * @throws InputException if these do not go with each other or with the problem
   */
  public Run run(Pricing pricing, Variant variant, Duration limit, Cancellation cancellation) {
    Contestant contestant = new Contestant(root.network(), pricing, variant, root.memory());
    Stop stop = RootPricing.stop(limit, cancellation::isCancelled);
    long start = System.nanoTime();
    List<Double> best = new ArrayList<>();
    for (Duals duals : rounds) {
      OptionalDouble least =
          stop.requested() ? OptionalDouble.empty() : contestant.best(duals, stop);
      if (least.isEmpty()) {
        break;
      }
      best.add(least.getAsDouble() / root.scale());
    }
    LabelCounts labels = contestant.labels();
    return new Run(
        contestant.routes(),
        contestant.isExact(),
        Duration.ofNanos(System.nanoTime() - start),
        labels.made(),
        labels.dominated(),
        contestant.cpNodes(),
        best);
  }

  /**
   * A sentence for each exact run that misses a route which another run has found, although that
   * route is among its own: the two search the same walks, or the other elementary ones.
   *
   * @param runs of this replay, by the names to use
   */
  public List<String> disagreements(Map<String, Run> runs) {
    List<String> sentences = new ArrayList<>();
    runs.forEach(
        (name, run) ->
            runs.entrySet().stream()
                .flatMap(other -> miss(name, run, other.getKey(), other.getValue()).stream())
                .findFirst()
                .ifPresent(sentences::add));
    return sentences;
  }

  private Optional<String> miss(String name, Run run, String otherName, Run other) {
    boolean elementary = other.routes.equals(RouteRelaxation.ELEMENTARY.toString());
    // On a coupled graph the standard engine may leave out ng-routes that a heuristic finds.
    boolean includes =
        run.routes.equals(other.routes)
            ? other.exact || elementary
            : !run.routes.equals(Contestant.LEGAL)
                && (elementary || other.routes.equals(Contestant.LEGAL));
    for (int i = 0;
        run.exact && includes && i < Math.min(run.best.size(), other.best.size());
        i++) {
      double found = other.best.get(i);
      if (run.best.get(i) > found + TOLERANCE / root.scale() - RELATIVE_TOLERANCE * found) {
        return Optional.of(
            "in round "
                + (i + 1)
                + ", "
                + name
                + " has the least reduced cost "
                + run.best.get(i)
                + ", but "
                + otherName
                + " finds "
                + found);
      }
    }
    return Optional.empty();
  }
}
