package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Enumeration;
import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.RouteList;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.dp.internal.Variety;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Restriction;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.Relaxation;
import dev.colonnade.network.internal.windows.UseClosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Prices the paths of a coupled graph by forward labeling. Backward labels are made only to bound
 * the rest of a path, for fixing, enumeration and CP.
 */
public final class CoupledLabeler implements Labeling {
  /** Covers the rounding allowed in each dominance test along a path. */
  private static final double BOUND_SLACK = 1e-8;

  private final Graph whole;
  private final long byteLimit;
  private final Side forward;
  private final Side backward;
  private boolean detoursKnown;
  private @Nullable Detours detours;

  private LabelCounts counts = LabelCounts.NONE;

  /** The last exact round, if it finished. */
  private @Nullable Search latest;

  /** What one direction keeps between rounds. */
  private static final class Side {
    private States states;
    private @Nullable Relaxation relaxation;
    private @Nullable Recall recall;

    Side(Way way) {
      states = new States(way);
    }

    Extension extension(Prices prices, Relaxation enforced) {
      if (recall == null || relaxation != prices.relaxation) {
        relaxation = prices.relaxation;
        recall = new Recall(states.way, prices.relaxation);
      }
      return new Extension(states.way, recall, prices, enforced);
    }

    Search search(Prices prices, Stage stage, double @Nullable [] skipPrices) {
      return new Search(states, extension(prices, prices.relaxation), stage, skipPrices);
    }

    /** No search of this side may be in use. */
    void forgetBeyond(long bytes) {
      states = states.bytes() > bytes ? new States(states.way) : states;
    }
  }

  /** A labeler for the graph and for those with fewer of its arcs, in about so many bytes. */
  public CoupledLabeler(Graph whole, long byteLimit) {
    this.whole = whole;
    this.byteLimit = byteLimit;
    UseClosure closure = new UseClosure(whole, Graph.MAIN);
    forward = new Side(new Way(whole, true, closure));
    backward = new Side(new Way(whole, false, closure));
  }

  @Override
  public Pricer stage(Stage stage) {
    return (request, stop) -> price(request, stage, stop);
  }

  private Search forwardSearch(Prices prices, Stage stage) {
    latest = null;
    forward.forgetBeyond(byteLimit / 3);
    backward.forgetBeyond(byteLimit / 8);
    if (stage.isExact()) {
      detours = detoursKnown ? detours : Detours.of(whole, byteLimit / 8).orElse(null);
      detoursKnown = true;
      return forward.search(prices, stage, detours == null ? null : detours.prices(prices));
    }
    double[] guesses = new double[whole.coupling().requests().size()];
    Arrays.setAll(guesses, prices::deliveryDual);
    boolean ridesCost =
        whole.coupling().requests().stream().anyMatch(request -> request.cost() > 0);
    return forward.search(prices, stage, ridesCost ? null : guesses);
  }

  private Priced price(PricingRequest request, Stage stage, Stop stop) {
    Prices prices = new Prices(whole, request, true);
    Search search =
        forwardSearch(prices, stage).collecting(Labeler.CHOICE * Math.max(1, request.maxPaths()));
    boolean exact = search.run(new Budget(request.workLimit(), byteLimit, stop)) && stage.isExact();
    counts = counts.plus(search.counts());
    List<Partial> finished = search.finished();
    List<int[]> negative =
        finished.stream()
            .filter(label -> label.cost < Pricer.NEGATIVE)
            .map(Partial::vertices)
            .toList();
    List<Path> paths =
        Variety.choose(negative, request.maxPaths(), whole.vertexCount()).stream()
            .map(request.costs()::path)
            .toList();
    if (prices.timeWeight > 0) {
      paths = negative(request, paths);
    }
    long work = search.work() + (stage.isExact() && detours != null ? detours.work() : 0);
    if (!exact) {
      return Priced.heuristic(paths, work);
    }
    latest = search;
    if (paths.isEmpty() && !negative.isEmpty()) {
      return priceByListing(request, work, stop);
    }
    return new Priced(paths, (finished.isEmpty() ? 0 : finished.get(0).cost) - BOUND_SLACK, work);
  }

  private static List<Path> negative(PricingRequest request, List<Path> paths) {
    Duals duals = request.costs().duals();
    return paths.stream()
        .filter(path -> duals.reducedCost(path) < Pricer.NEGATIVE)
        .sorted(Comparator.comparingDouble(duals::reducedCost))
        .toList();
  }

