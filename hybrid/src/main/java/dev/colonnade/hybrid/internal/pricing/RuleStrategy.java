package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.List;

/**
 * The hybrid under rules that labels cannot hold. Labeling prices the relaxation, and its legal
 * paths enter. If it finds no negative path, there is none; if it finds only illegal ones, CP
 * searches under its bounds.
 */
final class RuleStrategy implements Strategy {
  /** Labeling offers this many times the paths wanted, since some will be illegal. */
  private static final int SURPLUS = 3;

  private static final long CHECK_WORK = 10_000;

  private final Strategy heuristics;
  private final CpStrategy cp;
  private final RelaxedLabeling labeling;

  /** Whether the last exact round ended in CP. */
  private boolean searched;

  RuleStrategy(Strategy heuristics, CpStrategy cp, RelaxedLabeling labeling) {
    this.heuristics = heuristics;
    this.cp = cp;
    this.labeling = labeling;
  }

  @Override
  public int stageCount() {
    return heuristics.stageCount();
  }

  @Override
  public Relaxation relaxation(Relaxation ofNode) {
    return labeling.relaxation(ofNode);
  }

  @Override
  public Turn turn(int stage, int commodity) {
    Turn turn = heuristics.turn(stage, commodity);
    searched = false;
    if (stage == stageCount() - 1) {
      return new Turn(turn.source(), this::priceExactly, turn.maxPaths(), turn.workLimit());
    }
    return new Turn(
        turn.source(),
        (request, stop) -> legal(request, turn.pricer().price(widened(request), stop), stop),
        turn.maxPaths(),
        turn.workLimit());
  }

  @Override
  public String source(Turn turn) {
    return searched ? "cp" : turn.source();
  }

  private static PricingRequest widened(PricingRequest request) {
    return new PricingRequest(
        request.costs(),
        request.relaxation(),
        request.support(),
        SURPLUS * request.maxPaths(),
        request.workLimit());
  }

  private static Priced legal(PricingRequest request, Priced relaxed, Stop stop) {
    List<Path> paths = new ArrayList<>();
    long work = relaxed.work();
    for (Path path : relaxed.paths()) {
      if (paths.size() < request.maxPaths() && !stop.requested()) {
        work += CHECK_WORK;
        if (request.costs().graph().isLegal(path)) {
          paths.add(path);
        }
      }
    }
    return new Priced(paths, relaxed.lowerBound(), work);
  }

  private Priced priceExactly(PricingRequest request, Stop stop) {
    Priced relaxed = labeling.price(widened(request), stop);
    Priced result = legal(request, relaxed, stop);
    if (result.paths().isEmpty() && !(relaxed.isExact() && relaxed.paths().isEmpty())) {
      searched = true;
      Priced found = cp.search(request, stop);
      // A bound with no path behind it would pass for a solved LP, so only CP's own counts here.
      double bound =
          found.paths().isEmpty()
              ? found.lowerBound()
              : Math.max(found.lowerBound(), relaxed.lowerBound());
      result = new Priced(found.paths(), bound, result.work() + found.work());
    }
    labeling.learn(request, relaxed.paths());
    return result;
  }

  @Override
  public boolean retries(int stage) {
    return heuristics.retries(stage);
  }

  @Override
  public void observe(int stage, long work, double progress) {
    heuristics.observe(stage, work, progress);
  }
}