  /**
   * A label's cost leaves out what the limits on rides and duration add to its timetable's. If that
   * alone made paths look negative, all that look so are listed and costed in full.
   */
  private Priced priceByListing(PricingRequest request, long spent, Stop stop) {
    Optional<Labels> labels = labels(request, true, 0, stop);
    if (labels.isEmpty()) {
      return Priced.heuristic(List.of(), Math.max(spent, request.workLimit() / 2));
    }
    Lister lister = labels.get().lister(request.costs().graph(), List.of(), 0);
    List<Path> found = new ArrayList<>();
    Duals duals = request.costs().duals();
    double[] least = {0};
    Predicate<Path> enough =
        path -> {
          least[0] = Math.min(least[0], duals.reducedCost(path));
          return duals.reducedCost(path) < Pricer.NEGATIVE
              && found.add(path)
              && found.size() >= request.maxPaths();
        };
    Enumeration.Limits none =
        new Enumeration.Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);
    boolean ended = lister.run(none, labels.get().budget, enough).isPresent();
    long work = spent + labels.get().work() + lister.work();
    double bound = found.isEmpty() ? least[0] : labels.get().leastCost;
    return ended
        ? new Priced(negative(request, found), bound - BOUND_SLACK, work)
        : Priced.heuristic(negative(request, found), work);
  }

  @Override
  public Optional<Completion> within(PricingRequest request, double gap, Stop stop) {
    return labels(request, true, gap + BOUND_SLACK, stop).map(labels -> labels);
  }

  private Optional<Labels> labels(
      PricingRequest request, boolean withTimetables, double gap, Stop stop) {
    Search ahead = latest;
    long work = 0;
    if (ahead == null
        || !withTimetables
        || ahead.extension.prices.costs != request.costs()
        || ahead.extension.prices.relaxation != request.relaxation()) {
      ahead = forwardSearch(new Prices(whole, request, withTimetables), Stage.EXACT).collecting(1);
      if (!ahead.run(new Budget(request.workLimit(), byteLimit, stop))) {
        return Optional.empty();
      }
      work = ahead.work();
    }
    latest = null;
    Search back = backward.search(ahead.extension.prices, Stage.EXACT, null).prunedBy(ahead, gap);
    long room = byteLimit - ahead.bytes() - ahead.states.bytes();
    if (!back.run(new Budget(request.workLimit(), room, stop))) {
      return Optional.empty();
    }
    double least = ahead.finished().isEmpty() ? 0 : ahead.finished().get(0).cost;
    Budget budget =
        new Budget(request.workLimit(), byteLimit - back.bytes() - back.states.bytes(), stop);
    return Optional.of(new Labels(request, back, gap, least, budget, work + back.work()));
  }

  @Override
  public LabelCounts counts() {
    return counts;
  }

  @Override
  public void release() {
    latest = null;
    forward.forgetBeyond(0);
    backward.forgetBeyond(0);
  }

  /** The backward labels within a gap. */
  private final class Labels implements Completion {
    private final PricingRequest request;
    private final Search back;
    private final Prices prices;
    private final double gap;
    private final double leastCost;
    private final Budget budget;
    private long work;

    Labels(
        PricingRequest request,
        Search back,
        double gap,
        double leastCost,
        Budget budget,
        long work) {
      this.request = request;
      this.back = back;
      this.gap = gap;
      this.leastCost = leastCost;
      this.budget = budget;
      this.work = work;
      prices = back.extension.prices;
    }

    @Override
    public long work() {
      return work;
    }

    @Override
    public Optional<Graph> fixArcs() {
      Search ahead = forward.search(prices, Stage.EXACT, null).prunedBy(back, gap);
      boolean ended = ahead.run(budget);
      work += ahead.work();
      Restriction restriction = prices.costs.graph().restrict();
      for (int arc = 0; arc < ahead.passed.length; arc++) {
        if (!ahead.passed[arc] && prices.roundArc[arc] != Graph.NO_ARC) {
          restriction.remove(prices.roundArc[arc]);
        }
      }
      return ended ? Optional.of(restriction.build()) : Optional.empty();
    }

    /** These bounds leave the timetable out, so labels that paid for it are made again. */
    @Override
    public CompletionBounds bounds() {
      Optional<Labels> plain =
          prices.timeWeight > 0 ? labels(request, false, gap, budget.stop()) : Optional.of(this);
      return plain
          .<CompletionBounds>map(labels -> new OpenBounds(labels.back))
          .orElse((vertex, level, isUsed) -> Double.NEGATIVE_INFINITY);
    }

    Lister lister(Graph graph, List<InnerFlow> marked, double within) {
      Extension extension = forward.extension(prices, prices.relaxation.withLazyResources());
      return new Lister(forward.states, extension, back, graph, marked, within);
    }

    @Override
    public Enumeration enumerate(
        Graph graph, List<InnerFlow> marked, double share, Enumeration.Limits limits) {
      Lister lister = lister(graph, marked, share * gap);
      Optional<List<Path>> paths =
          lister.run(
              limits, new Budget(limits.work(), budget.bytes(), budget.stop()), path -> false);
      int commodity = prices.costs.commodity();
      return new Enumeration(
          paths.map(all -> RouteList.of(commodity, graph, all)), lister.work(), lister.labels());
    }
  }
}
